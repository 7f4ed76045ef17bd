// Shapes that are filled and have no stroke are read as they look.
import { type Region, subtract, unite } from '@offcut/geometry';
import { BoxIndex } from '@offcut/geometry/curves';
import { partition } from 'es-toolkit/array/partition';
import { makeMark, placeOf, type Reading } from '../meaning/reading.ts';
import { isGrey } from '../repair/color.ts';
import type { Contour } from '../repair/contour.ts';
import { draftsOf } from '../repair/draft.ts';
import { groupBy } from '../repair/group-by.ts';
import { areDoubles, buildHierarchy, PAIR_COST, relate } from '../repair/hierarchy.ts';
import { filledBox } from './background.ts';
import { contoursIn, type Patch, patchesOf, stackOf } from './patches.ts';
import { contoursOf, regionOf } from './regions.ts';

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

/** Overlapping patches of one colour become one, less what blank ones take out of them. */
function uniteOverlaps(
  patches: readonly Patch[],
  crossings: readonly (readonly [Patch, Patch])[],
  reading: Reading,
): Patch[] {
  const { blank, doubts, report } = reading;
  const sets = new Map<Patch, Patch[]>();
  const setOf = (patch: Patch): Patch[] => sets.get(patch) ?? [patch];
  const bites: (readonly [Patch, Patch])[] = [];
  for (const [a, b] of crossings) {
    if (a.color !== b.color && a.color !== blank && b.color !== blank) continue;
    if (doubts.decide('overlaps', 'unite', placeOf(b.outline)) === 'separate') return [...patches];
    if (a.color !== b.color) bites.push(a.color === blank ? [a, b] : [b, a]);
    const [more, fewer] = [setOf(a), setOf(b)].sort((x, y) => y.length - x.length);
    if (a.color !== b.color || more === fewer) continue;
    for (const patch of fewer) more.push(patch);
    for (const patch of [more[0], ...fewer]) sets.set(patch, more);
  }
  for (const [, bitten] of bites) sets.set(bitten, setOf(bitten));
  const biters = groupBy(bites, ([, bitten]) => setOf(bitten));
  const spent = new Set(bites.flatMap(([biter]) => setOf(biter)));
  const order = new Map(patches.map((patch, position) => [patch, position]));
  const byOrder = (a: Patch, b: Patch): number => (order.get(a) ?? 0) - (order.get(b) ?? 0);
  return patches.flatMap((patch) => {
    const set = sets.get(patch);
    if (spent.has(patch) || (set && set[0] !== patch)) return [];
    if (!set) return patch;
    const blanks = new Set(biters.get(set)?.flatMap(([biter]) => setOf(biter)));
    let painted: Region[] = [];
    for (const step of [...set, ...blanks].sort(byOrder)) {
      const region = regionOf(step.outline, step.holes, report);
      if (!blanks.has(step)) painted.push(region);
      else if (painted.length > 0) painted = subtract(painted, [region]);
    }
    return patchesOf(
      painted.length > 0 ? contoursOf(unite(painted), patch.outline.figure, report) : [],
      report,
    );
  });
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
  return patches.filter((patch) => {
    const isBackdrop = isBlankBox(patch) && holders.has(patch.outline) && !parents.has(patch.outline);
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
  const united = uniteOverlaps(cut, stack.crossings, reading);
  const isSame = united.length === cut.length && united.every((patch, at) => patch === cut[at]);
  const [main, ...apart] = unstack(united, (isSame ? stack : stackOf(united, report)).bases, reading);
  return [[...lines, ...main], ...apart];
}
