import { InputError, quote } from '@offcut/model';
import { Amounts, amount } from '../reports/pdf/amounts.ts';
import { isImperial } from './label-sizes.ts';
import type { PaperOptions } from './options.ts';

export const KILOGRAMS_PER_POUND = 0.45359237;

export function checkedCurrency(currency: string | undefined): string | undefined {
  if (currency === undefined || /^[a-z]{3}$/i.test(currency)) return currency?.toUpperCase();
  throw new InputError(`${quote(currency)} is not a currency. Give its three letters, such as EUR or USD.`);
}

/** The report's figures, and money and weight too. What is not known is a dash. */
export class PricedAmounts extends Amounts {
  private readonly format: Intl.NumberFormat;

  constructor({ unit = 'mm', currency }: PaperOptions) {
    super(unit);
    const code = checkedCurrency(currency);
    const places = { minimumFractionDigits: 2, maximumFractionDigits: 4 };
    this.format = new Intl.NumberFormat('en', {
      ...places,
      ...(code && { style: 'currency', currency: code }),
    });
  }

  money(cents: number | null): string {
    return cents === null ? '–' : this.format.format(cents / 100).replaceAll(',', '\u202f');
  }

  /** Of one copy. A price below 1 keeps fractions of a cent, which add up over many copies. */
  each(cents: number, quantity: number): string {
    const exact = cents / quantity;
    return this.money(exact < 100 ? exact : Math.round(exact));
  }

  weight(kilograms: number | null): string {
    if (kilograms === null) return '–';
    return isImperial(this.unit)
      ? `${amount(kilograms / KILOGRAMS_PER_POUND)} lb`
      : `${amount(kilograms)} kg`;
  }
}
