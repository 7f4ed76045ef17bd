import { boxPolygon, type Shape } from '@offcut/geometry';
import { type Job, type Sheet, type Stock, stockBounds, stockOf, usedLength } from '@offcut/model';

/** A roll has no end of its own, so it is drawn `rollLength` long. */
export function stockShape(stock: Stock, rollLength: number): Shape {
  if (stock.kind === 'shape') return stock;
  const box = stockBounds(stock);
  return { outline: boxPolygon(stock.kind === 'roll' ? { ...box, maxX: rollLength } : box), holes: [] };
}

/** The material under a sheet's parts. */
export function sheetShape(job: Job, sheet: Sheet): Shape {
  const stock = stockOf(job, sheet.stock);
  if (stock.kind !== 'roll') return stockShape(stock, 0);
  return stockShape(stock, sheet.placements.length > 0 ? Math.max(usedLength(job, sheet), 0) : stock.width);
}

export const zonesOf = (stock: Stock) => (stock.kind === 'shape' ? stock.zones : []);

/** A job on such a roll has only ever one marker. */
export const isEndless = (stock: Stock): boolean => stock.kind === 'roll' && stock.maxLength === undefined;

const NOUNS = { sheet: 'sheet', roll: 'marker', shape: 'piece' } as const;

/** What people call one piece of a job's stock. */
export function sheetNoun({ stock }: Job): string {
  if (isEndless(stock[0])) return 'roll';
  return stock.every(({ kind }) => kind === stock[0].kind) ? NOUNS[stock[0].kind] : NOUNS.sheet;
}

/** Such as "Sheet 2". `index` counts from 0. */
export function sheetName(job: Job, index: number): string {
  if (isEndless(job.stock[0])) return 'Roll';
  const noun = sheetNoun(job);
  return `${noun[0].toUpperCase()}${noun.slice(1)} ${index + 1}`;
}
