import { mutation } from '../graphql/mutation.ts';
import { Job } from '../graphql/objects.ts';

const ENDINGS = [
  [
    'jobStop',
    'stop',
    'Stops early and keeps the best layout, at the price of the time used. A job that has not started is canceled, for nothing.',
  ],
  [
    'jobCancel',
    'cancel',
    'Ends a job and keeps no layout. It is free before the start, and costs the time used after it.',
  ],
] as const;

for (const [name, ending, description] of ENDINGS) {
  mutation(name, {
    description,
    on: 'job',
    needs: 'runJobs',
    output: { job: Job },
    async run({ tenant, row, context }) {
      const job = await context.services.queue[ending](row.organizationId, row.id);
      if (!row.finishedAt) await tenant.audit(`job.${ending}`, row.id);
      return { job };
    },
  });
}
