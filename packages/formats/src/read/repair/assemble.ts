// From sorted figures to the copies of parts that they draw.

import { type Box, boxDiagonal, growBox } from '@offcut/geometry';
import { BoxIndex, edgeBox, enclosingBox } from '@offcut/geometry/curves';
import { joined } from '../meaning/clusters.ts';
import { dashedMarks } from '../meaning/dashes.ts';
import { Doubts } from '../meaning/doubts.ts';
import type { Reading } from '../meaning/reading.ts';
import type { Report } from '../report.ts';
import type { Figure, Group } from '../sketch.ts';
import { congruentSets } from './congruent.ts';
import { edgesOf, foreseePoints, isEllipse } from './contour.ts';
import { type Draft, DraftIndex } from './draft.ts';
import { partsAsDrawn, partsAsMeant } from './geometry-parts.ts';
import { groupBy } from './group-by.ts';
import { isNotchOf, liesBy, markPath, placeText } from './marks.ts';
import type { Sorted } from './roles.ts';
import { closeAreas, MarkMaker, placeArea } from './worked-marks.ts';

/** The parts of a group, unless its tags no longer fit what is drawn. */
function partsOfGroup(group: Group, cuts: readonly Figure[], reading: Reading): Draft[] | undefined {
  // Only tabs leave the contours of an exported copy open.
  const doubts = group.garment ? reading.doubts : new Doubts({ tabs: 'keep' }, reading.report);
  const [drafts, isTidy] = partsAsDrawn(cuts, { ...reading, doubts });
  if (group.garment) return drafts.map((draft) => ({ ...draft, group }));
  const fitsTags = ({ outline, holes }: Draft): boolean =>
    outline.figure.role !== 'hole' && holes.every(({ figure }) => figure.role !== 'outline');
  const isSound =
    isTidy && drafts.length > 0 && drafts.every(fitsTags) && !holdsCopies(drafts, reading.report);
  return isSound ? [{ ...joined(drafts), group }] : undefined;
}

/** A copy that was duplicated in an editor keeps its tags. The pieces of one part are not all alike. */
const holdsCopies = (drafts: readonly Draft[], report: Report): boolean =>
  drafts.length > 1 && congruentSets(drafts, report).length === 1;

function boxOf(figures: readonly Figure[], report: Report): Box {
  return enclosingBox(figures.flatMap(({ curves }) => edgesOf(curves, report).map(edgeBox)));
}

/** Reads each group by itself. Cut lines without a sound group come back, with every copy that they touch. */
function readGroups(cuts: readonly Figure[], reading: Reading): [Map<Group, Draft[]>, Figure[]] {
  const { limits, report } = reading;
  const byGroup = groupBy(cuts, ({ group }) => group);
  const read = new Map<Group, Draft[]>();
  for (const [group, figures] of byGroup) {
    const drafts = group && report.attempt(() => partsOfGroup(group, figures, reading));
    if (group && drafts) read.set(group, drafts);
  }
  const isFree = ({ group }: Figure): boolean => !group || !read.has(group);
  const free = read.size > 0 ? cuts.filter(isFree) : [];
  const freeIndex = new BoxIndex(
    free,
    (figure) => growBox(boxOf([figure], report), limits.gap),
    report.comparisons,
  );
  for (const [group, drafts] of read) {
    if (!group.garment && freeIndex.search(drafts[0].outline.box).length > 0) read.delete(group);
  }
  for (const group of byGroup.keys()) {
    if (!group || read.has(group)) continue;
    report.note('tags-ignored', {});
  }
  return [read, cuts.filter(isFree)];
}

/** In millimetres. */
const TINY = 1;

/** Crumbs of a traced picture are closed contours too. Where all parts are that small, the unit is in doubt instead. */
function noteCrumbs(drafts: readonly Draft[], report: Report): void {
  if (!drafts.some(({ outline }) => boxDiagonal(outline.box) > 20 * TINY)) return;
  for (const { outline } of drafts) {
    if (boxDiagonal(outline.box) < TINY)
      report.note('tiny-part', { under: TINY }, [outline.boundary.items[0].from]);
  }
}

/** The copies of parts, in the order in which their outlines were drawn. */
export function assemble({ cuts, marks: sortedMarks, dashed, labels }: Sorted, reading: Reading): Draft[] {
  const { limits, report } = reading;
  const [grouped, free] = readGroups(cuts, reading);
  const drafts = [...[...grouped.values()].flat(), ...partsAsMeant(free, reading)];
  noteCrumbs(drafts, report);
  const index = new DraftIndex(drafts, report);
  const ownerOf = (group?: Group): Draft | undefined => group && grouped.get(group)?.[0];
  const elliptic = sortedMarks.filter(({ curves, group }) => !group && curves.some(isEllipse));
  foreseePoints(elliptic, ({ curves, closed }) => markPath(curves, closed).curves, report);
  const marks = [...sortedMarks, ...reading.marks, ...dashedMarks(dashed, index, reading)];
  const maker = new MarkMaker(reading.pocketDepth);
  for (const figure of closeAreas(marks, limits, report)) {
    const { curves, group } = figure;
    const [path, owner] = [maker.pathOf(figure), ownerOf(group)];
    if (!owner) placeArea(path, figure, index, report);
    else if (group?.garment ? isNotchOf(owner, curves) : liesBy(owner, curves, report))
      owner.marks.push(path);
    // Pieces may be drawn on top of each other, and a grain line is often longer than its piece.
    else placeArea(path, figure, new DraftIndex([owner], report), report);
  }
  for (const { text, group } of labels) {
    const owner = ownerOf(group);
    if (owner) owner.texts.push(text);
    else placeText(text, index, report);
  }
  const order = new Map(cuts.map(({ curves }, position) => [curves, position]));
  const byOrder = (a: { figure: Figure }, b: { figure: Figure }): number =>
    (order.get(a.figure.curves) ?? 0) - (order.get(b.figure.curves) ?? 0);
  for (const { holes } of drafts) holes.sort(byOrder);
  return drafts.sort((a, b) => byOrder(a.outline, b.outline));
}
