import { builder } from '../graphql/builder.ts';
import { mutation } from '../graphql/mutation.ts';
import { Job, Layout, Sweep } from '../graphql/objects.ts';
import { keyInput, materialInput, shortInput } from '../jobs/mutations.graphql.ts';
import { settingsInput } from '../projects/settings.graphql.ts';
import { RankingReason } from '../ranking/ranking.graphql.ts';
import { MOST_JOBS } from './group.ts';
import { submitSweep } from './sweep.ts';
import { bestTrialOf, nestedLayoutOf, type Trial, trialsOf } from './winners.ts';

const SweepTrial = builder.objectRef<Trial>('SweepTrial').implement({
  fields: (t) => ({
    width: t.exposeFloat('width'),
    job: t.expose('job', { type: Job }),
    layout: t.field({
      type: Layout,
      nullable: true,
      description: "The solver's layout, by which the width is ranked. Edits do not count.",
      resolve: ({ job }, _, context) => nestedLayoutOf(context.enter(job), job),
    }),
  }),
});

Sweep.implement({
  description: 'A group of jobs that try the same parts on rolls of several widths.',
  fields: (t) => ({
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
      resolve: async (row, _, context) => (await bestTrialOf(context.enter(row), row))?.best,
    }),
    reason: t.field({
      type: RankingReason,
      nullable: true,
      description: 'Why `best` beats the next best width.',
      extensions: { cost: 100 },
      resolve: async (row, _, context) => (await bestTrialOf(context.enter(row), row))?.reason,
    }),
  }),
});

mutation('sweepSubmit', {
  description:
    "Nests the project's parts on a roll of each width. Each width is a job with its own charge. All are submitted, or none.",
  on: 'project',
  needs: 'runJobs',
  input(t) {
    const { fill: _, ...settings } = settingsInput(t);
    return {
      widths: t.floatList({ required: true, description: `Up to ${MOST_JOBS}, in millimetres.` }),
      ...settings,
      ...shortInput(t),
      ...materialInput(t),
      ...keyInput(t),
    };
  },
  output: { sweep: Sweep },
  run: async ({ tenant, row, input }) => ({ sweep: await submitSweep(tenant, row, input) }),
});
