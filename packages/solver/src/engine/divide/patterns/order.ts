import {
  type Job,
  type Part,
  type Placement,
  type ShapeStock,
  type Sheet,
  type SheetStock,
  stockArea,
  stockCost,
} from '@offcut/model';
import { sum } from '../../../problem/counts.ts';
import { outlineArea } from '../../../problem/shapes/outline-area.ts';
import type { Tuning } from '../../tuning.ts';

/** One way to cut a sheet. Stock and parts are numbered as in the order. */
export interface Pattern {
  readonly stock: number;
  readonly counts: readonly number[];
  /** Most patterns are never cut, so their placements are made on demand. */
  placements(): readonly Placement[];
}

/** A pattern and how often it is cut. */
export interface Cut {
  readonly pattern: Pattern;
  readonly repeat: number;
}

export const worth = (counts: readonly number[], values: readonly number[]): number =>
  counts.reduce((total, count, part) => total + count * values[part], 0);

/** A job as the numbers that pattern planning works with. Fillers and rolls are no part of it. */
export class Order {
  readonly parts: readonly Part[];
  readonly stock: readonly (SheetStock | ShapeStock)[];
  readonly demand: readonly number[];
  /** Within each part's outline. */
  readonly areas: readonly number[];
  /** As shares of the dearest sheet. Free stock costs a trifle, so that it is not squandered. */
  readonly costs: readonly number[];
  readonly supply: readonly number[];
  private readonly numbers: ReadonlyMap<string, number>;

  constructor(
    readonly job: Job,
    readonly tuning: Tuning['patterns'],
  ) {
    this.parts = job.parts.filter((part) => !part.filler && part.quantity > 0);
    this.stock = job.stock.filter((stock) => stock.kind !== 'roll').filter((stock) => stock.quantity !== 0);
    this.demand = this.parts.map((part) => part.quantity);
    this.areas = this.parts.map(outlineArea);
    const dearest = Math.max(...this.stock.map(stockCost));
    this.costs = this.stock.map((stock) => (dearest > 0 ? Math.max(1e-3, stockCost(stock) / dearest) : 1));
    this.supply = this.stock.map((stock) => stock.quantity ?? Infinity);
    this.numbers = new Map(this.parts.map((part, index) => [part.id, index]));
  }

  /** How many sheets the parts cover, with no waste, if the largest stock is used first. */
  get leastSheets(): number {
    let [left, sheets] = [worth(this.demand, this.areas), 0];
    for (const stock of this.stock.toSorted((a, b) => stockArea(b) - stockArea(a))) {
      const used = Math.min(stock.quantity ?? Infinity, Math.max(0, left) / stockArea(stock));
      left -= used * stockArea(stock);
      sheets += used;
    }
    return sheets;
  }

  patternOf({ stock, placements }: Pick<Sheet, 'stock' | 'placements'>): Pattern {
    const counts = this.parts.map(() => 0);
    for (const { part } of placements) counts[this.numbers.get(part) ?? 0]++;
    return { stock: this.stock.findIndex(({ id }) => id === stock), counts, placements: () => placements };
  }

  sheetOf({ pattern, repeat }: Cut): Sheet {
    return { stock: this.stock[pattern.stock].id, repeat, placements: pattern.placements() };
  }

  /** The copies still to be cut. Negative where there are too many. */
  demandAfter(cuts: readonly Cut[]): number[] {
    return this.demand.map(
      (wanted, part) => wanted - sum(cuts.map(({ pattern, repeat }) => repeat * pattern.counts[part])),
    );
  }

  supplyAfter(cuts: readonly Cut[]): number[] {
    return this.supply.map(
      (held, stock) => held - sum(cuts.map((cut) => (cut.pattern.stock === stock ? cut.repeat : 0))),
    );
  }

  /** A job for some of the copies, on some of the stock. */
  jobFor(demand: readonly number[], supply: readonly number[]): Job {
    const { version, spacing, margin } = this.job;
    return {
      version,
      spacing,
      margin,
      parts: this.parts
        .map((part, index) => ({ ...part, quantity: demand[index] }))
        .filter((part) => part.quantity > 0),
      stock: this.stock
        .map((stock, index) =>
          Number.isFinite(supply[index]) ? { ...stock, quantity: supply[index] } : stock,
        )
        .filter((stock) => stock.quantity !== 0),
    };
  }
}
