import { strategyNames } from '@offcut/solver';
import { builder } from '../graphql/builder.ts';
import { mutation } from '../graphql/mutation.ts';
import { Job } from '../graphql/objects.ts';
import { about } from '../input/checks.ts';
import { documentsOf } from '../layouts/documents.ts';
import { checkSettings } from '../projects/project-settings.ts';
import { searchInput } from '../projects/settings.graphql.ts';
import { checkChoice, DEFAULT_CHOICE } from '../strategies/choice.ts';
import { storedOrigins } from './job-input.ts';
import { keyInput, submissionOf, submit } from './submission.ts';

const PinInput = builder.inputType('PinInput', {
  description:
    'A placement, by its place in the layout, counting from 0. On a repeated sheet it is pinned in every repeat.',
  fields: (t) => ({ sheet: t.int({ required: true }), placement: t.int({ required: true }) }),
});

mutation('jobContinue', {
  description:
    "Starts a new job from a layout, with the same parts and stock: to run longer, or to nest the rest round pinned parts. What is left out is as in the layout's job, but for a new seed. A published method cannot continue, so the default strategy takes over from one.",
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
  async run({ tenant, row, input, context }) {
    const before = await tenant.load.parent('job', row.jobId);
    const { job, layout } = await documentsOf(tenant, row);
    const edit = input.sheets
      ? await about('sheets', tenant.run('The layout', 'checkEdit', job, layout, input.sheets))
      : undefined;
    const pinned =
      input.pins || edit
        ? await about('pins', tenant.run('The layout', 'pinJob', job, edit?.sent ?? layout, input.pins ?? []))
        : { job, start: layout };
    const prepared = {
      job: pinned.job,
      start: edit?.faults.length ? undefined : pinned.start,
      origins: await storedOrigins(tenant, row.jobId),
    };
    const strategy = before.strategy === strategyNames[0] ? before.strategy : '';
    const settings = {
      ...{
        seconds: Math.ceil(before.seconds),
        fanOut: before.fanOut,
        seed: (before.seed + 1) % 2 ** 31,
      },
      ...checkSettings(context.services, input),
      ...(await checkChoice(context.services, input, { ...DEFAULT_CHOICE, strategy })),
    };
    const submission = submissionOf(
      context,
      await tenant.load.parent('project', before.projectId),
      prepared,
      settings,
      input,
    );
    const [next] = await submit(context, tenant, [
      { ...submission, startLayoutId: prepared.start && row.id },
    ]);
    return { job: next };
  },
});
