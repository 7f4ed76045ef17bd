// What a submission nests: a whole document, or the project's parts on some stock.
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { about, given, invalid, type Optional } from '../input/checks.ts';
import { type Settings, settingsOf } from '../projects/project-settings.ts';
import { type ChoiceInput, checkChoices, choicesOf } from '../stock/stock-choice.ts';
import type { Origins } from './origins.ts';
import type { Prepared } from './prepare.task.ts';
import { projectParts, projectStock } from './project-document.ts';

export type SourceInput = Optional<{ document: unknown; stock: readonly ChoiceInput[]; start: unknown }>;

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

/** The project's parts. `stockOf` is asked after them, so that a lack of parts is told first. */
export async function prepareOnStock(
  tenant: Tenant,
  project: Rows['project'],
  stockOf: () => { readonly stock: unknown; readonly library?: Origins['stock'] },
  { spacing, margin, fill }: Settings,
  start?: unknown,
): Promise<Prepared> {
  const parts = await projectParts(tenant, project.id);
  const { stock, library } = stockOf();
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
  { document, stock, start }: SourceInput,
  asked: Partial<Settings>,
): Promise<Prepared> {
  if (document === undefined || document === null) {
    const choices = await (stock ? checkChoices(tenant.db, stock) : choicesOf(tenant, project.id));
    return prepareOnStock(
      tenant,
      project,
      () => projectStock(choices),
      { ...settingsOf(project), ...asked },
      start,
    );
  }
  if (stock) throw invalid('stock', 'A document has its own stock. Give one or the other.');
  return fromDocument(tenant, document, asked, start);
}
