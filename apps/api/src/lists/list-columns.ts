// What an organization has said that its lists' headers mean.
import type { Transaction } from '@offcut/db';
import {
  type ColumnMapping,
  type ColumnMeaning,
  headerKey,
  LIST_COLUMNS,
  type ListKind,
  parseColumnMeaning,
} from '@offcut/formats';
import { announceEdit } from '@offcut/jobs';
import { InputError, quote } from '@offcut/model';
import { uniqBy } from 'es-toolkit';
import { gone } from '../access/loaders.ts';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkName, invalid } from '../input/checks.ts';

const MOST_COLUMNS = 500;

export interface ColumnInput {
  readonly header: string;
  readonly meaning: string;
}

const IGNORE = { column: 'ignore', label: 'Ignore it' } as const;
export const MEANINGS = { parts: [IGNORE, ...LIST_COLUMNS.parts], rack: [IGNORE, ...LIST_COLUMNS.rack] };

export const labelOf = (meaning: string): string =>
  [...MEANINGS.parts, ...MEANINGS.rack].find(({ column }) => column === meaning)?.label ?? meaning;

export const listColumnsOf = ({ load, organizationId }: Tenant): Promise<Rows['listColumn'][]> =>
  load.all({ kind: 'listColumn', by: 'organizationId', key: organizationId });

/** Of two meanings for one header, however it is spelled, the later holds. */
export const mappingOf = (entries: readonly (readonly [string, string])[]): ColumnMapping =>
  Object.fromEntries(
    uniqBy(entries.toReversed(), ([header]) => headerKey(header)).map(([header, meaning]) => [
      header,
      parseColumnMeaning(meaning),
    ]),
  );

function checkMeaning(text: string, field: string, kind: ListKind): ColumnMeaning {
  try {
    const meaning = parseColumnMeaning(text);
    if (MEANINGS[kind].some(({ column }) => column === meaning)) return meaning;
    throw new InputError(`A ${kind} list has no column ${quote(labelOf(meaning))}. Choose another meaning.`);
  } catch (error) {
    throw error instanceof InputError ? invalid(field, error.message) : error;
  }
}

export function checkColumns(
  columns?: readonly ColumnInput[] | null,
  kind: ListKind = 'parts',
): ColumnMapping {
  const field = 'columns';
  if (columns && columns.length > MOST_COLUMNS) throw invalid(field, `Give at most ${MOST_COLUMNS} columns.`);
  return mappingOf(
    (columns ?? []).map(({ header, meaning }) => [
      checkName(header, field),
      checkMeaning(meaning, field, kind),
    ]),
  );
}

/** What the columns of a list without a header are called. The next such list may have others. */
export const isByNumber = (header: string): boolean => /^column\d+$/.test(headerKey(header));

/** Each replaces what was remembered of its header, for that kind of list. A parts list's "Price" is not a rack's. */
export async function rememberColumns(
  tenant: Tenant,
  tx: Transaction,
  mapping: ColumnMapping,
  kind: ListKind = 'parts',
): Promise<void> {
  const entries = Object.entries(mapping);
  if (entries.length === 0) return;
  const keys = new Set(entries.map(([header]) => headerKey(header)));
  const rows = await tx.listColumn.findMany();
  const replaced = rows
    .filter((row) => row.kind === kind && keys.has(headerKey(row.header)))
    .map(({ id }) => id);
  if (rows.length - replaced.length + entries.length > MOST_COLUMNS)
    throw invalid('columns', `An organization can remember ${MOST_COLUMNS} headers. Delete some first.`);
  await tx.listColumn.deleteMany({ where: { id: { in: replaced } } });
  const { organizationId } = tenant;
  for (const [header, meaning] of entries) {
    const { id } = await tx.listColumn.create({ data: { organizationId, kind, header, meaning } });
    await tenant.audit('list-column.set', id, { name: header, meaning: labelOf(meaning) }, tx);
  }
  await announceEdit(tx, { organizationId });
}

export function setListColumn(
  tenant: Tenant,
  input: ColumnInput & { readonly kind: ListKind },
): Promise<Rows['listColumn']> {
  const { kind } = input;
  const [header, meaning] = [checkName(input.header, 'header'), checkMeaning(input.meaning, 'meaning', kind)];
  if (isByNumber(header))
    throw invalid('header', 'A column without a header is mapped with its own list only.');
  return tenant.change(async (tx) => {
    await rememberColumns(tenant, tx, { [header]: meaning }, kind);
    return tx.listColumn.findFirstOrThrow({ where: { kind, header } });
  });
}

export function deleteListColumn(tenant: Tenant, { id, header }: Rows['listColumn']): Promise<string> {
  return tenant.change(async (tx) => {
    if ((await tx.listColumn.deleteMany({ where: { id } })).count === 0) gone();
    await tenant.audit('list-column.delete', id, { name: header }, tx);
    return id;
  });
}
