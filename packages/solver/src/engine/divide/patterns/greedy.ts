import type { Meter } from '../../../packers/lattice/effort.ts';
import { type Cut, type Order, worth } from './order.ts';
import type { Strips } from './strips.ts';

/** Patterns for what some cuts leave over: again and again the best value for money, as often as it is needed. */
export function coverRest(
  order: Order,
  strips: Strips,
  cuts: readonly Cut[],
  values: readonly number[],
  meter: Meter,
): Cut[] {
  let wanted = order.demandAfter(cuts).map((count) => Math.max(0, count));
  const supply = order.supplyAfter(cuts);
  const added: Cut[] = [];
  while (wanted.some((count) => count > 0)) {
    const [best] = supply
      .flatMap((held, stock) => (held > 0 ? [strips.best(stock, values, wanted, meter)] : []))
      .map((pattern) => ({ pattern, rate: worth(pattern.counts, values) / order.costs[pattern.stock] }))
      .sort((a, b) => b.rate - a.rate);
    if (!(best?.rate > 0)) break;
    const { pattern } = best;
    const needed = pattern.counts.map((count, part) =>
      count > 0 ? Math.floor(wanted[part] / count) : Infinity,
    );
    const repeat = Math.min(supply[pattern.stock], ...needed);
    added.push({ pattern, repeat });
    supply[pattern.stock] -= repeat;
    wanted = wanted.map((count, part) => count - repeat * pattern.counts[part]);
  }
  return added;
}
