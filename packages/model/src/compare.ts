import type { Job } from './job.ts';
import type { Layout, Sheet } from './layout.ts';
import { addCount, placedCounts, stockOf } from './lookup.ts';
import { netArea } from './net-area.ts';
import { stockBounds, stockCost } from './stock.ts';
import { usedLength } from './used-length.ts';

/** Figures that differ by less than this share differ only by rounding. */
const SAME = 1e-9;

function spent(job: Job, sheet: Sheet): number {
  const stock = stockOf(job, sheet.stock);
  return sheet.repeat * (stock.kind === 'roll' ? usedLength(job, sheet) : stockCost(stock));
}

/** A job that fills its stock means to use up what is limited, and the whole of every marker that it starts. */
function spentToFill(job: Job, sheet: Sheet): number {
  const stock = stockOf(job, sheet.stock);
  if (stock.kind !== 'roll') return stock.quantity === undefined ? spent(job, sheet) : 0;
  if (stock.maxLength === undefined) return spent(job, sheet);
  return stock.quantity === undefined ? sheet.repeat * stock.maxLength : 0;
}

function lastLength(job: Job, { sheets }: Layout): number {
  const last = sheets.at(-1);
  return last ? usedLength(job, last) - stockBounds(stockOf(job, last.stock)).minX : 0;
}

/** What decides between layouts, weightiest first. Less is better. */
function aims(job: Job, layout: Layout): number[] {
  const placed = placedCounts(layout.sheets);
  const missingArea = new Map<number, number>();
  const area = { required: 0, filler: 0 };
  for (const part of job.parts) {
    const count = placed.get(part.id) ?? 0;
    area[part.filler ? 'filler' : 'required'] += count * netArea(part);
    if (part.filler) continue;
    addCount(missingArea, part.priority ?? 0, Math.max(0, part.quantity - count) * netArea(part));
  }
  const total = (price: typeof spent): number => layout.sheets.reduce((sum, s) => sum + price(job, s), 0);
  return [
    ...[...missingArea].sort(([a], [b]) => b - a).map(([, missing]) => missing),
    ...(job.fill ? [total(spentToFill), -area.required] : []),
    total(spent),
    lastLength(job, layout),
    -area.filler,
    layout.sheets.length,
  ];
}

/** Negative if `a` is the better layout, positive if `b` is, and 0 if they are as good as each other. */
export function compareLayouts(job: Job, a: Layout, b: Layout): number {
  const [ours, theirs] = [aims(job, a), aims(job, b)];
  for (const [rank, value] of ours.entries()) {
    const lead = value - theirs[rank];
    if (Math.abs(lead) > SAME * Math.max(Math.abs(value), Math.abs(theirs[rank]))) return Math.sign(lead);
  }
  return 0;
}
