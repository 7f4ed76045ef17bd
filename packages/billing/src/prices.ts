import type { Prices } from '@offcut/runtime';

/** Below any real fraction of a cent, and above the error of floating point. */
const ROUNDING = 1e-7;

/** The base fee and the solver time, rounded up to a whole cent. */
export function priceOf(prices: Omit<Prices, 'currency'>, solverSeconds: number): number {
  return prices.baseCents + Math.max(0, Math.ceil((prices.centsPerMinute * solverSeconds) / 60 - ROUNDING));
}

export const money = (cents: number, currency: string): string =>
  new Intl.NumberFormat('en', { style: 'currency', currency }).format(cents / 100);
