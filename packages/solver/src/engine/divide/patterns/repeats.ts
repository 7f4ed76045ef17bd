import { stockArea } from '@offcut/model';
import {
  type Constraint,
  minimize,
  type Optimum,
  type Program,
  type Term,
} from '../../../packers/linear-program.ts';
import type { Budget } from '../../../run/budget.ts';
import type { Cut, Order, Pattern } from './order.ts';
import { covering } from './pool.ts';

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

const atMost = (bound: number, ...terms: Term[]): Constraint => ({ terms, sense: '<=', bound });

const remnantValue = ({ stock, tuning }: Order): number =>
  stock.length > 1 ? tuning.remnantValue.mixed : tuning.remnantValue.oneStock;

/** The last sheet takes `kn` copies of part n, and `fn` is how full it is if it is of stock n. */
function leastCost(order: Order, patterns: readonly Pattern[], { footprints, fill }: LastSheet): Program {
  const { objective, demand, supply } = covering(order, patterns);
  const remnant = remnantValue(order);
  const largest = Math.max(...order.stock.map(stockArea));
  const lasts = order.stock.map((_, stock) => `l${stock}`);
  return {
    objective: [
      ...objective,
      ...order.costs.flatMap((cost, stock): Term[] => [
        [lasts[stock], cost * (1 - remnant)],
        [`f${stock}`, cost * remnant],
      ]),
    ],
    constraints: [
      ...demand.map((row, part): Constraint => ({ ...row, terms: [...row.terms, [`k${part}`, 1]] })),
      ...supply,
      ...lasts.map((last, stock) => atMost(0, [`f${stock}`, 1], [last, -fill])),
      atMost(1, ...lasts.map((last): Term => [last, 1])),
      atMost(
        0,
        ...footprints.map((area, part): Term => [`k${part}`, Math.min(2, area / largest)]),
        ...order.stock.map((one, stock): Term => [`f${stock}`, -stockArea(one) / largest]),
      ),
    ],
    integers: patterns.map((_, index) => `x${index}`),
    binaries: lasts,
  };
}

/** The same program with a price on each pattern, `yn` being 1 if pattern n is cut at all. */
function withFewPatterns(
  order: Order,
  patterns: readonly Pattern[],
  program: Program,
  { value }: Optimum,
): Program {
  const price = ({ stock }: Pattern): number =>
    order.tuning.patternPrice * remnantValue(order) * order.costs[stock];
  const start = new Map(patterns.map((_, index) => [`y${index}`, Number(value(`x${index}`) > 0.5)]));
  return {
    objective: [
      ...program.objective,
      ...patterns.map((pattern, index): Term => [`y${index}`, price(pattern)]),
    ],
    constraints: [
      ...program.constraints,
      ...patterns.map((pattern, index) =>
        atMost(0, [`x${index}`, 1], [`y${index}`, -mostRepeats(order, pattern)]),
      ),
    ],
    integers: program.integers,
    binaries: [...(program.binaries ?? []), ...start.keys()],
    start: (name) => start.get(name) ?? value(name),
  };
}

/**
 * How often to cut each pattern, by integer programming: for the least cost, and then from there for fewer
 * patterns, which is too weak a program to solve from nothing. Gives both answers, the second first.
 */
export async function chooseRepeats(
  order: Order,
  patterns: readonly Pattern[],
  last: LastSheet,
  budget: Budget,
): Promise<Cut[][]> {
  const cutsOf = ({ value }: Optimum): Cut[] =>
    patterns
      .map((pattern, index) => ({ pattern, repeat: Math.round(value(`x${index}`)) }))
      .filter(({ repeat }) => repeat > 0);
  const program = leastCost(order, patterns, last);
  const cheapest = await minimize(program, budget.portion(0.7));
  if (!cheapest) return [];
  const simplest = budget.exhausted
    ? undefined
    : await minimize(withFewPatterns(order, patterns, program, cheapest), budget);
  return simplest ? [cutsOf(simplest), cutsOf(cheapest)] : [cutsOf(cheapest)];
}
