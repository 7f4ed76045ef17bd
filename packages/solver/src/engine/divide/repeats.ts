// An order with many copies of its parts as one fraction of it, which is nested once and repeated, and a rest.
import { type Job, netArea, type Part, placedCounts, type Stock, usedLength } from '@offcut/model';
import { sum } from '../../problem/counts.ts';
import type { Plan } from '../../problem/plan.ts';
import type { Catalog } from '../../problem/shapes/catalog.ts';
import { isEndless } from '../../problem/supply.ts';
import type { Tuning } from '../tuning.ts';

const areaOf = (parts: readonly Part[]): number => sum(parts.map((part) => part.quantity * netArea(part)));

/** The job with other quantities, and without its fillers. */
function withQuantities(
  job: Job,
  ofPart: (part: Part) => number,
  ofStock: (stock: Stock, held: number) => number,
): Job {
  const stock = job.stock.map((one) =>
    one.quantity === undefined || isEndless(one) ? one : { ...one, quantity: ofStock(one, one.quantity) },
  );
  return {
    ...job,
    parts: job.parts
      .map((part) => ({ ...part, quantity: ofPart(part) }))
      .filter((part) => !part.filler && part.quantity > 0),
    stock: stock.filter(({ quantity }) => quantity !== 0),
  };
}

export const fractionOf = (job: Job, repeat: number): Job =>
  withQuantities(
    job,
    (part) => Math.floor(part.quantity / repeat),
    (_, held) => Math.floor(held / repeat),
  );

/** What is left of the job once these sheets are cut. */
export function restOf(job: Job, sheets: Plan): Job {
  const placed = placedCounts(sheets);
  const used = ({ id }: Stock): number => sum(sheets.map((sheet) => (sheet.stock === id ? sheet.repeat : 0)));
  return withQuantities(
    job,
    (part) => part.quantity - (placed.get(part.id) ?? 0),
    (stock, held) => held - used(stock),
  );
}

/** The most repeats that leave the fraction enough of the stock, and the number that makes it a good size to search. */
function rangeOf(
  { job, capacity }: Catalog,
  parts: readonly Part[],
  tuning: Tuning['repeats'],
): [number, number] {
  const [first] = job.stock;
  const [copies, area] = [sum(parts.map((part) => part.quantity)), areaOf(parts)];
  if (first.kind === 'roll' && isEndless(first)) {
    const wish = copies / Math.max(tuning.parts, (tuning.length * first.width) / Math.sqrt(area / copies));
    return [wish < tuning.leastOnRoll ? 1 : 1.7 * wish, wish];
  }
  const largest = Math.max(...job.stock.map(({ id }) => capacity(id)));
  const held = Math.max(...job.stock.map(({ quantity = Infinity }) => quantity));
  const most = Math.min(area / largest / tuning.leastSheets, held);
  return [Math.min(most, (1.7 * copies) / tuning.parts), Math.min(most, copies / tuning.parts)];
}

/** How often a fraction of the job is best repeated: 1 if it is small enough to search whole, or does not divide. */
export function repeatsFor(catalog: Catalog, tuning: Tuning['repeats']): number {
  const { job } = catalog;
  if (job.fill || job.pinned?.length) return 1;
  const parts = job.parts.filter(
    (part) => !part.filler && job.stock.some(({ id }) => catalog.mayFit(part.id, id)),
  );
  if (parts.length === 0) return 1;
  const [most, wish] = rangeOf(catalog, parts, tuning);
  const total = areaOf(parts);
  const covered = (repeat: number): number =>
    sum(parts.map((part) => (part.quantity - (part.quantity % repeat)) * netArea(part))) / total;
  for (let around = wish; around >= 1.5; around /= 2) {
    const highest = Math.floor(Math.min(most, 1.7 * around));
    let best = highest;
    for (let repeat = highest - 1; repeat >= Math.max(2, 0.6 * around, highest - tuning.mostTried); repeat--)
      if (covered(repeat) > covered(best) + 1e-9) best = repeat;
    if (best > 1 && covered(best) >= tuning.repeatedShare) return best;
  }
  return 1;
}

/** The fraction's sheets that are worth repeating. The last is not, unless it is full. */
export function repeatedSheets(
  catalog: Catalog,
  plan: Plan,
  repeat: number,
  tuning: Tuning['repeats'],
): Plan {
  const { job } = catalog;
  const last = plan.at(-1);
  const stock = last && catalog.stock(last.stock);
  const keepsLast =
    !last ||
    !stock ||
    isEndless(stock) ||
    (stock.kind !== 'shape' && usedLength(job, last) >= tuning.fullFrom * catalog.room(stock.id).maxX);
  return plan.slice(0, keepsLast ? undefined : -1).map((sheet) => ({ ...sheet, repeat }));
}

/** Sheets as one plan. On an endless roll that is one marker, with the others laid end to end. */
export function joined(job: Job, sheets: Plan): Plan {
  if (!isEndless(job.stock[0]) || sheets.length === 0) return sheets;
  let shift = 0;
  const placements = sheets.flatMap((sheet) => {
    const pitch = usedLength(job, sheet) - 2 * job.margin + job.spacing;
    const from = shift;
    shift += sheet.repeat * pitch;
    return Array.from({ length: sheet.repeat }, (_, index) =>
      sheet.placements.map((placement) => ({ ...placement, x: placement.x + from + index * pitch })),
    ).flat();
  });
  return [{ stock: job.stock[0].id, repeat: 1, placements }];
}
