import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { given, invalid } from '../graphql/checks.ts';
import { about } from '../graphql/errors.ts';
import { mutation } from '../graphql/mutation.ts';
import { Job } from '../graphql/objects.ts';
import { checkSettings, type Settings, settingsInput, settingsOf } from '../projects/project-settings.ts';
import { type Choice, checkChoices, choicesOf, StockChoiceInput } from '../stock/stock-choice.ts';
import type { Prepared } from './prepare.task.ts';
import { projectParts, projectStock } from './project-document.ts';
import { keyInput, submissionOf, submit } from './submission.ts';

function fromDocument(
  { run }: Tenant,
  document: unknown,
  { spacing, margin, fill }: Partial<Settings>,
  start: unknown,
): Promise<Prepared> {
  if (typeof document !== 'object' || Array.isArray(document))
    throw invalid('document', 'Give the job as a JSON object, and not as text or a list.');
  return about(
    'document',
    run('The job', 'prepareJob', { ...document, ...given({ spacing, margin, fill }) }, undefined, start),
  );
}

async function fromProject(
  tenant: Tenant,
  project: Rows['project'],
  choices: readonly Choice[],
  { spacing, margin, fill }: Settings,
  start: unknown,
): Promise<Prepared> {
  const parts = await projectParts(tenant, project.id);
  const { stock, library } = projectStock(choices);
  return tenant.run(
    'The project',
    'prepareJob',
    { ...parts, stock, spacing, margin, ...(fill && { fill }) },
    library,
    start,
  );
}

mutation('jobSubmit', {
  description:
    "Nests the project's parts, or a `document`. What is left out is taken from the project's settings. The input is frozen and the quote reserved.",
  on: 'project',
  needs: 'runJobs',
  input: (t) => ({
    document: t.field({
      type: 'JSON',
      description: "A whole job, in place of the project's parts, stock and distances.",
    }),
    stock: t.field({ type: [StockChoiceInput], description: "In place of the project's stock." }),
    start: t.field({ type: 'JSON', description: 'A layout to continue from.' }),
    name: t.string(),
    ...settingsInput(t),
    ...keyInput(t),
  }),
  output: { job: Job },
  async run({ tenant, row, input, context }) {
    const { document, stock, start } = input;
    const hasDocument = document !== undefined && document !== null;
    if (hasDocument && stock) throw invalid('stock', 'A document has its own stock. Give one or the other.');
    const asked = checkSettings(context.services, input);
    const settings = { ...settingsOf(row), ...asked };
    const prepared = hasDocument
      ? await fromDocument(tenant, document, asked, start)
      : await fromProject(
          tenant,
          row,
          await (stock ? checkChoices(tenant.db, stock) : choicesOf(tenant, row.id)),
          settings,
          start,
        );
    const [job] = await submit(context, tenant, [submissionOf(context, row, prepared, settings, input)]);
    return { job };
  },
});
