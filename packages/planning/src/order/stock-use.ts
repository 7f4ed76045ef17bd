import { type Job, type Layout, stockOf, usedLength } from '@offcut/model';

/** How much of one item of stock a layout takes. */
export interface StockUse {
  readonly stock: string;
  readonly pieces: number;
  /** Metres of a roll, or else pieces. A price is for one of these. */
  readonly amount: number;
}

export function stockUses(job: Job, { sheets }: Pick<Layout, 'sheets'>): StockUse[] {
  const uses = new Map<string, StockUse>();
  for (const sheet of sheets) {
    const { pieces = 0, amount = 0 } = uses.get(sheet.stock) ?? {};
    const each = stockOf(job, sheet.stock).kind === 'roll' ? usedLength(job, sheet) / 1000 : 1;
    uses.set(sheet.stock, {
      stock: sheet.stock,
      pieces: pieces + sheet.repeat,
      amount: amount + sheet.repeat * each,
    });
  }
  return [...uses.values()];
}
