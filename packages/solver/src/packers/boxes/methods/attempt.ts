import { countsIn, type Load, type Plan, planOf, settle } from '../plan.ts';
import { Pool } from '../pool.ts';
import type { Size } from '../problem.ts';
import type { SheetSearch } from '../sheet-search.ts';

/**
 * What a waiting rectangle gains per pass over the sheets, as a share of its value. One crowded sheet wants
 * little and many sheets want more, so each run draws a rate between these.
 */
const SLOWEST_GAIN = 2.5e-4;
const FASTEST_GAIN = 0.01;
/** The share of all gains that is forgotten per pass. */
const DECAY = 0.001;

/** A sheet that may be used up to some length. */
export interface Slot extends Load {
  readonly limit: number;
}

/**
 * An attempt to get rectangles onto given sheets. Those that find no place grow in value until they push
 * out others, which may be easier to place elsewhere: guided local search.
 */
export class Attempt {
  private readonly pool: Pool;
  private readonly rooms: readonly Size[];
  private readonly loads: Load[];
  private readonly baseValues: Float64Array;
  private best: readonly Load[];
  private leastLeft = Infinity;
  private moves = 0;

  /** What reaches past its slot's limit is taken off. `wanted` counts what is in the slots too. */
  constructor(
    private readonly search: SheetSearch,
    slots: readonly Slot[],
    wanted: readonly number[],
    /** How fast values grow, as a share of the usual. */
    private readonly pressure = 1,
  ) {
    const { problem, values, budget } = search;
    this.rooms = slots.map(({ bin, limit }) => ({ length: limit, width: bin.width }));
    this.loads = slots.map(({ bin, spots, limit }) => ({
      bin,
      spots: spots.filter(({ x, footprint }) => x + footprint.length <= limit + problem.rounding),
    }));
    this.best = [...this.loads];
    this.pool = new Pool(countsIn(problem, this.loads).map((placed, kind) => wanted[kind] - placed));
    this.baseValues = values.slice();
    budget.spend(10 + Math.ceil(values.length / 4) + slots.length);
  }

  /** Searches for about so many steps, and says whether everything has a place. */
  run(steps: number): boolean {
    const { search, pool, loads, rooms } = this;
    const until = search.budget.stepsSpent + steps;
    const gain = this.pressure * SLOWEST_GAIN * (FASTEST_GAIN / SLOWEST_GAIN) ** search.random.next();
    while (!pool.empty && search.budget.stepsSpent < until && !search.budget.exhausted) {
      const at = search.random.below(loads.length);
      loads[at] = { bin: loads[at].bin, spots: search.refill(loads[at].spots, rooms[at], pool) };
      if (++this.moves % loads.length > 0) continue;
      this.keepIfBest();
      this.reweigh(gain);
    }
    this.keepIfBest();
    return pool.empty;
  }

  /** The fullest that the sheets have been. */
  plan(): Plan {
    const { problem, budget } = this.search;
    for (const { spots } of this.best) budget.spend(2 + spots.length);
    return planOf(
      problem,
      this.best.map((load) => settle(load, problem)),
    );
  }

  private keepIfBest(): void {
    const { kinds, counts } = this.pool;
    let left = 0;
    for (const kind of kinds) left += counts[kind] * this.baseValues[kind];
    if (left >= this.leastLeft) return;
    this.leastLeft = left;
    this.best = [...this.loads];
  }

  private reweigh(gain: number): void {
    const { values, budget } = this.search;
    const { baseValues } = this;
    for (const kind of this.pool.kinds) values[kind] += gain * baseValues[kind];
    for (let kind = 0; kind < values.length; kind++)
      values[kind] += DECAY * (baseValues[kind] - values[kind]);
    budget.spend(values.length >> 8);
  }
}
