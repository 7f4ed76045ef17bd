// What to buy for the copies that found no stock.
import { boxLength, boxWidth, ringBounds } from '@offcut/geometry';
import {
  type Job,
  type Layout,
  missingParts,
  netArea,
  type Part,
  partOf,
  type Stock,
  stockOf,
} from '@offcut/model';
import { type Material, weightOf } from '../materials/material.ts';
import type { Demand, SolvedNest, Unstocked } from './nest.ts';
import { stockUses } from './stock-use.ts';

/** Nests a job. A short search will do, and with `untilWhole` any layout that places every part. */
export type Nester = (job: Job, untilWhole?: boolean) => Promise<Layout>;

/** What one material lacks. */
export interface Purchase {
  readonly material?: Material;
  readonly copies: number;
  /** Of those copies, without waste: in mm², and in kilograms where that is known. */
  readonly area: number;
  readonly weight: number | null;
  /** Enough for them, in the sizes that the rack knows. `amount` is sheets, or metres of a roll. */
  readonly items: readonly {
    readonly stock: Stock;
    /** The rack item's `id`. */
    readonly itemId?: string;
    readonly amount: number;
    readonly costCents: number | null;
  }[];
  /** The parts that none of those sizes holds, largest first. Where no size is known, that is all of them. */
  readonly beyond: readonly {
    readonly name: string;
    readonly quantity: number;
    readonly length: number;
    readonly width: number;
  }[];
}

function partsLeft(job: Job, layout: Layout): Part[] {
  return missingParts(job, layout).map(({ part, quantity }) => ({ ...partOf(job, part), quantity }));
}

async function purchaseOf(
  { material, lines, job, sizes }: Demand,
  lacking: Part[],
  nest: Nester,
): Promise<Purchase> {
  const parts = lacking.map(({ priority: _, ...part }) => part);
  const { version, spacing, margin } = job;
  const trial = { version, parts, stock: sizes.map(({ stock }) => stock), spacing, margin };
  const layout = sizes.length > 0 ? await nest(trial) : undefined;
  const names = new Map(lines.map(({ part, name }) => [part, name]));
  const area = parts.reduce((sum, part) => sum + part.quantity * netArea(part), 0);
  return {
    material,
    copies: parts.reduce((sum, { quantity }) => sum + quantity, 0),
    area,
    weight: weightOf(material, area) ?? null,
    items: (layout ? stockUses(trial, layout) : []).map(({ stock: id, amount: exact }) => {
      const { priceCents: price = null, itemId } = sizes.find(({ stock }) => stock.id === id) ?? {};
      const amount = Math.ceil(10 * exact) / 10;
      return {
        stock: stockOf(trial, id),
        itemId,
        amount,
        costCents: price === null ? null : Math.round(price * amount),
      };
    }),
    beyond: (layout ? partsLeft(trial, layout) : parts)
      .map(({ id, quantity, outline }) => {
        const box = ringBounds(outline);
        return { name: names.get(id) ?? id, quantity, length: boxLength(box), width: boxWidth(box) };
      })
      .sort((a, b) => b.length * b.width - a.length * a.width),
  };
}

/** The copies that were left out are nested on new stock, so the amounts are known to be enough. */
export async function purchaseList(
  nests: readonly SolvedNest[],
  unstocked: readonly Unstocked[],
  nest: Nester,
): Promise<Purchase[]> {
  const lacks: [Demand, Part[]][] = [
    ...nests.map((each): [Demand, Part[]] => [each, partsLeft(each.job, each.layout)]),
    ...unstocked.map((each): [Demand, Part[]] => [each, each.job.parts.filter(({ filler }) => !filler)]),
  ];
  const purchases: Purchase[] = [];
  for (const [demand, parts] of lacks)
    if (parts.length > 0) purchases.push(await purchaseOf(demand, parts, nest));
  return purchases;
}
