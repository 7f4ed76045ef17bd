import { mutation } from '../graphql/mutation.ts';
import { Job } from '../graphql/objects.ts';
import { checkSettings, settingsOf } from '../projects/project-settings.ts';
import { settingsInput } from '../projects/settings.graphql.ts';
import { checkChoice } from '../strategies/choice.ts';
import { prepareSource, sourceInput } from './job-source.ts';
import { keyInput, submissionOf, submit } from './submission.ts';

mutation('jobSubmit', {
  description:
    "Nests the project's parts, or a `document`. What is left out is taken from the project's settings. The input is frozen and the quote reserved.",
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
  async run({ tenant, row, input, context }) {
    const saved = settingsOf(row);
    const asked = checkSettings(context.services, input);
    const settings = { ...saved, ...asked, ...(await checkChoice(context.services, input, saved)) };
    const prepared = await prepareSource(tenant, row, input, asked);
    const [job] = await submit(context, tenant, [submissionOf(context, row, prepared, settings, input)]);
    return { job };
  },
});
