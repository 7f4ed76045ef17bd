// Shapes that are filled and have no stroke are read as they look.

import { BoxIndex } from '@offcut/geometry/curves';
import { partition } from 'es-toolkit/array/partition';
import { isRound } from '../meaning/counterbores.ts';
import { makeMark, placeOf, type Reading } from '../meaning/reading.ts';
import { isGrey, WHITE } from '../repair/color.ts';
import type { Contour } from '../repair/contour.ts';
import { groupBy } from '../repair/group-by.ts';
import { areDoubles, buildHierarchy, childrenOf } from '../repair/hierarchy.ts';
import { filledBox } from './background.ts';
import { engraveOnLines } from './engraving.ts';
import { uniteOverlaps } from './overlaps.ts';
import { contoursIn, type Patch, patchesOf, stackOf } from './patches.ts';
import { middlesOfPatches } from './thin-lines.ts';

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

/** The contours of the patches, in sets that are each read by themselves. */
function unstack(patches: readonly Patch[], bases: ReadonlyMap<Patch, Patch>, reading: Reading): Contour[][] {
  const { blank, doubts, report } = reading;
  const main: Contour[] = [];
  const sets = [main];
  const topped = groupBy([...bases.keys()], (patch) => bases.get(patch));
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
    // White with a third colour on it, as in an eye, is more than a hole.
    const isLayer =
      color !== blank || topped.get(patch)?.some((top) => top.color !== base?.color && top.color !== blank);
    if (isFree && isLayer && color !== base.color && (base.color !== blank || fate !== main)) {
      // Grey on black is how routers' artwork shows a pocket.
      const answer = doubts.decide(
        'stacked',
        color !== blank && isGrey(color) && isGrey(base.color) && base.color !== blank ? 'engrave' : 'parts',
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
    (color === blank || color === WHITE) &&
    holes.length === 0 &&
    !outline.figure.meaning &&
    !!filledBox(outline.figure);
  if (!patches.some(isBlankBox)) return [...patches];
  const hierarchy = buildHierarchy(all, report);
  const children = childrenOf(hierarchy);
  const isOutlined = ({ outline }: Patch): boolean =>
    all.some((line) => !line.figure.fill && areDoubles(line, outline));
  // On a tinted page a white rectangle may be a part, but not with the outlines of others on it.
  const holdsDrawing = ({ outline, color }: Patch): boolean =>
    (children.get(outline) ?? []).some((child) => color === blank || (!child.figure.fill && !isRound(child)));
  const index = new BoxIndex(patches, ({ outline }) => outline.box, report.comparisons);
  const coversPaint = ({ outline }: Patch, position: number): boolean =>
    index.positionsIn(outline.box).some((other) => other < position && patches[other].color !== blank);
  return patches.filter((patch, position) => {
    const isBackdrop =
      isBlankBox(patch) &&
      holdsDrawing(patch) &&
      !hierarchy.parents.has(patch.outline) &&
      !coversPaint(patch, position) &&
      !isOutlined(patch);
    if (isBackdrop) report.note('not-cut', { what: 'page background' }, [placeOf(patch.outline)]);
    return !isBackdrop;
  });
}

/** The contours that are cut. The first set holds all lines, and each other one a shape that lies on top. */
export function asPainted(contours: readonly Contour[], reading: Reading): Contour[][] {
  const { report } = reading;
  const [filled, stroked] = partition(contours, ({ figure }) => !!figure.fill && !figure.role);
  if (filled.length === 0) return [[...contours]];
  const lines = [...stroked];
  /** The patches that some lines leave to be cut. */
  const beside = (patches: readonly Patch[], drawn: readonly Contour[]): readonly Patch[] => {
    if (drawn.length === 0) return patches;
    const [outlined, bare] = splitOffOutlined(patches, drawn, reading);
    for (const patch of outlined) for (const contour of contoursIn(patch)) lines.push(contour);
    return engraveOnLines(bare, drawn, reading);
  };
  const shown = beside(withoutBackdrops(patchesOf(filled, report), contours, reading), stroked);
  const [middles, broad] = middlesOfPatches(shown, reading);
  for (const middle of middles) lines.push(middle);
  const cut = beside(broad, middles);
  const stack = stackOf(cut, report);
  const united = uniteOverlaps(cut, stack, reading);
  const [main, ...apart] = unstack(united ?? cut, (united ? stackOf(united, report) : stack).bases, reading);
  return [[...lines, ...main], ...apart];
}
