import { boxLength, boxWidth } from '@offcut/geometry';
import type { Site } from '../../problem/shapes/motif.ts';
import type { Budget } from '../../run/budget.ts';
import { bestBlock, endOf } from './block.ts';
import type { Axis } from './family.ts';
import type { Lattice } from './lattice.ts';
import type { Room } from './room.ts';

/** Each depth at which the best lattice is sought is this much less than the one before. */
const DEPTH_RATIO = 0.72;
const MOST_RUNS = 128;

/** Copies that fill a strip across a rectangular room, from its low side to some depth along an axis. */
export interface Run {
  readonly count: number;
  readonly depth: number;
  /** In order along the axis. Only the first `count`, less those of `next`, belong to the run. */
  readonly sites: readonly Site[];
  /** A second strip, which ends at `depth`. */
  readonly next?: Run;
}

const spanOf = ({ box }: Room, axis: Axis): number => (axis === 0 ? boxLength(box) : boxWidth(box));

export function sitesOf({ count, depth, sites, next }: Run, axis: Axis, shift: number): Site[] {
  const own = sites
    .slice(0, count - (next?.count ?? 0))
    .map(({ shape, x, y }) => (axis === 0 ? { shape, x: x + shift, y } : { shape, x, y: y + shift }));
  return next ? [...own, ...sitesOf(next, axis, shift + depth - next.depth)] : own;
}

/** The shallowest run for each count. */
class RunTable {
  private readonly byCount = new Map<number, Run>();

  constructor(private readonly tolerance: number) {}

  wants(count: number, depth: number): boolean {
    return depth < (this.byCount.get(count)?.depth ?? Infinity) - this.tolerance;
  }

  add(run: Run): void {
    this.byCount.set(run.count, run);
  }

  /** Those that no fuller run is as shallow as, shallowest first. Of a great many, the densest at each depth. */
  best(): Run[] {
    const runs: Run[] = [];
    for (const run of [...this.byCount.values()].sort((a, b) => b.count - a.count)) {
      if (run.depth < (runs.at(-1)?.depth ?? Infinity) - this.tolerance) runs.push(run);
    }
    if (runs.length <= MOST_RUNS) return runs.reverse();
    const densest = new Map<number, Run>();
    for (const run of runs.slice(1)) {
      const band = Math.floor((MOST_RUNS * run.depth) / runs[0].depth);
      const known = densest.get(band);
      if (!known || run.count / run.depth > known.count / known.depth) densest.set(band, run);
    }
    return [runs[0], ...densest.values()].reverse();
  }
}

/** The best strips of every depth, each of one lattice or of two side by side, shallowest first. */
export function bestRuns(
  lattices: readonly Lattice[],
  room: Room,
  axis: Axis,
  spacing: number,
  most: number,
  budget: Budget,
): Run[] {
  const table = new RunTable(room.tolerance);
  const span = spanOf(room, axis);
  const start = axis === 0 ? room.box.minX : room.box.minY;
  for (let depth = span, share = 0.4; ; share = 0.25) {
    const box = axis === 0 ? { ...room.box, maxX: start + depth } : { ...room.box, maxY: start + depth };
    const sites = bestBlock(lattices, { ...room, box }, most, axis, budget.portion(share));
    if (sites.length === 0) break;
    sites.forEach((site, index) => {
      const reach = endOf(site, axis) - start;
      if (table.wants(index + 1, reach)) table.add({ count: index + 1, depth: reach, sites });
    });
    budget.spend(sites.length);
    const used = endOf(sites[sites.length - 1], axis) - start;
    depth = Math.min(depth * DEPTH_RATIO, used * 0.99);
  }
  const singles = table.best();
  singles.forEach((first, index) => {
    for (const next of singles.slice(0, index + 1)) {
      const [count, depth] = [first.count + next.count, first.depth + spacing + next.depth];
      if (depth <= span + room.tolerance && table.wants(count, depth))
        table.add({ count, depth, sites: first.sites, next });
    }
  });
  budget.spend(singles.length ** 2 / 20);
  return table.best();
}
