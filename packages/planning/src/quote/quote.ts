import type { Warning } from '@offcut/model';
import type { MaterialName } from '../materials/material.ts';
import type { Destination } from '../order/order.ts';

/** How a shop prices its work. Whatever is left out is not charged. */
export interface QuoteTerms {
  /** For an hour of the machine. */
  readonly hourlyCents?: number;
  /** For each line. */
  readonly setupCents?: number;
  /** On all costs: 0.25 adds a quarter. */
  readonly markup?: number;
  /** Takes off the value of the remnants that are kept. */
  readonly creditsRemnants?: boolean;
  /** Takes off what the scrap fetches. */
  readonly creditsScrap?: boolean;
  /** Each line is also priced at these. */
  readonly quantities?: readonly number[];
}

/** Sums over all copies. Money is in whole cents. A figure is null where something that it needs is not known. */
export interface Amounts {
  readonly quantity: number;
  readonly placed: number;
  /** Kilograms. */
  readonly weight: number | null;
  /** Millimetres, of outlines and holes. */
  readonly cutLength: number;
  readonly markLength: number;
  readonly pierces: number;
  readonly machineSeconds: number | null;
  /** The share of the stock that was used, with its waste. A nest's lines add up to the price of that stock. */
  readonly sheetsCents: number | null;
  /** These two are taken off. */
  readonly remnantCents: number;
  readonly scrapCents: number;
  /** An estimate of the material for the copies that are not placed. */
  readonly toBuyCents: number | null;
  /** The four above, together. */
  readonly materialCents: number | null;
  readonly machineCents: number | null;
  readonly setupCents: number;
  /** Material, machine and set-up. */
  readonly costCents: number | null;
  readonly markupCents: number | null;
  /** What the customer pays. */
  readonly priceCents: number | null;
}

export interface QuotedLine extends Destination, Amounts {
  readonly id: string;
  readonly name: string;
  readonly material?: MaterialName;
  /** Of the part's box, in millimetres. */
  readonly length: number;
  readonly width: number;
  /** At the same cost for each copy, and one set-up. */
  readonly otherQuantities: readonly { readonly quantity: number; readonly priceCents: number }[];
}

export interface CustomerQuote {
  /** Absent for the lines that name none. */
  readonly customer?: string;
  readonly lines: readonly QuotedLine[];
  readonly total: Amounts;
}

export interface Quote {
  /** By material, and within one as they were ordered. */
  readonly lines: readonly QuotedLine[];
  readonly customers: readonly CustomerQuote[];
  readonly total: Amounts;
  /** What is missing for a figure. */
  readonly warnings: readonly Warning[];
}
