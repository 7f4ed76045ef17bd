// Lists that do not come by upload: a pasted one, and a stored one whose columns have been mapped.
import { readJson } from '@offcut/db';
import { type ColumnMapping, headerKey } from '@offcut/formats';
import { Refusal } from '@offcut/runtime';
import { partition } from 'es-toolkit';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { changeFiles } from '../drawings/change-files.ts';
import { fewAtOnce } from '../drawings/read-source.ts';
import { saveFiles } from '../drawings/save-files.ts';
import { invalid, type Optional } from '../input/checks.ts';
import { followLists } from '../uploads/follow-lists.ts';
import { relisted } from '../uploads/relist.ts';
import { type ColumnInput, checkColumns, isByNumber, mappingOf, rememberColumns } from './list-columns.ts';
import { type ListFile, storedList } from './read-list.ts';

export type Mapping = Optional<{ columns: readonly ColumnInput[]; remember: boolean }>;

export const drawingPaths = (rows: readonly Rows['drawing'][]): string[] =>
  rows.flatMap(({ kind, name }) => (kind === 'DRAWING' ? name : []));

export const withColumns = (file: ListFile, columns: ColumnMapping): ListFile => ({
  ...file,
  options: {
    ...file.options,
    columns: mappingOf([...Object.entries(file.options?.columns ?? {}), ...Object.entries(columns)]),
  },
});

/** Follows the list that `fileOf` gives, and remembers its columns, in one transaction. A refusal changes nothing. */
function applyList(
  tenant: Tenant,
  projectId: string,
  { columns, remember }: Mapping,
  fileOf: (rows: readonly Rows['drawing'][]) => Promise<ListFile>,
): Promise<Rows['drawing']> {
  const mapping = checkColumns(columns);
  const remembered = Object.entries(mapping).filter(([header]) => remember !== false && !isByNumber(header));
  const keys = new Set(remembered.map(([header]) => headerKey(header)));
  return changeFiles(tenant, projectId, async (rows) => {
    const file = withColumns(await fileOf(rows), mapping);
    const known = new Map(rows.map((row) => [row.name, row]));
    const row = known.get(file.name);
    // Ignoring what was not read anyway is no reason to undo what has been typed since.
    const unknown = row ? (readJson('Drawing.findings', row).unknownColumns ?? []) : undefined;
    const isUnchanged = Object.entries(mapping).every(
      ([header, meaning]) => meaning === 'ignore' && unknown?.includes(header),
    );
    const project = { known, paths: drawingPaths(rows), added: [] };
    const { lists, listings } = await followLists(tenant, [file], project, { isUnchanged });
    const [[own], others] = partition(lists, ({ name }) => name === file.name);
    if (!own.listed && !row?.error)
      throw invalid(row ? 'columns' : 'text', String(own.read?.reading.refusal?.message));
    const drawings = [...listings.keys()].flatMap((name) => known.get(name) ?? []);
    const changes = await fewAtOnce(await relisted(tenant, drawings, listings));
    const left = Object.entries(file.options?.columns ?? {}).filter(
      ([header]) => !keys.has(headerKey(header)),
    );
    const options = { ...file.options, columns: Object.fromEntries(left) };
    return async (tx, stamped) => {
      await rememberColumns(tenant, tx, Object.fromEntries(remembered));
      const ids = await saveFiles(tx, stamped, [...changes, ...others, { ...own, options }]);
      return tx.drawing.findFirstOrThrow({ where: { id: ids.get(file.name) } });
    };
  });
}

export function pastedFile(text: string, name = 'The pasted list'): ListFile {
  return { name, bytes: Buffer.from(text), options: { isPasted: true } };
}

/** It is kept as a file with a name of its own, which not even a deleted one has had. */
export function pasteList(
  tenant: Tenant,
  projectId: string,
  input: Mapping & { readonly text: string },
): Promise<Rows['drawing']> {
  return applyList(tenant, projectId, input, async () => {
    const where = { projectId, name: { startsWith: 'Pasted list ' } };
    const earlier = await tenant.db.drawing.findMany({ where, select: { name: true } });
    const last = Math.max(
      0,
      ...earlier.map(({ name }) => Number(/^\D*(\d{1,9})\.tsv$/.exec(name)?.[1] ?? 0)),
    );
    return pastedFile(input.text, `Pasted list ${last + 1}.tsv`);
  });
}

export function mapList(
  tenant: Tenant,
  { id, projectId, kind }: Rows['drawing'],
  input: Mapping,
): Promise<Rows['drawing']> {
  if (kind !== 'PARTS_LIST') throw invalid('drawingId', 'Only a parts list has columns.');
  return applyList(tenant, projectId, input, async (rows) => {
    const row = rows.find((each) => each.id === id);
    if (!row) throw new Refusal('NOT_FOUND', 'There is no such list. It may have been deleted.', 'drawingId');
    return storedList(tenant, row);
  });
}
