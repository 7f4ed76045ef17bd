// Which part of a file's earlier reading each of its parts continues.
import { groupBy, maxBy, sortBy } from 'es-toolkit';
import { sortedIndexBy } from 'es-toolkit/compat';
import { type Traits, unlikeness } from './traits.ts';

export interface Candidate {
  /** Its name in the file, if the file names it. Numbers shift when a contour is added, so they are no names. */
  readonly label?: string;
  readonly traits: Traits;
  /** The reading before did not give it either. */
  readonly isAway?: boolean;
}

export interface Match<Old> {
  readonly old?: Old;
  /** Where it is unclear, the likeliest earlier parts. */
  readonly couldBe?: readonly Old[];
}

/** Of `unlikeness`: up to here the same shape, a small change, and no longer taken for the same part. */
export const [SAME, NEAR, FAR] = [0.001, 0.25, 0.9];
/** Each part is compared with so many on either side of it, by size. */
const NEIGHBOURS = 40;
const MOST_OFFERED = 6;

type Pair<Old> = { readonly at: number; readonly old: Old; readonly apart: number };

/** The likest first. `fresh` holds the parts by their places. */
function pairsOf<Old extends Candidate>(
  fresh: ReadonlyMap<number, Candidate>,
  olds: Iterable<Old>,
  scale: number,
): Pair<Old>[] {
  const bySize = [...olds].sort((a, b) => a.traits.area - b.traits.area);
  const areas = bySize.map(({ traits }) => traits.area * scale ** 2);
  const pairs = [...fresh].flatMap(([at, { traits }]) => {
    const middle = sortedIndexBy(areas, traits.area);
    return bySize
      .slice(Math.max(0, middle - NEIGHBOURS), middle + NEIGHBOURS)
      .map((old) => ({ at, old, apart: unlikeness(old.traits, traits, scale) }));
  });
  return pairs.sort((a, b) => a.apart - b.apart);
}

/** Another unit changes every size alike. One part that keeps its size says that this has not happened. */
function scaleOf(fresh: readonly Candidate[], olds: readonly Candidate[], isUnitNew: boolean): number {
  const places = new Map(fresh.entries());
  const sameAt = (scale: number): number =>
    new Set(pairsOf(places, olds, scale).flatMap(({ at, apart }) => (apart < SAME ? at : []))).size;
  const unscaled = sameAt(1);
  if (unscaled > 0 && !isUnitNew) return 1;
  const largest = (all: readonly Candidate[]): number[] =>
    all
      .map(({ traits }) => traits.area)
      .sort((a, b) => b - a)
      .slice(0, 2);
  const scales = largest(fresh).flatMap((area) => largest(olds).map((old) => Math.sqrt(area / old)));
  const best = maxBy(
    scales.map((scale) => ({ scale, same: sameAt(scale) })),
    ({ same }) => same,
  );
  return best && best.same > (isUnitNew ? unscaled : 1) ? best.scale : 1;
}

/**
 * Where every size of a series grows by a step, all but one take a shape that another had. So a part that seems to have
 * changed past some that seem not to have, puts them all in doubt. Returns what each could be, by its place.
 */
function shiftsOf<Old extends Candidate>(
  fresh: readonly Candidate[],
  changed: readonly Pair<Old>[],
  unchanged: ReadonlyMap<Old, number>,
  scale: number,
): Map<number, Old[]> {
  const byPlace = new Map(changed.map((pair) => [pair.at, pair]));
  const passed = pairsOf(new Map(changed.map(({ at }) => [at, fresh[at]])), unchanged.keys(), scale).filter(
    ({ at, old, apart }) => {
      const change = byPlace.get(at);
      return change && Math.max(apart, unlikeness(change.old.traits, old.traits)) < change.apart;
    },
  );
  const doubts = new Map<number, Old[]>();
  const byChange = groupBy(passed, ({ at }) => at);
  for (const { at, old } of changed.filter((pair) => byChange[pair.at])) {
    const series = [old, ...byChange[at].map((pair) => pair.old)];
    for (const place of series.map((each) => unchanged.get(each) ?? at)) {
      const nearest = sortBy(series, [({ traits }) => unlikeness(traits, fresh[place].traits, scale)]);
      doubts.set(place, nearest.slice(0, MOST_OFFERED - 1));
    }
  }
  return doubts;
}

/** By name, then by the very same shape, and the rest by likeness. */
export function matchParts<Old extends Candidate>(
  fresh: readonly Candidate[],
  olds: readonly Old[],
  isUnitNew = false,
): Match<Old>[] {
  const present = olds.filter(({ isAway }) => !isAway);
  // After a reading that gave nothing, all the earlier parts are as good as present.
  const likely = new Set(present.length > 0 ? present : olds);
  const matches: Match<Old>[] = fresh.map(() => ({}));
  const open = new Map(fresh.entries());
  const free = new Set([...likely, ...olds]);
  function join(at: number, old: Old): void {
    matches[at] = { old };
    open.delete(at);
    free.delete(old);
  }
  function joinEqual(keyOf: (candidate: Candidate) => string | undefined): void {
    const waiting = new Map<string | undefined, Old[]>();
    for (const old of free) waiting.set(keyOf(old), [...(waiting.get(keyOf(old)) ?? []), old]);
    waiting.delete(undefined);
    for (const [at, candidate] of open) {
      const old = waiting.get(keyOf(candidate))?.shift();
      if (old) join(at, old);
    }
  }

  if (olds.length === 0) return matches;
  joinEqual(({ label }) => label);
  const unnamed = [...open.keys()];
  const scale = scaleOf(fresh, olds, isUnitNew);
  if (scale === 1) joinEqual(({ traits }) => traits.digest);
  if (fresh.length === 1 && likely.size === 1 && open.size === 1) join(0, [...likely][0]);

  const pairs = pairsOf(open, free, scale).filter(({ old, apart }) => likely.has(old) || apart < SAME);
  const taken: Pair<Old>[] = [];
  for (const pair of pairs) {
    if (pair.apart >= FAR || !open.has(pair.at) || !free.has(pair.old)) continue;
    join(pair.at, pair.old);
    taken.push(pair);
  }

  // Shapes that are the same are no rivals to the others.
  const same = taken.filter(({ apart }) => apart < SAME);
  const settled = new Set<unknown>(same.flatMap(({ at, old }) => [at, old]));
  const unsettled = new Map<unknown, Pair<Old>[]>();
  for (const pair of pairs.filter(({ at, old }) => !settled.has(at) && !settled.has(old)))
    for (const side of [pair.at, pair.old])
      unsettled.set(side, [...(unsettled.get(side) ?? []).slice(0, MOST_OFFERED - 1), pair]);
  const offered = (at: number): Old[] =>
    (unsettled.get(at) ?? []).slice(0, MOST_OFFERED - 1).map(({ old }) => old);
  for (const pair of taken) {
    const { at, old, apart } = pair;
    const rivals = [at, old].flatMap((side) => unsettled.get(side) ?? []).filter((other) => other !== pair);
    if (apart > NEAR || rivals.some((rival) => rival.apart < 2 * apart + SAME))
      matches[at] = { old, couldBe: [...new Set([old, ...offered(at)])] };
  }
  for (const at of open.keys()) {
    const couldBe = offered(at).filter(
      (old) => free.has(old) || taken.some((pair) => pair.old === old && matches[pair.at].couldBe),
    );
    if (couldBe.length > 0) matches[at] = { couldBe };
  }

  const changed = taken.filter(({ apart }) => apart >= SAME);
  const moved = new Set(changed.map(({ at }) => at));
  const unchanged = new Map<Old, number>();
  for (const at of unnamed) {
    const { old } = matches[at];
    if (old && !moved.has(at)) unchanged.set(old, at);
  }
  for (const [at, others] of shiftsOf(fresh, changed, unchanged, scale)) {
    const { old, couldBe = [] } = matches[at];
    if (old) matches[at] = { old, couldBe: [...new Set([old, ...others, ...couldBe])] };
  }
  return matches;
}
