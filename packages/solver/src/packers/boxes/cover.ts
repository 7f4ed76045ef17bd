// Column generation, after Gilmore and Gomory: the relaxation prices the rectangles, and sheets are refilled at those
// prices until none pays.
import type { Load, Spot } from './plan.ts';
import { Pool } from './pool.ts';
import type { Bin } from './problem.ts';
import { type Column, Relaxation } from './relaxation.ts';
import type { SheetSearch } from './sheet-search.ts';

/** How much of the last prices is kept, since fresh ones swing widely. */
const SMOOTHING = 0.5;
/** A rectangle that the relaxation gets for nothing is still worth this share of its area's price. */
const LEAST_VALUE = 1e-3;
/** One round refills each sheet in use so often. */
const REFILLS = 4;
/** A sheet is kept if it is within this share of paying, since it may pay at later prices. */
const NEARLY = 0.02;

interface Pattern extends Column, Load {}

/** The known ways to fill a sheet with some of the wanted rectangles, and the best mix of them. */
export class Cover {
  readonly relaxation: Relaxation<Pattern>;
  /** The wanted kinds, and the row of each. */
  private readonly kinds: readonly number[];
  private readonly rows: ReadonlyMap<number, number>;
  private readonly known = new Set<string>();
  private readonly areaPrice: number;

  /** `wanted` is by kind. The loads are cut down to it. The search's values become the smoothed prices. */
  constructor(
    private readonly search: SheetSearch,
    private readonly bins: readonly Bin[],
    private readonly wanted: readonly number[],
    loads: readonly Load[],
  ) {
    const { budget, random } = search;
    this.kinds = [...wanted.keys()].filter((kind) => wanted[kind] > 0);
    this.rows = new Map(this.kinds.map((kind, row) => [kind, row]));
    this.areaPrice = Math.min(...bins.map(({ cost, length, width }) => cost / (length * width)));
    const penalty = 2 * Math.max(...bins.map(({ cost }) => cost));
    this.relaxation = new Relaxation(
      this.kinds.map((kind) => wanted[kind]),
      penalty,
      budget,
      random,
    );
    for (const { bin, spots } of loads)
      if (bins.includes(bin)) this.add({ bin, spots: atMost(wanted, spots) });
    this.relaxation.solve();
  }

  /** One round: looks for sheets that pay at today's prices, and solves again. */
  improve(): void {
    const { search, relaxation } = this;
    const { values, problem, random } = search;
    for (const [row, kind] of this.kinds.entries()) {
      const price =
        Math.max(0, relaxation.prices[row]) + LEAST_VALUE * this.areaPrice * problem.kinds[kind].area;
      values[kind] = SMOOTHING * values[kind] + (1 - SMOOTHING) * price;
    }
    const pool = new Pool(this.wanted);
    const fresh = this.bins.map((bin): Load => ({ bin, spots: [] }));
    for (const load of [...relaxation.used.map(({ column }) => column), random.pick(fresh)]) {
      let { spots } = load;
      if (spots.length > 0) pool.addAll(spots, -1);
      else spots = search.packer.fillGreedily(load.bin, pool, true);
      for (let refill = 0; refill < REFILLS && spots.length > 0; refill++) {
        spots = search.refill(spots, load.bin, pool);
        if (spots !== load.spots) this.add({ bin: load.bin, spots }, NEARLY);
      }
      pool.addAll(spots, 1);
    }
    relaxation.solve();
  }

  private add({ bin, spots }: Load, mostExcess = Infinity): void {
    const rows = spots.map(({ footprint }) => this.rows.get(footprint.kind) ?? 0);
    const pattern = { bin, spots, rows, cost: bin.cost };
    if (rows.length === 0 || this.relaxation.excess(pattern) > mostExcess * bin.cost) return;
    const key = `${this.bins.indexOf(bin)}:${rows.sort((a, b) => a - b)}`;
    this.search.budget.spend(1);
    if (this.known.has(key)) return;
    this.known.add(key);
    this.relaxation.columns.push(pattern);
  }
}

/** The spots without those beyond the wanted count of their kind. */
export function atMost(wanted: readonly number[], spots: readonly Spot[]): readonly Spot[] {
  const counts = new Map<number, number>();
  const kept = spots.filter(({ footprint: { kind } }) => {
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    return (counts.get(kind) ?? 0) <= wanted[kind];
  });
  return kept.length < spots.length ? kept : spots;
}
