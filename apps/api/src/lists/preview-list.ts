import type { ListPreview } from '@offcut/formats';
import { sumBy } from 'es-toolkit';
import type { Tenant } from '../access/tenant.ts';
import { about } from '../input/checks.ts';
import { isFollowed } from '../uploads/follow-lists.ts';
import { drawingPaths, type Mapping, withColumns } from './apply-list.ts';
import { checkColumns } from './list-columns.ts';
import { type ListFile, listOptions, readList } from './read-list.ts';

const MOST_NOTES = 20;

export interface Preview extends ListPreview {
  readonly lineCount: number;
  readonly waitingCount: number;
  readonly copyCount: number;
  readonly refusal: string | null;
  readonly notes: readonly string[];
}

/** What a list would give with these columns. Nothing is changed. */
export async function previewOfList(
  tenant: Tenant,
  projectId: string,
  given: ListFile,
  { columns }: Mapping,
): Promise<Preview> {
  const file = withColumns(given, checkColumns(columns));
  const { name, bytes } = file;
  const rows = await tenant.load.all({ kind: 'drawing', by: 'projectId', key: projectId });
  const list = await readList(tenant, file, drawingPaths(rows));
  const options = await listOptions(tenant, file.options?.columns);
  const lines = [
    ...list.asked.flatMap(([, listings]) => listings),
    ...list.sized.map(({ listing }) => listing),
    ...list.missing,
  ];
  const notes = list.warnings.flatMap(({ code, message }) => (code === 'column-ignored' ? [] : message));
  return {
    ...(await about('text', tenant.run(name, 'previewList', bytes, name, options))),
    lineCount: lines.length,
    waitingCount: list.missing.length,
    copyCount: sumBy(lines, ({ quantity }) => quantity),
    refusal: isFollowed(list) ? null : String(list.error),
    notes: [...(list.missing.length > 0 ? [String(list.error)] : []), ...notes].slice(0, MOST_NOTES),
  };
}
