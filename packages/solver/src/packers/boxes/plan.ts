import { compareSummaries, type Summary } from '@offcut/model/ranking';
import type { Bin, Footprint, Problem } from './problem.ts';
import { Skyline } from './skyline.ts';

/** A rectangle in place, by its corner nearest the origin. */
export interface Spot {
  readonly footprint: Footprint;
  readonly x: number;
  readonly y: number;
}

/** What one sheet or marker holds. */
export interface Load {
  readonly bin: Bin;
  readonly spots: readonly Spot[];
}

export interface Plan extends Summary {
  /** None is empty, and the shortest is last. */
  readonly loads: readonly Load[];
  readonly complete: boolean;
}

export function lengthOf(spots: readonly Spot[]): number {
  let length = 0;
  for (const { x, footprint } of spots) length = Math.max(length, x + footprint.length);
  return length;
}

export function areaOf(spots: readonly Spot[]): number {
  let area = 0;
  for (const { footprint } of spots) area += footprint.length * footprint.width;
  return area;
}

/** How many of each kind the loads hold. */
export function countsIn(problem: Problem, loads: readonly Load[]): number[] {
  const counts = problem.kinds.map(() => 0);
  for (const { spots } of loads) for (const { footprint } of spots) counts[footprint.kind]++;
  return counts;
}

export function planOf(problem: Problem, someEmpty: readonly Load[]): Plan {
  const { kinds, markerEnds } = problem;
  const loads = someEmpty.filter(({ spots }) => spots.length > 0);
  const lengths = loads.map(({ spots }) => lengthOf(spots));
  const shortest = lengths.reduce((best, length, at) => (length <= lengths[best] ? at : best), 0);
  const cost = loads.reduce(
    (sum, { bin }, at) => sum + (markerEnds === undefined ? bin.cost : lengths[at] + markerEnds),
    0,
  );
  const left = countsIn(problem, loads).map((placed, kind) => kinds[kind].count - placed);
  const missing = new Array<number>((kinds.at(-1)?.tier ?? 0) + 1).fill(0);
  for (const [kind, { tier, partArea }] of kinds.entries()) missing[tier] += left[kind] * partArea;
  loads.push(...loads.splice(shortest, 1));
  return {
    loads,
    complete: left.every((count) => count === 0),
    missing,
    cost,
    lastLength: lengths[shortest] ?? 0,
  };
}

export const isBetter = (a: Plan, b: Plan): boolean => compareSummaries(a, b) < 0;

/** Slides every rectangle toward the origin: along y, then along x. */
export function settle({ bin, spots }: Load, { rounding }: Problem): Load {
  const front = new Skyline(rounding);
  front.clear(lengthOf(spots));
  const lowered = spots
    .toSorted((a, b) => a.y - b.y)
    .map(({ footprint, x }) => ({ footprint, x, y: front.drop(x, footprint.width, footprint.length) }));
  front.clear(bin.width);
  return {
    bin,
    spots: lowered
      .sort((a, b) => a.x - b.x)
      .map(({ footprint, y }) => ({ footprint, x: front.drop(y, footprint.length, footprint.width), y })),
  };
}
