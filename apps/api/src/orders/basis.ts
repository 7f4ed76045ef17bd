// What one material's quote, purchase and papers are worked out from. Its parts and layout are as they were nested.
// Its material, prices and customers are as they are now, so that mending one of them needs no new run.
import { readJson } from '@offcut/db';
import type { Job, Layout, Warning } from '@offcut/model';
import {
  type Material,
  type Nest,
  type NestLine,
  type Purchase,
  pricer,
  type RackItem,
} from '@offcut/planning';
import { gone } from '../access/loaders.ts';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { freeStock } from '../jobs/free-stock.ts';
import { storedJob, storedOrigins } from '../jobs/job-input.ts';
import { linesOf } from '../jobs/job-lines.ts';
import { materialOfJob } from '../jobs/job-material.ts';
import type { Origins } from '../jobs/origins.ts';
import { type PresentLines, withCustomers } from '../jobs/present-lines.ts';
import { documentsOf } from '../layouts/documents.ts';
import { materialOfRow } from '../materials/material-document.ts';
import { choicesOf } from '../stock/stock-choice.ts';

export interface Basis {
  /** The same only for the same `documents`. */
  readonly facts: readonly unknown[];
  readonly material?: Material;
  readonly lines: readonly NestLine[];
  /** The stock that gives the sizes to buy. */
  readonly items: readonly RackItem[];
  readonly prices: Nest['prices'];
  /** Absent where there was no stock to nest it on. */
  readonly layout?: Rows['layout'];
  /** Only for copies that are on no layout: what a trial would buy, or why there was none. */
  readonly estimate?: { readonly purchases: readonly Purchase[]; readonly refusal?: Warning };
  documents(): Promise<{ job: Job; layout?: Layout }>;
}

async function commonMaterial(
  { load }: Tenant,
  ids: readonly (string | null | undefined)[],
): Promise<Material | undefined> {
  const row = new Set(ids).size === 1 ? await load.one('material', ids[0]) : undefined;
  return row && materialOfRow(row);
}

/** For lines that were nested without one: the material that they have been given since, or else that of the stock. */
async function stockAndMaterial(
  tenant: Tenant,
  origins: Pick<Origins, 'materialId'> & { lines: readonly NestLine[] },
  itemIds: readonly string[],
  present: PresentLines,
): Promise<Pick<Basis, 'material' | 'items'>> {
  const ofStock = async () =>
    Promise.all(itemIds.map(async (id) => (await tenant.load.one('stockItem', id))?.materialId));
  const ofLines = origins.lines.map(({ id }) => present.get(id)?.materialId);
  const material = origins.materialId
    ? await materialOfJob(tenant, origins)
    : ((await commonMaterial(tenant, ofLines)) ?? (await commonMaterial(tenant, await ofStock())));
  const items = await freeStock(tenant.db, material?.id ? [material.id] : [], itemIds);
  // What is on hand changes with every cut, and bears on no price.
  return {
    material,
    items: items.map(({ lengthOnHand: _, stock, ...item }) => ({
      ...item,
      stock: { ...stock, quantity: 0 },
    })),
  };
}

/** An order run holds what was left of a line, so its copies come after the others. */
function inOrder(line: NestLine, { project }: Origins, present: PresentLines): NestLine {
  const then = project?.ordered?.[line.id];
  if (then === undefined) return line;
  return { ...line, earlier: then - line.quantity, ordered: present.get(line.id)?.quantity ?? then };
}

export async function basisOfLayout(
  tenant: Tenant,
  layout: Rows['layout'],
  present: PresentLines,
): Promise<Basis> {
  const origins = await storedOrigins(tenant, layout.jobId);
  const lines = origins.lines ?? linesOf(await storedJob(tenant, layout.jobId), origins);
  const itemIds = origins.stock.flatMap(({ stockItemId }) => stockItemId ?? []);
  const { material, items } = await stockAndMaterial(tenant, { ...origins, lines }, itemIds, present);
  const price = pricer(items, material);
  const prices = origins.stock.map(({ id, stockItemId: itemId, priceCents: frozen }) => {
    const item = itemId ? items.find((each) => each.id === itemId) : undefined;
    const now = item && (material || item.isRemnant ? price(item) : item.priceCents);
    return { id, itemId, priceCents: now ?? frozen };
  });
  return {
    ...{ facts: [layout.id], material, items, prices, layout },
    lines: withCustomers(lines, present).map((line) => inOrder(line, origins, present)),
    documents: () => documentsOf(tenant, layout),
  };
}

/** For each material of an order run that had no stock. */
export async function unstockedOfRun(
  tenant: Tenant,
  group: Rows['jobGroup'],
  present: PresentLines,
): Promise<Basis[]> {
  const materials = readJson('JobGroup.materials', group).filter(({ isNested }) => !isNested);
  if (materials.length === 0) return [];
  const row = await tenant.db.jobGroup.findFirst({
    where: { id: group.id },
    select: { id: true, unstocked: true },
  });
  const chosen = (await choicesOf(tenant, group.projectId)).map(({ stockItem }) => stockItem);
  return Promise.all(
    readJson('JobGroup.unstocked', row ?? gone()).map(async ({ lines, job }, at): Promise<Basis> => {
      const { materialId } = materials[at];
      const itemIds = chosen.filter((item) => !materialId && !item.materialId).map(({ id }) => id);
      return {
        ...(await stockAndMaterial(tenant, { materialId, lines }, itemIds, present)),
        ...{ facts: [group.id, at], prices: [], lines: withCustomers(lines, present) },
        documents: async () => ({ job }),
      };
    }),
  );
}
