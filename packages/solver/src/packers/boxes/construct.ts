import { memoize } from '@offcut/model';
import { areaOf, isBetter, type Load, type Plan, planOf, type Spot } from './plan.ts';
import { Pool } from './pool.ts';
import { type Bin, type Kind, kindFits } from './problem.ts';
import type { SheetSearch } from './sheet-search.ts';
import { stripPattern } from './strips.ts';

/** How many stocks are tried for each sheet, cheapest by area first. */
const STOCKS_TRIED = 4;

const stripPatterns = memoize((_kind: Kind) => new Map<Bin, readonly Spot[]>());

/** Where one kind has all but filled a sheet, its best pattern of strips may hold more. */
function orStrips(search: SheetSearch, bin: Bin, pool: Pool, spots: readonly Spot[]): readonly Spot[] {
  const { problem, budget } = search;
  const { kind } = spots[0].footprint;
  const own = spots.filter(({ footprint }) => footprint.kind === kind);
  if (own.length < 3 || pool.counts[kind] === 0 || areaOf(own) < 0.75 * areaOf(spots)) return spots;
  const known = stripPatterns(problem.kinds[kind]);
  const pattern = known.get(bin) ?? stripPattern(problem.kinds[kind], bin, problem.rounding, budget);
  known.set(bin, pattern);
  const strips = pattern.slice(0, own.length + pool.counts[kind]);
  if (search.valueOf(strips) <= search.valueOf(spots)) return spots;
  pool.addAll(spots, 1);
  pool.addAll(strips, -1);
  return strips;
}

/** Takes one sheet's rectangles out of the pool. */
export function fillSheet(search: SheetSearch, bin: Bin, pool: Pool, refills: number): readonly Spot[] {
  let spots: readonly Spot[] = search.packer.fillGreedily(bin, pool, refills > 0);
  if (refills > 0 && spots.length > 0 && !pool.empty) spots = orStrips(search, bin, pool, spots);
  for (let move = 0; move < refills && !pool.empty && !search.budget.exhausted; move++) {
    spots = search.refill(spots, bin, pool);
  }
  return spots;
}

/** How often the pool, which still holds the sheet's own rectangles, can supply the same sheet. */
function repeatsOf(spots: readonly Spot[], pool: Pool): number {
  const used = new Map<number, number>();
  for (const { footprint } of spots) used.set(footprint.kind, (used.get(footprint.kind) ?? 0) + 1);
  let repeats = Infinity;
  for (const [kind, count] of used) repeats = Math.min(repeats, Math.floor(pool.counts[kind] / count));
  return repeats;
}

/** Sets aside the kinds that no stock is left for, and says whether there were any. */
function dropMisfits({ problem }: SheetSearch, pool: Pool, bins: readonly Bin[]): boolean {
  const misfits = pool.kinds.filter((kind) => !bins.some((bin) => kindFits(problem.kinds[kind], bin)));
  for (const kind of misfits) pool.add(kind, -pool.counts[kind]);
  return misfits.length > 0;
}

/** Fills one sheet after another, each of the stock that gives the most value for its cost. */
export function construct(search: SheetSearch, refills: number): Plan {
  const { problem, random } = search;
  const pool = new Pool(problem.kinds.map(({ count }) => count));
  const prices = new Map(
    problem.bins.map((bin) => [bin, bin.cost * (refills > 0 ? 1 + random.next() ** 3 / 4 : 1)]),
  );
  const price = (bin: Bin): number => (prices.get(bin) ?? 0) + 1e-100;
  const areaPrice = (bin: Bin): number => price(bin) / (bin.length * bin.width);
  const inStock = new Map(
    problem.bins.toSorted((a, b) => areaPrice(a) - areaPrice(b)).map((bin) => [bin, bin.quantity]),
  );
  const loads: Load[] = [];
  let spent = 0;
  /** The cheapest way seen to finish with one more sheet, which the best value for cost may pass over. */
  let finish: { after: number; load: Load; cost: number } | undefined;

  while (!pool.empty && !(refills > 0 && search.budget.exhausted)) {
    let best: Load | undefined;
    let bestWorth = 0;
    let tried = 0;
    for (const bin of inStock.keys()) {
      if (tried >= STOCKS_TRIED && pool.kinds.length > 64) break;
      const spots = fillSheet(search, bin, pool, tried < STOCKS_TRIED ? refills : 0);
      if (pool.empty && spent + bin.cost < (finish?.cost ?? Infinity)) {
        finish = { after: loads.length, load: { bin, spots }, cost: spent + bin.cost };
      }
      pool.addAll(spots, 1);
      if (spots.length > 0) tried++;
      const worth = search.valueOf(spots) / price(bin);
      if (worth > bestWorth) [best, bestWorth] = [{ bin, spots }, worth];
    }
    if (!best) {
      if (dropMisfits(search, pool, [...inStock.keys()])) continue;
      break;
    }
    const left = inStock.get(best.bin) ?? 0;
    // The last repeat is chosen afresh, so that other ways to finish are seen.
    const repeats = Math.min(left, Math.max(1, repeatsOf(best.spots, pool) - 1));
    for (let copy = 0; copy < repeats; copy++) loads.push(best);
    pool.addAll(best.spots, -repeats);
    spent += repeats * best.bin.cost;
    if (left > repeats) inStock.set(best.bin, left - repeats);
    else inStock.delete(best.bin);
  }
  const plan = planOf(problem, loads);
  const shortcut = finish && planOf(problem, [...loads.slice(0, finish.after), finish.load]);
  return shortcut && isBetter(shortcut, plan) ? shortcut : plan;
}
