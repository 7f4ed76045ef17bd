import type { Job } from '@offcut/model';
import { route } from '../http/route.ts';
import { storedOrigins } from '../jobs/job-input.ts';
import type { Origins } from '../jobs/origins.ts';
import { documentsOf, titleOf } from './documents.ts';
import { sendLayout } from './download.ts';
import { FILE_FORMATS } from './file-formats.ts';

/** Stock without a price was given a cost for the solver's sake, which a report must not show as real. */
function withoutEstimates(job: Job, origins: Origins): Job {
  const unpriced = origins.stock.filter(({ stockItemId, priceCents }) => stockItemId && priceCents === null);
  const ids = new Set(unpriced.map(({ id }) => id));
  return { ...job, stock: job.stock.map((each) => (ids.has(each.id) ? { ...each, cost: undefined } : each)) };
}

route('get', '/api/layouts/:id/download', {
  on: 'layout',
  needs: 'read',
  async run({ tenant, row, request, response }) {
    const name = (await titleOf(tenant, row)) + (row.version > 1 ? `-v${row.version}` : '');
    const { job, layout } = await documentsOf(tenant, row);
    const isReport = FILE_FORMATS.find((format) => format.name === request.query.format)?.kind === 'report';
    await sendLayout({ run: tenant.run, request, response }, name, {
      job: isReport ? withoutEstimates(job, await storedOrigins(tenant, row.jobId)) : job,
      layout,
    });
  },
});
