import { InputError, type Warning } from '@offcut/model';
import { someOf, warning } from '@offcut/model/warnings';
import { listedParts, requestOf } from '../lists/listed-parts.ts';
import { csvTable, namesDrawings, type PartsList, resolveList } from '../lists/parts-list.ts';
import type { Table } from '../lists/table.ts';
import { UNREAD_WORKBOOK, workbookTable } from '../lists/workbook.ts';
import { groupBy } from '../repair/group-by.ts';
import type { DrawingOptions } from '../sketch.ts';
import { combineInputs } from './combine.ts';
import { readJsonInput } from './documents.ts';
import { isDrawingName } from './drawing-names.ts';
import type { OrderFolder } from './entries.ts';
import { besideLists, readDrawings } from './folder-drawings.ts';
import type { Input } from './input.ts';
import { type Survey, survey } from './survey.ts';

type Surveyed = Survey['files'][number];

/** A folder or an unpacked archive: what its parts lists ask for, or else each of its drawings once. */
export async function readFolder(folder: OrderFolder, options: DrawingOptions): Promise<Input> {
  const { files, closed } = await survey(folder);
  const lists = new Map<Surveyed, PartsList>();
  for (const found of files) {
    const table = await tableIn(found);
    if (table) lists.set(found, await resolveList(table, found.place));
  }
  const drawings = files.filter(({ path }) => isDrawingName(path));
  const inputs: Input[] = [];
  for (const list of distinct([...lists.values()])) inputs.push(await listedParts(list, options));
  const listed = new Set([...lists.values()].flatMap(({ items }) => items.map(({ file }) => file)));
  const { read, skipped, layouts } =
    lists.size > 0 ? besideLists(drawings, listed) : await readDrawings(drawings, options);
  if (lists.size === 0 && read.length === 0) {
    const jobs = files.filter(({ path }) => /\.json$/i.test(path));
    if (jobs.length === 1 && files.length === 1)
      return readJsonInput(await jobs[0].file.read(), jobs[0].path);
    const others = [...files, ...closed].map(({ path }) => path);
    const held = others.length > 0 ? `only ${someOf(others)}` : 'nor anything else';
    throw new InputError(
      `${folder.name} holds no drawing, ${held}. Export the parts as DXF, SVG, DWG or PDF.`,
    );
  }

  const left = files.filter(
    (found) => !lists.has(found) && !listed.has(found.file) && !skipped.has(found.path),
  );
  const combined = combineInputs([...inputs, ...read], folder.name);
  const notes = leftOut(folder.name, { files: left, closed }, lists.size > 0);
  for (const [reason, paths] of groupBy([...skipped.keys()], (path) => skipped.get(path) ?? ''))
    notes.push(warning('file-skipped', { file: folder.name, paths, reason }));
  if (layouts.length > 0)
    notes.push(warning('own-layout', { kind: 'left-out', file: folder.name, paths: layouts }));
  return { ...combined, warnings: [...notes, ...combined.warnings] };
}

/** A table counts as a parts list only if it names drawings, so that a report or a price list does not. */
async function tableIn({ file, path, place }: Surveyed): Promise<Table | undefined> {
  let table: Table | undefined;
  if (/\.xls[xm]$/i.test(path)) table = await workbookTable(await file.read(), path);
  else if (/\.(csv|tsv|tab)$/i.test(path)) table = await csvTable(await file.read(), path, place);
  else if (/\.txt$/i.test(path)) {
    // Notes are also .txt, so such a file must have a proper header, and its faults are not the order's.
    const notes = await csvTable(await file.read(), path, place).catch(() => undefined);
    table = notes?.headers.length && notes.columns.has('quantity') ? notes : undefined;
  }
  return table && (await namesDrawings(table, place)) ? table : undefined;
}

/** One list saved in two formats counts once. Lists that disagree on a drawing cannot both be followed. */
function distinct(lists: readonly PartsList[]): PartsList[] {
  const contents = ({ items }: PartsList): string =>
    items.map((item) => item.quantity + requestOf(item)).join();
  const kept = [...new Map(lists.map((list) => [contents(list), list])).values()];
  const listOf = new Map<string, PartsList>();
  for (const list of kept) {
    for (const { path } of list.items) {
      const other = listOf.get(path) ?? list;
      if (other !== list) {
        throw new InputError(
          `${other.name} and ${list.name} both list ${path}. Give one list as the input, or remove one.`,
        );
      }
      listOf.set(path, list);
    }
  }
  return kept;
}

function leftOut(order: string, { files, closed }: Survey, hasList: boolean): Warning[] {
  const paths = files.map(({ path }) => path);
  const others = paths.filter((path) => !isDrawingName(path));
  const isWorkbook = (path: string): boolean => /\.(xls|xlsb|ods|numbers)$/i.test(path);
  const unlisted = hasList ? paths.filter(isDrawingName) : [];
  const skipped = [
    { paths: others.filter(isWorkbook), reason: UNREAD_WORKBOOK },
    { paths: others.filter((path) => !isWorkbook(path)), reason: 'only drawings and parts lists are read' },
    ...closed.map(({ entry, path }) => ({ paths: [path], reason: `it is ${entry.reason}` })),
  ].filter((group) => group.paths.length > 0);
  return [
    ...(unlisted.length > 0
      ? [warning('drawing-not-listed', { kind: 'left-out', file: order, paths: unlisted })]
      : []),
    ...skipped.map((group) => warning('file-skipped', { file: order, ...group })),
  ];
}
