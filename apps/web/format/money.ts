import { readDecimal } from '@offcut/model';
import { LOCALE } from './numbers.ts';

/** A price by the minute may have fractions of a cent. */
export function moneyFormat(currency: string): (cents: number) => string {
  const format = new Intl.NumberFormat(LOCALE, {
    style: 'currency',
    currency,
    minimumFractionDigits: 2,
    maximumFractionDigits: 4,
    signDisplay: 'negative',
  });
  return (cents) => format.format(cents / 100).replace('-', '−');
}

export const centsText = (cents: number): string => (cents / 100).toFixed(2);

export function parseCents(text: string): number | undefined {
  const amount = /[.,]\d{3}/.test(text) ? undefined : readDecimal(text);
  return amount === undefined ? undefined : Math.round(100 * amount);
}
