import { readJson } from '@offcut/db';
import type { ListKind, ListOptions } from '@offcut/formats';
import { InputError } from '@offcut/model';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { bytesOf } from '../drawings/drawing-file.ts';
import type { ReadOptions } from '../drawings/stored-drawing.ts';
import type { NamedFile } from '../http/receive-files.ts';
import { listColumnsOf, mappingOf } from './list-columns.ts';
import type { ListContents } from './read-list.task.ts';

export type ListFile = NamedFile & { readonly options?: ReadOptions };

export const storedList = async (tenant: Tenant, row: Rows['drawing']): Promise<ListFile> => ({
  name: row.name,
  bytes: await bytesOf(tenant, row.id),
  options: readJson('Drawing.options', row),
});

/** A list's own meanings go before those that the organization remembers. Bare sizes are in its unit. */
export async function listOptions(
  tenant: Tenant,
  own: ReadOptions['columns'] = {},
  kind: ListKind = 'parts',
): Promise<ListOptions> {
  const { unit } = await tenant.load.parent('organization', tenant.organizationId);
  const remembered = (await listColumnsOf(tenant))
    .filter((row) => row.kind === kind)
    .map(({ header, meaning }) => [header, meaning] as const);
  return {
    columns: mappingOf([...remembered, ...Object.entries(own)]),
    ...(unit === 'INCH' && { unit: 'in' }),
  };
}

/** A list that is refused asks for nothing, and has the reason. */
export async function readList(
  tenant: Tenant,
  { name, bytes, options }: ListFile,
  paths: readonly string[],
): Promise<ListContents> {
  try {
    return await tenant.run(
      name,
      'readListFile',
      bytes,
      name,
      paths,
      await listOptions(tenant, options?.columns),
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      asked: [],
      sized: [],
      missing: [],
      warnings: [],
      unknownColumns: [],
      isOfDrawings: true,
      error: error.message,
    };
  }
}
