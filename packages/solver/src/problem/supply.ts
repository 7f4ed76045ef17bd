// How much there is of a job's stock.
import type { Stock } from '@offcut/model';

export const isEndless = (stock: Stock): boolean => stock.kind === 'roll' && stock.maxLength === undefined;

/** How many sheets or markers of it a layout may use. An endless roll gives one. */
export const supplyOf = (stock: Stock): number => (isEndless(stock) ? 1 : (stock.quantity ?? Infinity));

export const canRunOut = (stock: Stock): boolean => stock.quantity !== undefined && !isEndless(stock);
