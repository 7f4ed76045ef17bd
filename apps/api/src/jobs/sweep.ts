import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { builder } from '../graphql/builder.ts';
import { connectionOf, pageArgs, pageOf, queryById } from '../graphql/fields.ts';
import { Job, Project, Sweep } from '../graphql/objects.ts';
import { figuresOf } from '../layouts/measures.ts';

interface Trial {
  readonly width: number;
  readonly job: Rows['job'];
}

const SweepTrial = builder.objectRef<Trial>('SweepTrial').implement({
  fields: (t) => ({ width: t.exposeFloat('width'), job: t.expose('job', { type: Job }) }),
});

async function trialsOf({ load }: Tenant, { id, widths }: Rows['sweep']): Promise<Trial[]> {
  return (await load.all({ kind: 'job', by: 'sweepId', key: id })).map((job, index) => ({
    job,
    width: widths[index],
  }));
}

/** A width that leaves parts out cannot win by wasting less. */
async function bestOf(tenant: Tenant, trials: readonly Trial[]): Promise<Trial | undefined> {
  const scored = await Promise.all(
    trials.map(async (trial) => {
      const [layout] = await tenant.load.all({ kind: 'layout', by: 'jobId', key: trial.job.id });
      return layout ? [{ trial, ...(await figuresOf(tenant, layout)) }] : [];
    }),
  );
  return scored.flat().sort((a, b) => a.missing - b.missing || b.utilization - a.utilization)[0]?.trial;
}

Sweep.implement({
  description: 'Jobs that try the same parts on rolls of several widths.',
  fields: (t) => ({
    id: t.exposeID('id'),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    project: t.field({
      type: Project,
      resolve: (row, _, context) => context.enter(row).load.parent('project', row.projectId),
    }),
    trials: t.field({
      type: [SweepTrial],
      description: 'Narrowest first.',
      resolve: (row, _, context) => trialsOf(context.enter(row), row),
    }),
    best: t.field({
      type: SweepTrial,
      nullable: true,
      description:
        'Of those that have succeeded, the one that leaves fewest parts out and then wastes least.',
      extensions: { cost: 100 },
      resolve: async (row, _, context) => bestOf(context.enter(row), await trialsOf(context.enter(row), row)),
    }),
  }),
});

const Sweeps = connectionOf(Sweep);

builder.objectField(Project, 'sweeps', (t) =>
  t.field({
    type: Sweeps,
    description: 'Newest first.',
    args: pageArgs(t.arg),
    resolve: (row, args, context) =>
      pageOf(context.enter(row), { kind: 'sweep', by: 'projectId', key: row.id, order: 'desc' }, args),
  }),
);

queryById('sweep', Sweep);
