// What `order --json` prints. Money is in whole units, as a job's costs are, and null where it is not known.
import { resolve } from 'node:path';
import { measureLayout, missingCopies, type Warning } from '@offcut/model';
import { type Amounts, type MaterialName, type Order, type OrderResult, stockCents } from '@offcut/planning';

const units = (cents: number | null): number | null => cents && cents / 100;

const named = (material?: MaterialName): { material: string | null; thickness: number | null } => ({
  material: material?.name || null,
  thickness: material?.thickness ?? null,
});

function figures(amounts: Amounts): object {
  const { quantity, placed, weight, cutLength, pierces, machineSeconds, sheetsCents } = amounts;
  return {
    ...{ quantity, placed, weight, cutLength, pierces, machineSeconds },
    materialCost: units(sheetsCents && sheetsCents - amounts.remnantCents - amounts.scrapCents),
    toBuyCost: units(amounts.toBuyCents),
    machineCost: units(amounts.machineCents),
    setupCost: units(amounts.setupCents),
    markup: units(amounts.markupCents),
    price: units(amounts.priceCents),
  };
}

interface Written {
  readonly out: string;
  /** For each nest, where its job and layout are. Absent if they were not asked for. */
  readonly folders?: readonly string[];
  readonly warnings: readonly Warning[];
}

export function orderJson(order: Order, result: OrderResult, { out, folders, warnings }: Written): object {
  const { nests, unstocked, purchases, quote } = result;
  const places = new Map(order.lines.map(({ id }, index) => [id, index]));
  const asOrdered = [...quote.lines].sort((a, b) => Number(places.get(a.id)) - Number(places.get(b.id)));
  return {
    nests: nests.map((nest, index) => {
      const { sheets, length, utilization } = measureLayout(nest.job, nest.layout);
      const path = (name: string): string | null => (folders ? resolve(out, folders[index], name) : null);
      return {
        ...{ ...named(nest.material), job: path('job.json'), layout: path('layout.json') },
        ...{ sheets, length, utilization, cost: units(stockCents(nest)) },
        unplaced: missingCopies(nest.job, nest.layout),
      };
    }),
    unstocked: unstocked.map(({ material, near = [] }) => ({ ...named(material), near: near.map(named) })),
    lines: asOrdered.map((line) => ({
      ...{ customer: line.customer ?? null, order: line.order ?? null, due: line.due ?? null },
      ...{ part: line.name, ...named(line.material), ...figures(line) },
      prices: line.otherQuantities.map(({ quantity, priceCents }) => ({
        quantity,
        price: units(priceCents),
      })),
    })),
    customers: quote.customers.map(({ customer = null, total }) => ({ customer, ...figures(total) })),
    purchases: purchases.map(({ material, copies, area, weight, items, beyond }) => ({
      ...{ ...named(material), copies, area, weight, beyond },
      items: items.map(({ stock, amount, costCents }) => ({ stock, amount, cost: units(costCents) })),
    })),
    warnings,
  };
}
