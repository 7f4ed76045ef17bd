// Pieces that belong together, such as a letter and its dot, can move as one part.
import { type Box, boxLength, boxWidth } from '@offcut/geometry';
import type { Draft } from '../repair/draft.ts';
import { groupBy } from '../repair/group-by.ts';
import type { Cluster } from '../sketch.ts';
import { placeOf, type Reading } from './reading.ts';

/** Outermost first. */
function clustersOf({ outline }: Draft): Cluster[] {
  const chain: Cluster[] = [];
  for (let cluster = outline.figure.cluster; cluster; cluster = cluster.outer) chain.unshift(cluster);
  return chain;
}

/** What an editor would move as one. A group round everything only wraps the drawing, if it holds other groups. */
function setsOf(drafts: readonly Draft[]): Draft[][] {
  const chains = new Map(drafts.map((draft) => [draft, clustersOf(draft)]));
  const at = (level: number): Draft[][] => [
    ...groupBy(drafts, (draft) => chains.get(draft)?.[level] ?? draft).values(),
  ];
  let level = 0;
  while (at(level).length === 1 && at(level + 1).some((set) => set.length > 1)) level++;
  return at(level);
}

const gapBetween = (a: Box, b: Box): number =>
  Math.max(a.minX - b.maxX, b.minX - a.maxX, a.minY - b.maxY, b.minY - a.maxY);

/** One body, with one or two dots close above or below it. */
function isDotted(set: readonly Draft[]): boolean {
  const [body, ...dots] = set.toSorted((a, b) => b.outline.area - a.outline.area);
  const isDot = ({ outline: { box, area }, holes }: Draft): boolean => {
    const gap = gapBetween(box, body.outline.box);
    const size = Math.max(boxLength(box), boxWidth(box));
    const isInLine = box.maxX > body.outline.box.minX && box.minX < body.outline.box.maxX;
    return (
      holes.length === 0 &&
      area < 0.3 * body.outline.area &&
      area > size ** 2 / 2 &&
      isInLine &&
      gap > 0 &&
      gap < size
    );
  };
  return dots.length > 0 && dots.length <= 2 && dots.every(isDot);
}

export const joined = ([first, ...pieces]: readonly Draft[]): Draft =>
  pieces.length > 0 ? { ...first, pieces } : first;

export function joinClusters(drafts: readonly Draft[], { doubts }: Reading): readonly Draft[] {
  const free = drafts.filter(({ group, outline }) => !group && outline.figure.cluster);
  if (free.length < 2 || doubts.answers.groups === 'apart') return drafts;
  const sets = setsOf(drafts.filter(({ group }) => !group));
  if (!doubts.answers.groups) {
    for (const set of sets) if (isDotted(set)) doubts.decide('groups', 'apart', placeOf(set[0].outline));
    return drafts;
  }
  const byFirst = new Map(sets.map((set) => [set[0], set]));
  return drafts.flatMap((draft) => {
    const set = byFirst.get(draft);
    return set ? joined(set) : draft.group ? draft : [];
  });
}
