import { stockArea } from '@offcut/model';
import type { Budget } from '../budget.ts';
import type { Cut, Order, Pattern } from './order.ts';
import { covering } from './pool.ts';
import { type Constraint, minimize, type Term } from './program.ts';

/** What a short last sheet can save, as a share of its cost: enough to break ties, and no more. */
const REMNANT_VALUE = { oneStock: 0.2, mixed: 0.03 };
/** One more pattern has to shorten the last sheet by this share of it. */
export const PATTERN_PRICE = 0.1;

/** A last sheet that is nested afterward, with whatever the patterns leave over. */
export interface LastSheet {
  /** The area that a copy of each part is expected to take on it. */
  readonly footprints: readonly number[];
  /** The share of it that they may take. 0 for no last sheet. */
  readonly fill: number;
}

/** Cutting a pattern more often than this adds only surplus. */
function mostRepeats({ demand, supply }: Order, { stock, counts }: Pattern): number {
  const needed = counts.map((count, part) => (count > 0 ? Math.ceil(demand[part] / count) : 0));
  return Math.min(supply[stock], Math.max(...needed));
}

/**
 * How often to cut each pattern, by integer programming. Pattern n is used if `yn` is 1. The last sheet takes
 * `kn` copies of part n, and `fn` is how full it is if it is of stock n.
 */
export async function chooseRepeats(
  order: Order,
  patterns: readonly Pattern[],
  { footprints, fill }: LastSheet,
  budget: Budget,
): Promise<Cut[] | undefined> {
  const { objective, demand, supply } = covering(order, patterns);
  const remnant = order.stock.length > 1 ? REMNANT_VALUE.mixed : REMNANT_VALUE.oneStock;
  const largest = Math.max(...order.stock.map(stockArea));
  const atMost = (bound: number, ...terms: Term[]): Constraint => ({ terms, sense: '<=', bound });
  const used = patterns.map((_, index) => `y${index}`);
  const lasts = order.stock.map((_, stock) => `l${stock}`);
  const program = {
    objective: [
      ...objective,
      ...patterns.map(
        ({ stock }, index): Term => [used[index], PATTERN_PRICE * remnant * order.costs[stock]],
      ),
      ...order.costs.flatMap((cost, stock): Term[] => [
        [lasts[stock], cost * (1 - remnant)],
        [`f${stock}`, cost * remnant],
      ]),
    ],
    constraints: [
      ...demand.map((row, part): Constraint => ({ ...row, terms: [...row.terms, [`k${part}`, 1]] })),
      ...supply,
      ...patterns.map((pattern, index) =>
        atMost(0, [`x${index}`, 1], [used[index], -mostRepeats(order, pattern)]),
      ),
      ...lasts.map((last, stock) => atMost(0, [`f${stock}`, 1], [last, -fill])),
      atMost(1, ...lasts.map((last): Term => [last, 1])),
      atMost(
        0,
        ...footprints.map((area, part): Term => [`k${part}`, Math.min(2, area / largest)]),
        ...order.stock.map((one, stock): Term => [`f${stock}`, -stockArea(one) / largest]),
      ),
    ],
    integers: patterns.map((_, index) => `x${index}`),
    binaries: [...used, ...lasts],
  };
  const optimum = await minimize(program, budget);
  const cuts = patterns.map((pattern, index) => ({
    pattern,
    repeat: Math.round(optimum?.value(`x${index}`) ?? 0),
  }));
  return optimum && cuts.filter(({ repeat }) => repeat > 0);
}
