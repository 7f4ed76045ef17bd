// How far a job has come, for those who ask instead of subscribing.
import type { JobSample } from '@offcut/db';
import type { Tenant } from '../access/tenant.ts';
import { builder } from '../graphql/builder.ts';
import { Job } from '../graphql/objects.ts';
import { storedOrigins } from './job-input.ts';

const UtilizationSample = builder.objectRef<JobSample>('UtilizationSample').implement({
  fields: (t) => ({
    seconds: t.exposeFloat('seconds', { description: 'Since the job started.' }),
    utilization: t.exposeFloat('utilization'),
    trimmedUtilization: t.exposeFloat('trimmedUtilization', {
      description:
        'Without fillers and the unused end of the last sheet, so that it rises as the remnant grows.',
    }),
  }),
});

function historyOf({ load, db }: Tenant, jobId: string): Promise<JobSample[]> {
  return load.grouped('history', 'jobId', jobId, (ids) =>
    db.jobSample.findMany({ where: { jobId: { in: ids } }, orderBy: { revision: 'asc' } }),
  );
}

builder.objectFields(Job, (t) => ({
  history: t.field({
    type: [UtilizationSample],
    description:
      'A sample for each better layout. On sheets a better layout may have the same utilization and a larger remnant.',
    resolve: (row, _, context) => historyOf(context.enter(row), row.id),
  }),
  savedCents: t.int({
    nullable: true,
    description:
      "An estimate of the material that its best layout saves over its first, at the stock's average price. Null without prices.",
    async resolve(row, _, context) {
      const tenant = context.enter(row);
      const [history, { partsValueCents }] = await Promise.all([
        historyOf(tenant, row.id),
        storedOrigins(tenant, row.id),
      ]);
      const [first, best] = [history[0]?.trimmedUtilization, history.at(-1)?.trimmedUtilization];
      if (partsValueCents === null || !first || !best) return null;
      return Math.min(2e9, Math.max(0, Math.round(partsValueCents * (1 / first - 1 / best))));
    },
  }),
  queuePosition: t.int({
    nullable: true,
    description: '1 is next. Null unless it is queued.',
    async resolve(row, _, context) {
      if (row.status !== 'QUEUED') return null;
      const [place] = await context.enter(row).load.grouped('position', 'id', row.id, async (ids) => {
        const positions = await context.services.queue.positions();
        return ids.map((id) => ({ id, position: positions.get(id) }));
      });
      return place.position;
    },
  }),
  preview: t.field({
    type: 'JSON',
    nullable: true,
    description: "The solver's best verified layout so far.",
    extensions: { cost: 1000 },
    resolve: (row, _, context) => context.services.queue.preview(context.enter(row).organizationId, row.id),
  }),
}));
