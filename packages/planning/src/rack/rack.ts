import type { Stock } from '@offcut/model';
import type { Material, MaterialName } from '../materials/material.ts';

/** So many like pieces of stock, or a roll. */
export interface RackItem {
  /** The caller's own. It is only handed back. */
  readonly id?: string;
  /** Its `quantity` is what is free to use. At 0 it is still a size that can be bought. Its `cost` is not read. */
  readonly stock: Stock;
  readonly material?: MaterialName;
  /** For one piece, or for one metre of a roll. */
  readonly priceCents?: number;
  readonly isRemnant?: boolean;
  /** How much of a roll is free to use, in millimetres. Absent means unlimited. */
  readonly lengthOnHand?: number;
}

/** What a shop has to cut from. A material that only an item names is known by that name alone. */
export interface Rack {
  readonly items: readonly RackItem[];
  readonly materials?: readonly Material[];
}

/** Stock as a job has it, and what it is worth. */
export interface Supply {
  readonly stock: Stock;
  readonly itemId?: string;
  /** For one piece, or for one metre of a roll. Null where nothing gives a price. */
  readonly priceCents: number | null;
}

/** A job's `cost` is in whole units of money. */
export function rackItemOf(stock: Stock): RackItem {
  if (stock.kind === 'roll' || stock.cost === undefined) return { stock };
  const { cost, ...plain } = stock;
  return { stock: plain, priceCents: Number((100 * cost).toPrecision(15)) };
}

/** The other way. A roll has no cost in a job. */
export function withCost(stock: Stock, priceCents: number | null): Stock {
  if (stock.kind === 'roll') return stock;
  const { cost: _, ...plain } = stock;
  return priceCents === null ? plain : { ...plain, cost: Number((priceCents / 100).toPrecision(15)) };
}
