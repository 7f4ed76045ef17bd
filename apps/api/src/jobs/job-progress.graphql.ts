import type { Progress } from '@offcut/jobs';
import { type FieldNode, Kind } from 'graphql';
import type { Rows } from '../access/rows.ts';
import { builder } from '../graphql/builder.ts';
import { Job } from '../graphql/objects.ts';
import { JobStatus } from './job.graphql.ts';
import { watchJobs } from './watch-jobs.ts';

/** All subscribers of a process get the same event, so its job is read once. */
const jobs = new WeakMap<Progress, Promise<Rows['job']>>();

/** Most subscribers ask only which job an event is about, and the event says that. */
const asksOnlyId = ({ selectionSet }: FieldNode): boolean =>
  (selectionSet?.selections ?? []).every(
    (node) => node.kind === Kind.FIELD && ['id', '__typename'].includes(node.name.value),
  );

const JobProgress = builder.objectRef<Progress>('JobProgress').implement({
  fields: (t) => ({
    job: t.field({
      type: Job,
      description: 'It may be newer than this event.',
      resolve(event, _, context, { fieldNodes }) {
        const { load } = context.enter(event);
        if (fieldNodes.every(asksOnlyId)) return { id: event.jobId } as Rows['job'];
        const job = jobs.get(event) ?? load.parent('job', event.jobId);
        jobs.set(event, job);
        return job;
      },
    }),
    status: t.expose('status', { type: JobStatus }),
    utilization: t.exposeFloat('utilization', { nullable: true }),
    queuePosition: t.exposeInt('queuePosition', {
      nullable: true,
      description: '1 is next. Null unless the job is queued.',
    }),
    at: t.expose('at', { type: 'DateTime', description: 'When it happened.' }),
    preview: t.field({
      type: 'JSON',
      nullable: true,
      description: "The best verified layout so far. Draw it with the job's `document`.",
      extensions: { cost: 1000 },
      resolve: (event) => event.preview(),
    }),
  }),
});

builder.subscriptionField('jobProgress', (t) =>
  t.field({
    type: JobProgress,
    description:
      'The current state first, and then every change. A slow reader skips to the latest. It ends with an error when access does.',
    extensions: { access: { kind: 'organization', action: 'read' } },
    args: {
      organizationId: t.arg.id({ required: true }),
      projectId: t.arg.id({ description: "Only this project's jobs." }),
      jobId: t.arg.id({ description: 'Only this job, also if it has ended.' }),
    },
    subscribe: (_, args, context) => watchJobs(context, args),
    resolve: (event) => event,
  }),
);
