// From the lines of one material to their job.
import type { Stock, Warning } from '@offcut/model';
import {
  type Demand,
  type Material,
  type Nest,
  type Order,
  planOrder,
  type RackItem,
  splitOrder,
} from '@offcut/planning';
import { estimate, fitsNothing } from '@offcut/solver';
import type { Origins } from './origins.ts';
import { type Prepared, prepareJob } from './prepare.task.ts';

/** All lines are of the material, or all have none. */
export interface Asking extends Order {
  readonly material?: Material;
  readonly spacing: number;
  readonly margin: number;
  readonly fill?: boolean;
}

export interface Planned {
  readonly demand: Demand;
  /** Absent where there is no stock. */
  readonly prepared?: Prepared;
  readonly warnings: readonly Warning[];
}

export function argumentsOf(
  { lines, bundles, material, spacing, margin }: Asking,
  items: readonly RackItem[],
) {
  const named = material && { name: material.name, thickness: material.thickness };
  return {
    order: { bundles, lines: lines.map((line) => ({ ...line, material: named })) },
    rack: { items: items.map((item) => ({ ...item, material: named })), materials: material && [material] },
    distances: { spacing, margin },
  };
}

function prepare(
  { material, fill }: Asking,
  { job, lines }: Demand,
  stock: unknown,
  library?: Origins['stock'],
  start?: unknown,
): Prepared {
  const prepared = prepareJob({ ...job, stock, ...(fill && { fill }) }, library, start);
  return { ...prepared, origins: { ...prepared.origins, lines, materialId: material?.id } };
}

/** Stock without a price takes its material's value. Without a material it stays unpriced. */
function pricedStock(
  { material, job, prices }: Nest,
  items: readonly RackItem[],
): [Stock[], Origins['stock']] {
  const priced = new Set(items.flatMap(({ id, priceCents }) => (priceCents === undefined ? [] : id)));
  const library = prices.map(({ id, itemId: stockItemId, priceCents }) => {
    if (priced.has(stockItemId) || priceCents === null) return { id, stockItemId, priceCents };
    return material ? { id, stockItemId, priceCents, isValued: true } : { id, stockItemId, priceCents: null };
  });
  const stock = job.stock.map((each, at) =>
    each.kind !== 'roll' && library[at].priceCents === null ? { ...each, cost: undefined } : each,
  );
  return [stock, library];
}

/** On items of the library. */
export async function planLines(
  asking: Asking,
  items: readonly RackItem[],
  start?: unknown,
): Promise<Planned> {
  const { order, rack, distances } = argumentsOf(asking, items);
  const { nests, unstocked, warnings } = await planOrder(order, rack, estimate, distances);
  const [nest] = nests;
  if (!nest) return { demand: unstocked[0], warnings };
  const prepared = prepare(asking, nest, ...pricedStock(nest, items), start);
  const stock = nest.sizes.map((size) => size.stock);
  const hasRunOut = prepared.isHopeless && stock.length > 0 && !fitsNothing({ ...prepared.job, stock });
  return { demand: nest, prepared: { ...prepared, hasRunOut }, warnings };
}

/** On stock as a job's document has it. */
export function prepareLines(asking: Asking, stock: unknown, library?: Origins['stock']): Prepared {
  const { order, rack, distances } = argumentsOf(asking, []);
  return prepare(asking, splitOrder(order, rack, distances).unstocked[0], stock, library);
}
