import { boxLength, boxWidth } from '@offcut/geometry';
import { InputError, type Job, type Layout, type Stock, stockBounds, stockOf } from '@offcut/model';
import { asStock } from './as-stock.ts';
import { leftover } from './leftover.ts';

export interface RemnantOptions {
  /** Material is kept where a square of this side fits. The default is a tenth of the stock's shorter side. */
  readonly minSide?: number;
}

/** As shares of the stock's shorter side. The cut takes some width even where parts may touch. */
const DEFAULT_SIDE = 0.1;
const LEAST_KERF = 2e-4;

/** What is left of a layout's sheets and hides, as stock for another job. A roll leaves none. */
export function remnantsOf(job: Job, layout: Layout, { minSide }: RemnantOptions = {}): Stock[] {
  if (minSide !== undefined && !(minSide > 0)) {
    throw new InputError(`The least side of a remnant is ${minSide}. Give a length above 0.`);
  }
  const taken = new Set(job.stock.map(({ id }) => id));
  const numbers = new Map<string, number>();
  const freshId = (source: string): string => {
    const number = (numbers.get(source) ?? 0) + 1;
    numbers.set(source, number);
    const id = `${source}-remnant-${number}`;
    return taken.has(id) ? freshId(source) : id;
  };

  return layout.sheets.flatMap(({ stock: id, repeat, placements }) => {
    const stock = stockOf(job, id);
    if (stock.kind === 'roll') return [];
    const bounds = stockBounds(stock);
    const shorterSide = Math.min(boxLength(bounds), boxWidth(bounds));
    const limits = {
      minSide: minSide ?? DEFAULT_SIDE * shorterSide,
      clearance: Math.max(job.spacing, LEAST_KERF * shorterSide),
    };
    if (limits.minSide > shorterSide) return [];
    return leftover(job, stock, placements, limits).map((piece) =>
      asStock(piece, stock, freshId(id), repeat),
    );
  });
}
