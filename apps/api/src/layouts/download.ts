import type { Job } from '@offcut/model';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { storedOrigins } from '../jobs/job-input.ts';
import type { Origins } from '../jobs/origins.ts';
import { type Documents, documentsOf, titleOf } from './documents.ts';
import { FILE_FORMATS } from './file-formats.ts';

/** Stock without a price was given a cost for the solver's sake, which a report must not show as real. */
function withoutEstimates(job: Job, origins: Origins): Job {
  const unpriced = origins.stock.filter(({ stockItemId, priceCents }) => stockItemId && priceCents === null);
  const ids = new Set(unpriced.map(({ id }) => id));
  return { ...job, stock: job.stock.map((each) => (ids.has(each.id) ? { ...each, cost: undefined } : each)) };
}

/** What a layout's files are written from, and what they are called. */
export async function openLayout(
  tenant: Tenant,
  row: Rows['layout'],
  format: unknown,
): Promise<{ title: string; documents: Documents }> {
  const title = (await titleOf(tenant, row)) + (row.version > 1 ? `-v${row.version}` : '');
  const { job, layout } = await documentsOf(tenant, row);
  const isReport = FILE_FORMATS.find(({ name }) => name === format)?.kind === 'report';
  const shown = isReport ? withoutEstimates(job, await storedOrigins(tenant, row.jobId)) : job;
  return { title, documents: { job: shown, layout } };
}
