import { JobGroupKind } from '@offcut/db';
import { builder } from '../graphql/builder.ts';
import { connectionOf, pageArgs, pageOf, queryById } from '../graphql/fields.ts';
import { mutation } from '../graphql/mutation.ts';
import { Comparison, Job, JobGroup, OrderRun, Project, Sweep } from '../graphql/objects.ts';
import { endGroup, jobsOf, quoteOf } from './group.ts';

/** Each kind has a type that shows a group under the same id, with that kind's own fields added. */
const VIEWS = [
  { kind: 'SWEEP', type: Sweep, one: 'sweep', many: 'sweeps' },
  { kind: 'COMPARISON', type: Comparison, one: 'comparison', many: 'comparisons' },
  { kind: 'ORDER', type: OrderRun, one: 'orderRun', many: 'orderRuns' },
] as const;

const Kind = builder.enumType('JobGroupKind', { values: Object.values(JobGroupKind) });

JobGroup.implement({
  description: 'Jobs that are submitted together, with one quote and one key, and can be ended together.',
  fields: (t) => ({ kind: t.expose('kind', { type: Kind }) }),
});

queryById('jobGroup', JobGroup);

builder.objectField(Job, 'group', (t) =>
  t.field({
    type: JobGroup,
    nullable: true,
    resolve: (row, _, context) => context.enter(row).load.one('jobGroup', row.groupId),
  }),
);

for (const type of [JobGroup, ...VIEWS.map((view) => view.type)]) {
  builder.objectFields(type, (t) => ({
    id: t.exposeID('id'),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    project: t.field({
      type: Project,
      resolve: (row, _, context) => context.enter(row).load.parent('project', row.projectId),
    }),
    jobs: t.field({
      type: [Job],
      description: 'In the order in which they were submitted.',
      resolve: (row, _, context) => jobsOf(context.enter(row), row),
    }),
    quoteCents: t.int({
      description: 'The most that all its jobs can cost.',
      resolve: (row, _, context) => quoteOf(context.enter(row), row),
    }),
  }));
}

for (const { kind, type, one, many } of VIEWS) {
  const ofKind = (group?: { kind: JobGroupKind }): boolean => group?.kind === kind;
  queryById('jobGroup', type, one, ofKind);
  builder.objectField(Job, one, (t) =>
    t.field({
      type,
      nullable: true,
      resolve: async (row, _, context) =>
        [await context.enter(row).load.one('jobGroup', row.groupId)].find(ofKind),
    }),
  );
  const Page = connectionOf(type);
  const groups = { kind: 'jobGroup', by: 'projectId', where: { kind }, order: 'desc' } as const;
  builder.objectField(Project, many, (t) =>
    t.field({
      type: Page,
      description: 'Newest first.',
      args: pageArgs(t.arg),
      resolve: (row, args, context) => pageOf(context.enter(row), { ...groups, key: row.id }, args),
    }),
  );
}

for (const [name, ending] of [
  ['Stop', 'stop'],
  ['Cancel', 'cancel'],
] as const) {
  mutation(`jobGroup${name}`, {
    description: `Does \`job${name}\` to all its unfinished jobs at once. The id may be that of a sweep, a comparison or an order run.`,
    on: 'jobGroup',
    needs: 'runJobs',
    output: { jobGroup: JobGroup },
    run: async ({ tenant, row }) => ({ jobGroup: await endGroup(tenant, row, ending) }),
  });
}
