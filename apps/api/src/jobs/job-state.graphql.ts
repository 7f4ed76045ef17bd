// How far a job has come, for those who ask instead of subscribing.

import type { JobSample } from '@offcut/db';
import { builder } from '../graphql/builder.ts';
import { Job } from '../graphql/objects.ts';
import { historyOf, queuePositionOf, savedCentsOf } from './job-state.ts';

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
    resolve: (row, _, context) => savedCentsOf(context.enter(row), row.id),
  }),
  queuePosition: t.int({
    nullable: true,
    description: '1 is next. Null unless it is queued.',
    resolve: (row, _, context) => queuePositionOf(context.enter(row), row),
  }),
  preview: t.field({
    type: 'JSON',
    nullable: true,
    description: "The solver's best verified layout so far.",
    extensions: { cost: 1000 },
    resolve: (row, _, context) => context.services.queue.preview(context.enter(row).organizationId, row.id),
  }),
}));
