// What a layout's labels are written from.
import type { PlacedNest } from '@offcut/formats';
import { settleFill } from '@offcut/model';
import type { Destination } from '@offcut/planning';
import { uniqBy } from 'es-toolkit/array/uniqBy';
import type { Tenant } from '../access/tenant.ts';
import { storedOrigins } from '../jobs/job-input.ts';
import { materialOfRow } from '../materials/material-document.ts';
import type { FloorNest } from './nest.ts';
import { needsOf } from './sheets.ts';

/** The customers' orders of the whole run, by which each has the same letter on every sheet and paper. */
export async function ordersOf(tenant: Tenant, { jobId }: FloorNest): Promise<Destination[]> {
  const { load } = tenant;
  const group = await load.one('jobGroup', (await load.parent('job', jobId)).groupId);
  if (group?.kind !== 'ORDER') return [];
  const jobs = await load.all({ kind: 'job', by: 'groupId', key: group.id });
  const all = await Promise.all(jobs.map(({ id }) => storedOrigins(tenant, id)));
  const orders = all.flatMap(({ lines = [] }) => lines.map(({ customer, order }) => ({ customer, order })));
  return uniqBy(orders, (each) => JSON.stringify(each));
}

/** Where the job names no material, or one that has since been merged into another, its stock's is taken. */
export async function placedNestOf(tenant: Tenant, nest: FloorNest): Promise<PlacedNest> {
  const { load } = tenant;
  const { job, layout, lines, origins } = nest;
  const items = await Promise.all(
    uniqBy(needsOf(nest), ({ stock }) => stock).map(({ stockItemId }) => load.one('stockItem', stockItemId)),
  );
  const [ofStock, ...others] = new Set(items.map((item) => item?.materialId));
  const row =
    (await load.one('material', origins.materialId)) ??
    (others.length === 0 ? await load.one('material', ofStock) : undefined);
  const material = row && materialOfRow(row);
  return { job: settleFill(job, layout), layout, lines, material, orders: await ordersOf(tenant, nest) };
}
