// What a submission nests: a whole document, or the project's parts on some stock.
import type { InputShapeFromFields } from '@pothos/core';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import type { InputBuilder } from '../graphql/mutation.ts';
import { about, given, invalid } from '../input/checks.ts';
import { type Settings, settingsOf } from '../projects/project-settings.ts';
import { StockChoiceInput } from '../stock/stock-choice.graphql.ts';
import { type Choice, checkChoices, choicesOf } from '../stock/stock-choice.ts';
import type { Prepared } from './prepare.task.ts';
import { projectParts, projectStock } from './project-document.ts';

export const sourceInput = (t: InputBuilder) => ({
  document: t.field({
    type: 'JSON',
    description: "A whole job, in place of the project's parts, stock and distances.",
  }),
  stock: t.field({ type: [StockChoiceInput], description: "In place of the project's stock." }),
});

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

/** `asked` holds the settings that the submission itself gives. */
export async function prepareSource(
  tenant: Tenant,
  project: Rows['project'],
  { document, stock, start }: InputShapeFromFields<ReturnType<typeof sourceInput>> & { start?: unknown },
  asked: Partial<Settings>,
): Promise<Prepared> {
  if (document === undefined || document === null) {
    const choices = await (stock ? checkChoices(tenant.db, stock) : choicesOf(tenant, project.id));
    return fromProject(tenant, project, choices, { ...settingsOf(project), ...asked }, start);
  }
  if (stock) throw invalid('stock', 'A document has its own stock. Give one or the other.');
  return fromDocument(tenant, document, asked, start);
}
