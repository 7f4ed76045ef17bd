import { readJson, JobStatus as Statuses } from '@offcut/db';
import { builder } from '../graphql/builder.ts';
import { connectionOf, pageArgs, pageOf, queryById } from '../graphql/fields.ts';
import { Job, Layout, Organization, Project, User } from '../graphql/objects.ts';
import { inside } from '../organizations/organization.graphql.ts';
import { storedJob } from './job-input.ts';
import { layoutsOf } from './job-state.ts';

export const JobStatus = builder.enumType('JobStatus', { values: Object.values(Statuses) });

Job.implement({
  description: 'One run of the solver, on an input that never changes.',
  fields: (t) => ({
    id: t.exposeID('id'),
    name: t.exposeString('name', { nullable: true }),
    status: t.expose('status', { type: JobStatus }),
    error: t.exposeString('error', { nullable: true, description: 'Why it failed.' }),
    seconds: t.int({ resolve: ({ seconds }) => Math.ceil(seconds) }),
    fanOut: t.exposeInt('fanOut'),
    seed: t.exposeInt('seed'),
    strategy: t.exposeString('strategy', { nullable: true }),
    strategyOptions: t.field({
      type: 'JSON',
      description: 'The values that were given.',
      resolve: (row) => readJson('Job.strategyOptions', row),
    }),
    polish: t.exposeBoolean('polish'),
    quoteCents: t.exposeInt('quoteCents', { description: 'The most that it can cost.' }),
    chargeCents: t.exposeInt('chargeCents', { nullable: true, description: 'Null until it has ended.' }),
    optimal: t.exposeBoolean('optimal', {
      description:
        "A bound proves that no layout uses less material than the solver's, so the search stopped early.",
    }),
    solverSeconds: t.exposeFloat('solverSeconds', {
      nullable: true,
      description: 'The time that it is charged for.',
    }),
    utilization: t.exposeFloat('utilization', {
      nullable: true,
      description: 'Of its best layout so far, from 0 to 1.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    startedAt: t.expose('startedAt', { type: 'DateTime', nullable: true }),
    stopRequestedAt: t.expose('stopRequestedAt', { type: 'DateTime', nullable: true }),
    finishedAt: t.expose('finishedAt', { type: 'DateTime', nullable: true }),
    document: t.field({
      type: 'JSON',
      description: 'The job as it is solved: parts, stock and distances.',
      extensions: { cost: 100 },
      resolve: (row, _, context) => storedJob(context.enter(row), row.id),
    }),
    layout: t.field({
      type: Layout,
      nullable: true,
      description: 'The latest version of its result. Null unless it has succeeded.',
      resolve: async (row, _, context) => (await layoutsOf(context.enter(row), row.id)).at(-1),
    }),
    layouts: t.field({
      type: [Layout],
      description: "Every version, the solver's first.",
      resolve: (row, _, context) => layoutsOf(context.enter(row), row.id),
    }),
    startLayout: t.field({
      type: Layout,
      nullable: true,
      description: 'The layout that it continues.',
      resolve: (row, _, context) => context.enter(row).load.one('layout', row.startLayoutId),
    }),
    project: t.field({
      type: Project,
      resolve: (row, _, context) => context.enter(row).load.parent('project', row.projectId),
    }),
    createdBy: t.field({
      type: User,
      nullable: true,
      resolve: (row, _, context) => context.enter(row).load.user(row.createdById),
    }),
  }),
});

const Jobs = connectionOf(Job);

const withStatus = (status: Statuses[] | null | undefined) =>
  ({ kind: 'job', where: { status: { in: status ?? undefined } }, order: 'desc' }) as const;

builder.objectField(Project, 'jobs', (t) =>
  t.field({
    type: Jobs,
    description: 'Newest first.',
    args: { ...pageArgs(t.arg), status: t.arg({ type: [JobStatus] }) },
    resolve: (row, args, context) =>
      pageOf(context.enter(row), { ...withStatus(args.status), by: 'projectId', key: row.id }, args),
  }),
);

builder.objectField(Organization, 'jobs', (t) =>
  t.field({
    type: Jobs,
    description: 'Of all its projects, newest first.',
    args: { ...pageArgs(t.arg), status: t.arg({ type: [JobStatus] }) },
    resolve: (row, args, context) =>
      pageOf(inside(row, context), { ...withStatus(args.status), by: 'organizationId', key: row.id }, args),
  }),
);

queryById('job', Job);
