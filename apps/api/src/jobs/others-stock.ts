// What other layouts have reserved of the stock that a job was given.
import { type Job, type Layout, quote, type Stock } from '@offcut/model';
import { stockUses } from '@offcut/planning';
import { Refusal } from '@offcut/runtime';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { type Reserved, reservedStock } from '../cutting/reserved.ts';
import type { Origins } from './origins.ts';

/** The job, the one that it continues, and so on back to the first. */
async function ancestryOf({ load }: Tenant, row: Rows['job']): Promise<string[]> {
  const ids = [row.id];
  for (let start = await load.one('layout', row.startLayoutId); start; ) {
    ids.push(start.jobId);
    start = await load.one('layout', (await load.one('job', start.jobId))?.startLayoutId);
  }
  return ids;
}

/** By a stock item's id. What the job's own layouts hold, or those that it continues, is not counted. */
export async function reservedByOthers(tenant: Tenant, row: Rows['job']): Promise<Map<string, Reserved>> {
  const reserved = await reservedStock(tenant.db);
  if (reserved.size === 0) return reserved;
  const own = await tenant.db.reservation.findMany({
    where: { layout: { jobId: { in: await ancestryOf(tenant, row) } } },
  });
  for (const { stockItemId, pieces, length } of own) {
    const all = reserved.get(stockItemId);
    if (all) reserved.set(stockItemId, { pieces: all.pieces - pieces, length: all.length - length });
  }
  return reserved;
}

/** For a job that continues `row` from `start`: its job, without the stock that others have reserved since. */
export async function onFreeStock(
  tenant: Tenant,
  row: Rows['job'],
  job: Job,
  start: Layout,
  origins: Origins,
): Promise<Job> {
  const reserved = await reservedByOthers(tenant, row);
  const uses = stockUses(job, start);
  const stock: Stock[] = [];
  for (const each of job.stock) {
    const itemId = origins.stock.find(({ id }) => id === each.id)?.stockItemId;
    const { pieces = 0, length = 0 } = reserved.get(itemId ?? '') ?? {};
    const item = pieces > 0 || length > 0 ? await tenant.load.one('stockItem', itemId) : undefined;
    const free = Math.max(0, (item?.quantity ?? Infinity) - pieces);
    const use = uses.find(({ stock: id }) => id === each.id) ?? { pieces: 0, amount: 0 };
    if (use.pieces > free || 1000 * use.amount > (item?.lengthOnHand ?? Infinity) - length)
      throw new Refusal(
        'OUT_OF_STOCK',
        `The layout lies on ${quote(each.id)}, which another layout has reserved since. Nest again, on the stock that is free.`,
      );
    if (free > 0) stock.push(free < (each.quantity ?? Infinity) ? { ...each, quantity: free } : each);
  }
  return stock.length > 0 ? { ...job, stock } : job;
}
