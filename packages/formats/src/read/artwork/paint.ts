import { BoxIndex } from '@offcut/geometry/curves';
import { partition } from 'es-toolkit/array/partition';
import { makeMark, placeOf, type Reading } from '../meaning/reading.ts';
import { isGrey } from '../repair/color.ts';
import type { Contour } from '../repair/contour.ts';
import { draftsOf } from '../repair/draft.ts';
import { areDoubles, buildHierarchy, PAIR_COST, relate } from '../repair/hierarchy.ts';
import { filledBox } from './background.ts';
import { uniteOverlaps } from './overlaps.ts';
import { contoursIn, type Patch, patchesOf, stackOf } from './patches.ts';

/** A fill that a line runs round is only the same shape again. */
function splitOffOutlined(
  patches: readonly Patch[],
  lines: readonly Contour[],
  { report }: Reading,
): [Patch[], Patch[]] {
  const index = new BoxIndex(lines, ({ box }) => box, report.comparisons);
  return partition(patches, ({ outline }) =>
    index.search(outline.box).some((line) => areDoubles(line, outline)),
  );
}

/** Fills on a part whose outline is a line are engraved. Gives the other patches. */
function engraveOnLines(patches: readonly Patch[], lines: readonly Contour[], reading: Reading): Patch[] {
  const { report, doubts, blank } = reading;
  const parts = draftsOf(buildHierarchy(lines, report)).map(({ outline }) => outline);
  const index = new BoxIndex(parts, ({ box }) => box, report.comparisons);
  const engraved = new Set<Patch>();
  const inks = new Set<string | undefined>();
  for (const patch of patches) {
    const { outline, color } = patch;
    if (color === blank || reading.isSurelyCut(outline.figure)) continue;
    const host = index.search(outline.box).find((part) => {
      report.comparisons.spend(PAIR_COST);
      const relation = part.area > outline.area ? relate(outline, part) : 'outside';
      return relation === 'inside' || (relation !== 'outside' && part.curves[0].color !== color);
    });
    if (!host) continue;
    // Where the line has the fill's colour, nothing tells engraving from a hole that was filled in, but its shape.
    const isPlain = host.curves[0].color !== color;
    const likely = isPlain || outline.curves[0].kind !== 'circle' ? 'engrave' : 'cut';
    const answer = isPlain
      ? (doubts.answers.fills ?? likely)
      : doubts.decide('fills', likely, placeOf(outline));
    if (answer === 'cut') continue;
    engraved.add(patch);
    if (isPlain) inks.add(color);
  }
  const isInk = ({ color, outline }: Patch): boolean =>
    inks.has(color) && !reading.isSurelyCut(outline.figure);
  const holdsLines = ({ outline }: Patch): boolean =>
    index.search(outline.box).some((part) => part.area < outline.area && relate(part, outline) === 'inside');
  for (const patch of patches) if (isInk(patch) && !holdsLines(patch)) engraved.add(patch);
  const blanks = engraved.size > 0 ? patches.filter(({ color }) => color === blank) : [];
  for (const [patch, base] of blanks.length > 0 ? stackOf([...engraved, ...blanks], report).bases : []) {
    if (engraved.has(base)) engraved.add(patch);
  }
  for (const patch of patches) {
    if (!engraved.has(patch)) continue;
    for (const contour of contoursIn(patch)) makeMark(contour, 'engrave', reading);
    if (inks.has(patch.color))
      report.note('read-by-look', { kind: 'engraved', name: patch.color ?? '' }, [placeOf(patch.outline)]);
  }
  return patches.filter((patch) => !engraved.has(patch));
}

/** The contours of the patches, in sets that are each read by themselves. */
function unstack(patches: readonly Patch[], bases: ReadonlyMap<Patch, Patch>, reading: Reading): Contour[][] {
  const { blank, doubts, report } = reading;
  const main: Contour[] = [];
  const sets = [main];
  /** Where the contours of each patch went. */
  const fates = new Map<Patch | undefined, Contour[] | 'engraved'>();
  for (const patch of patches.toSorted((a, b) => b.outline.area - a.outline.area)) {
    const { outline, color } = patch;
    const base = bases.get(patch);
    let fate = fates.get(base) ?? main;
    fates.set(patch, fate);
    const isFree = base && fate !== 'engraved' && outline.figure.meaning?.use !== 'cut';
    if (isFree && color === base.color && doubts.answers.overlaps !== 'separate') {
      report.note('read-by-look', { kind: 'same-fill', name: color ?? '' }, [placeOf(outline)]);
      continue;
    }
    if (isFree && ![blank, base.color].includes(color) && base.color !== blank) {
      // Grey on black is how routers' artwork shows a pocket.
      const answer = doubts.decide(
        'stacked',
        isGrey(color) && isGrey(base.color) ? 'engrave' : 'parts',
        placeOf(outline),
      );
      if (answer === 'engrave') fate = 'engraved';
      else if (answer === 'parts') {
        fate = [];
        sets.push(fate);
      }
      fates.set(patch, fate);
    }
    for (const contour of contoursIn(patch)) {
      if (fate === 'engraved') makeMark(contour, 'engrave', reading);
      else fate.push(contour);
    }
  }
  return sets;
}

/** A blank rectangle that lies on nothing does not show. What is drawn on it is the drawing. */
function withoutBackdrops(
  patches: readonly Patch[],
  all: readonly Contour[],
  { blank, report }: Reading,
): Patch[] {
  const isBlankBox = ({ outline, holes, color }: Patch): boolean =>
    color === blank && holes.length === 0 && !outline.figure.meaning && !!filledBox(outline.figure);
  if (!patches.some(isBlankBox)) return [...patches];
  const { parents } = buildHierarchy(all, report);
  const holders = new Set(parents.values());
  const index = new BoxIndex(patches, ({ outline }) => outline.box, report.comparisons);
  const coversPaint = ({ outline }: Patch, position: number): boolean =>
    index.positionsIn(outline.box).some((other) => other < position && patches[other].color !== blank);
  return patches.filter((patch, position) => {
    const isBackdrop =
      isBlankBox(patch) &&
      holders.has(patch.outline) &&
      !parents.has(patch.outline) &&
      !coversPaint(patch, position);
    if (isBackdrop) report.note('not-cut', { what: 'page background' }, [placeOf(patch.outline)]);
    return !isBackdrop;
  });
}

/** The contours that are cut. The first set holds all lines, and each other one a shape that lies on top. */
export function asPainted(contours: readonly Contour[], reading: Reading): Contour[][] {
  const { report } = reading;
  const [filled, stroked] = partition(contours, ({ figure }) => !!figure.fill && !figure.role);
  if (filled.length === 0) return [[...contours]];
  const [outlined, bare] = splitOffOutlined(patchesOf(filled, report), stroked, reading);
  const lines = [...stroked, ...outlined.flatMap(contoursIn)];
  const shown = withoutBackdrops(bare, contours, reading);
  const cut = stroked.length > 0 ? engraveOnLines(shown, stroked, reading) : shown;
  const stack = stackOf(cut, report);
  const united = uniteOverlaps(cut, stack, reading);
  const [main, ...apart] = unstack(united ?? cut, (united ? stackOf(united, report) : stack).bases, reading);
  return [[...lines, ...main], ...apart];
}
