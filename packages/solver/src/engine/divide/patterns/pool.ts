import { stockArea } from '@offcut/model';
import { type Constraint, minimize, type Term } from '../../../packers/linear-program.ts';
import type { Budget } from '../../../run/budget.ts';
import { type Cut, type Order, type Pattern, worth } from './order.ts';

/** Leaving a part out costs this many times the stock that it covers. */
const SHORTFALL = 200;
/** And the highest priority this many times more than the lowest. */
const PRIORITY_RANGE = 1000;

/** The cheapest way to meet the demand if patterns could be cut a fraction of a time. */
export interface Relaxation {
  readonly cost: number;
  readonly cuts: readonly Cut[];
  /** What one more copy of each part would cost. Never quite 0, so that waste is filled with something. */
  readonly prices: readonly number[];
  /** How much more a pattern costs than its parts are worth. Negative if it would lower the cost. */
  loss(pattern: Pattern): number;
}

/** The price of leaving out one copy of each part. */
export function shortfallPrices({ parts, areas, stock, costs }: Order): number[] {
  const dearestArea = Math.max(...stock.map((one, index) => costs[index] / stockArea(one)));
  const ranks = [...new Set(parts.map((part) => part.priority ?? 0))].sort((a, b) => a - b);
  return parts.map((part, index) => {
    const rank = ranks.indexOf(part.priority ?? 0) / Math.max(1, ranks.length - 1);
    return SHORTFALL * dearestArea * areas[index] * PRIORITY_RANGE ** rank;
  });
}

/** Cost, demand and supply. Pattern n is cut `xn` times, and `un` copies of part n are left out. */
export function covering(
  order: Order,
  patterns: readonly Pattern[],
): { objective: Term[]; demand: Constraint[]; supply: Constraint[] } {
  const across = (factor: (pattern: Pattern) => number): Term[] =>
    patterns.map((pattern, index): Term => [`x${index}`, factor(pattern)]).filter(([, value]) => value !== 0);
  return {
    objective: [
      ...across(({ stock }) => order.costs[stock]),
      ...shortfallPrices(order).map((price, part): Term => [`u${part}`, price]),
    ],
    demand: order.demand.map((bound, part) => ({
      terms: [...across(({ counts }) => counts[part]), [`u${part}`, 1]],
      sense: '>=',
      bound,
    })),
    // `ln` is 1 if the last sheet is of stock n.
    supply: order.supply.map((held, stock) => ({
      terms: [...across((pattern) => Number(pattern.stock === stock)), [`l${stock}`, 1]],
      sense: '<=',
      bound: Math.min(held, 1e9),
    })),
  };
}

const holdsAllOf = (a: Pattern, b: Pattern): boolean =>
  a.stock === b.stock && a.counts.every((count, part) => count >= b.counts[part]);

/** The patterns known so far. One that holds everything another does replaces it. */
export class Pool {
  patterns: readonly Pattern[] = [];

  constructor(private readonly order: Order) {}

  /** True if the pattern is new. */
  add(pattern: Pattern): boolean {
    if (pattern.counts.every((count) => count === 0)) return false;
    if (this.patterns.some((known) => holdsAllOf(known, pattern))) return false;
    this.patterns = [...this.patterns.filter((known) => !holdsAllOf(pattern, known)), pattern];
    return true;
  }

  async relax(budget: Budget): Promise<Relaxation | undefined> {
    const { order, patterns } = this;
    const { objective, demand, supply } = covering(order, patterns);
    const optimum = await minimize({ objective, constraints: [...demand, ...supply] }, budget);
    if (!optimum) return undefined;
    const duals = optimum.duals.slice(0, demand.length);
    const cheapestArea = Math.min(
      ...order.stock.map((stock, index) => order.costs[index] / stockArea(stock)),
    );
    return {
      cost: optimum.objective,
      cuts: patterns
        .map((pattern, index) => ({ pattern, repeat: optimum.value(`x${index}`) }))
        .filter(({ repeat }) => repeat > 1e-7),
      prices: duals.map((dual, part) => Math.max(dual, 1e-4 * cheapestArea * order.areas[part])),
      loss: ({ stock, counts }) =>
        order.costs[stock] - optimum.duals[demand.length + stock] - worth(counts, duals),
    };
  }
}
