import { ROUNDING } from '@offcut/model/ranking';
import { fillSheet } from '../construct.ts';
import { type Supply, visitMixes } from '../mixes.ts';
import { areaOf, type Load, type Plan } from '../plan.ts';
import { Pool } from '../pool.ts';
import { type Bin, kindFits } from '../problem.ts';
import type { SheetSearch } from '../sheet-search.ts';
import type { Slot } from './attempt.ts';

/** At most so many sheets are exchanged at once. */
const MOST_EXCHANGED = 12;

interface Mix {
  readonly key: string;
  readonly counts: readonly number[];
  readonly promise: number;
  /** Present if the mix costs no less, so that this stock must end shorter. */
  readonly last?: Bin;
}

const total = (loads: readonly Load[], measure: (load: Load) => number): number =>
  loads.reduce((sum, load) => sum + measure(load), 0);

/** Proposes other mixes of stock that would beat a plan, those with the most room to spare first. */
export class Restock {
  /** The most area that a sheet of each stock has been seen to hold. */
  private readonly holds = new Map<Bin, number>();
  private readonly tries = new Map<string, number>();

  constructor(private readonly search: SheetSearch) {}

  /** Fills one sheet of each stock from the whole order, to learn what it holds. */
  survey(refills: number): void {
    const { problem, budget } = this.search;
    const pool = new Pool(problem.kinds.map(({ count }) => count));
    for (const bin of problem.bins) {
      if (budget.exhausted) return;
      const spots = fillSheet(this.search, bin, pool, refills);
      this.learn({ bin, spots });
      pool.addAll(spots, 1);
    }
  }

  /** The plan's sheets, with some exchanged for empty ones. `shorter` is what a last sheet must end within. */
  propose(plan: Plan, shorter: number): Slot[] | undefined {
    const { problem, random } = this.search;
    for (const load of plan.loads) this.learn(load);
    const shuffled = [...plan.loads];
    random.shuffle(shuffled);
    const mix = this.bestMix(plan, shuffled.slice(MOST_EXCHANGED), shorter);
    if (!mix) return undefined;
    this.tries.set(mix.key, (this.tries.get(mix.key) ?? 0) + 1);

    const fullestFirst = plan.loads
      .map((load) => ({ load, area: areaOf(load.spots) }))
      .sort((a, b) => b.area - a.area);
    return problem.bins.flatMap((bin, at) => {
      const present = fullestFirst.filter(({ load }) => load.bin === bin);
      return Array.from({ length: mix.counts[at] }, (_, copy) => ({
        bin,
        spots: present[copy]?.load.spots ?? [],
        limit: bin === mix.last && copy === mix.counts[at] - 1 ? Math.min(shorter, bin.length) : bin.length,
      }));
    });
  }

  private learn({ bin, spots }: Load): void {
    this.holds.set(bin, Math.max(this.holds.get(bin) ?? 0, areaOf(spots)));
  }

  private bestMix(plan: Plan, kept: readonly Load[], shorter: number): Mix | undefined {
    const { problem, random, budget } = this.search;
    const { bins } = problem;
    const countsOf = (loads: readonly Load[]): number[] =>
      bins.map((bin) => total(loads, (load) => Number(load.bin === bin)));
    const [keptCounts, present] = [countsOf(kept), countsOf(plan.loads).join()];
    // A better filling than any seen may exist, so each estimate is raised by chance, toward the whole area.
    const hope = random.next() ** 2;
    const supplies = bins.map((bin, at): Supply => {
      const seen = this.holds.get(bin) ?? 0;
      const holds = seen + hope * Math.min(seen / 4, bin.length * bin.width - seen);
      return { bin, quantity: bin.quantity - keptCounts[at], holds };
    });
    const area = total(plan.loads, ({ spots }) => areaOf(spots)) * (1 - ROUNDING);
    const keptHolds = supplies.reduce((sum, { holds }, at) => sum + keptCounts[at] * holds, 0);
    const price = plan.cost - total(kept, ({ bin }) => bin.cost);

    let best: Mix | undefined;
    const goal = { cost: price * (1 + ROUNDING), area: area - keptHolds };
    const { nodes } = visitMixes(supplies, goal, (added, cost, holds) => {
      const counts = added.map((count, at) => count + keptCounts[at]);
      const last =
        cost < price * (1 - ROUNDING) ? undefined : random.pick(supplies.filter((_, at) => counts[at] > 0));
      if (!last && cost >= price * (1 - ROUNDING)) return;
      if (last?.bin === plan.loads.at(-1)?.bin && counts.join() === present) return;
      const spare = holds - goal.area - (last ? last.holds * Math.max(0, 1 - shorter / last.bin.length) : 0);
      const key = `${counts} ${last?.bin.stock}`;
      // Each failure makes a mix less promising, so that all get their turn. Cost outranks length.
      const promise = ((spare / area + 0.02) * (last ? 0.2 : 1)) / (1 + (this.tries.get(key) ?? 0));
      if (spare < 0 || promise <= (best?.promise ?? 0) || !this.takesEveryKind(plan, counts)) return;
      best = { key, counts, promise, last: last?.bin };
    });
    budget.spend(20 + nodes + plan.loads.length * bins.length);
    return best;
  }

  private takesEveryKind({ loads }: Plan, counts: readonly number[]): boolean {
    const { bins, kinds } = this.search.problem;
    const taken = bins.filter((_, at) => counts[at] > 0);
    return loads.every(
      ({ bin, spots }) =>
        taken.includes(bin) ||
        spots.every(({ footprint }) => taken.some((other) => kindFits(kinds[footprint.kind], other))),
    );
  }
}
