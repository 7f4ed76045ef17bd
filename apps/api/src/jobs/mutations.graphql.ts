import { builder } from '../graphql/builder.ts';
import { type InputBuilder, mutation } from '../graphql/mutation.ts';
import { Job } from '../graphql/objects.ts';
import { searchInput, settingsInput } from '../projects/settings.graphql.ts';
import { StockChoiceInput } from '../stock/stock-choice.graphql.ts';
import { continueJob } from './continue-job.ts';
import { endJob } from './end-job.ts';
import { NO_MATERIAL } from './material-order.ts';
import { submitJob } from './submit-job.ts';

export const keyInput = (t: InputBuilder) => ({
  idempotencyKey: t.string({
    description: 'A repeat with the same key returns the first result, and costs nothing.',
  }),
});

export const shortInput = (t: InputBuilder) => ({
  acceptShort: t.boolean({
    description: 'Nest the parts that are there, though the project has `shortfalls`.',
  }),
});

export const materialInput = (t: InputBuilder) => ({
  materialId: t.id({
    description: `Nest only the parts of this material, or with "${NO_MATERIAL}" those that have none. A project of several materials needs it.`,
  }),
});

export const sourceInput = (t: InputBuilder) => ({
  ...shortInput(t),
  ...materialInput(t),
  document: t.field({
    type: 'JSON',
    description: "A whole job, in place of the project's parts, stock and distances.",
  }),
  stock: t.field({ type: [StockChoiceInput], description: "In place of the project's stock." }),
});

mutation('jobSubmit', {
  description:
    "Nests the project's parts, or a `document`. What is left out is taken from the project's settings. It waits for uploads that are under way. The input is frozen and the quote reserved.",
  on: 'project',
  needs: 'runJobs',
  input: (t) => ({
    ...sourceInput(t),
    start: t.field({ type: 'JSON', description: 'A layout to continue from.' }),
    name: t.string(),
    ...settingsInput(t),
    ...keyInput(t),
  }),
  output: { job: Job },
  run: async ({ tenant, row, input }) => ({ job: await submitJob(tenant, row, input) }),
});

const PinInput = builder.inputType('PinInput', {
  description:
    'A placement, by its place in the layout, counting from 0. On a repeated sheet it is pinned in every repeat.',
  fields: (t) => ({ sheet: t.int({ required: true }), placement: t.int({ required: true }) }),
});

mutation('jobContinue', {
  description:
    "Starts a new job from a layout, with the same parts and stock: to run longer, or to nest the rest round pinned parts. What is left out is as in the layout's job, but for a new seed. The default strategy takes over from one that cannot continue.",
  on: 'layout',
  needs: 'runJobs',
  input: (t) => ({
    pins: t.field({
      type: [PinInput],
      description:
        "What is to stay where it is. Left out, the pins of the layout's job stay, unless it was edited.",
    }),
    sheets: t.field({
      type: 'JSON',
      description:
        "An unsaved edit, in place of the layout's `sheets`. Only its pinned parts need to be valid.",
    }),
    name: t.string(),
    ...searchInput(t),
    ...keyInput(t),
  }),
  output: { job: Job },
  run: async ({ tenant, row, input }) => ({ job: await continueJob(tenant, row, input) }),
});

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
    run: async ({ tenant, row }) => ({ job: await endJob(tenant, row, ending) }),
  });
}
