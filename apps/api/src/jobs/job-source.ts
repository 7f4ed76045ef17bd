// What a submission nests: a whole document, or the project's parts on some stock.
import { quote } from '@offcut/model';
import { tooLarge } from '@offcut/model/warnings';
import { Refusal } from '@offcut/runtime';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { about, given, invalid, type Optional } from '../input/checks.ts';
import { lengthsOf } from '../organizations/lengths.ts';
import type { Settings } from '../projects/project-settings.ts';
import { type Choice, type ChoiceInput, checkChoices } from '../stock/stock-choice.ts';
import { type MaterialOrder, oneMaterial } from './material-order.ts';
import { checkSuits, isAtHand, noStock, suits, suppliedTo } from './material-stock.ts';
import type { Origins } from './origins.ts';
import type { Prepared } from './prepare.task.ts';
import { askingOf, distancesOf } from './project-document.ts';
import { orderToRun } from './project-order.ts';

export type SourceInput = Optional<{
  document: unknown;
  stock: readonly ChoiceInput[];
  start: unknown;
  acceptShort: boolean;
  materialId: string;
}>;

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

/** Adds the project as it was, by which the job is later known to be stale. `choices` are the project's own. */
export function withProject(
  prepared: Prepared,
  order: MaterialOrder,
  choices?: readonly Choice[],
  ordered?: Record<string, number>,
): Prepared {
  const lineOfPart = new Map(prepared.origins.lines?.toReversed().map(({ part, id }) => [part, id]));
  const project = {
    stamp: order.project.stamp,
    ...distancesOf(order),
    shortfalls: order.shortfalls,
    filesToCheck: order.filesToCheck,
    partIds: prepared.job.parts.map(({ id }) => lineOfPart.get(id) ?? id),
    choices: choices?.map(({ stockItem, quantity }) => ({ stockItemId: stockItem.id, quantity })),
    ordered,
    isAlone: order.isAlone,
    hasGrain: order.material?.grain,
    priorities: Object.fromEntries(
      order.parts.flatMap(({ id, priority }) => (priority ? [[id, priority]] : [])),
    ),
  };
  return { ...prepared, origins: { ...prepared.origins, project } };
}

/** The order's parts, on stock as a document has it. */
export async function prepareOnStock(
  { run }: Tenant,
  order: MaterialOrder,
  { stock, library }: { readonly stock: unknown; readonly library?: Origins['stock'] },
  asked: Partial<Settings>,
): Promise<Prepared> {
  return withProject(await run('The project', 'prepareLines', askingOf(order, asked), stock, library), order);
}

/** The order's parts, on what is free of the library's stock. `isOwn` says that the choices are the project's. */
export async function prepareOnRack(
  { run }: Tenant,
  order: MaterialOrder,
  asked: Partial<Settings>,
  { isOwn = true, start }: { readonly isOwn?: boolean; readonly start?: unknown } = {},
): Promise<Prepared> {
  const asking = askingOf(order, asked);
  const choices = isOwn
    ? order.choices.filter((each) => suits(order, each))
    : checkSuits(order, order.choices);
  const supplied = suppliedTo(order, choices);
  const { prepared } = supplied.items.some(isAtHand)
    ? await run('The project', 'planLines', asking, supplied.items, start)
    : {};
  if (!prepared) throw noStock(order, supplied);
  return withProject(prepared, order, isOwn ? choices : undefined);
}

/** Refuses a job that could only come to nothing, before anything is reserved for it. */
export async function checkHope(tenant: Tenant, prepared: Prepared): Promise<Prepared> {
  const { job, isHopeless, hasRunOut } = prepared;
  if (!isHopeless) return prepared;
  const part = job.parts.find(({ quantity }) => quantity > 0) ?? job.parts[0];
  const reason = tooLarge(job, part, await lengthsOf(tenant));
  const fix = hasRunOut
    ? 'The size that holds parts has run out, or is not chosen. Book a delivery of it, or choose it.'
    : "Choose larger stock, or check the drawings' unit.";
  throw new Refusal(
    'NOTHING_FITS',
    `No part fits the stock: ${quote(part.id)} is ${reason}. ${fix}`,
    'stock',
  );
}

/** `asked` holds the settings that the submission itself gives. */
export async function prepareSource(
  tenant: Tenant,
  project: Rows['project'],
  { document, stock, start, acceptShort, materialId }: SourceInput,
  asked: Partial<Settings>,
): Promise<Prepared> {
  if (document === undefined || document === null) {
    const choices = stock ? await checkChoices(tenant.db, stock) : undefined;
    const order = await oneMaterial(
      tenant,
      await orderToRun(tenant, project.id, acceptShort, { choices }),
      materialId,
    );
    return checkHope(tenant, await prepareOnRack(tenant, order, asked, { isOwn: !choices, start }));
  }
  if (stock) throw invalid('stock', 'A document has its own stock. Give one or the other.');
  if (materialId) throw invalid('materialId', 'A document has its own parts. Give one or the other.');
  return checkHope(tenant, await fromDocument(tenant, document, asked, start));
}
