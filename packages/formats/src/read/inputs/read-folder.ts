import { InputError, type Warning } from '@offcut/model';
import { someOf, warning } from '@offcut/model/warnings';
import { partition } from 'es-toolkit/array/partition';
import type { ListOptions } from '../lists/columns.ts';
import { Vocabulary } from '../lists/headers.ts';
import { listedParts, requestOf } from '../lists/listed-parts.ts';
import { type PartsList, resolveList } from '../lists/parts-list.ts';
import { isOwnReport, purposeOf } from '../lists/purpose.ts';
import { csvTable, workbookTable } from '../lists/read-table.ts';
import { namesDrawings } from '../lists/row-files.ts';
import { hasSizes } from '../lists/settle-columns.ts';
import type { Table } from '../lists/table.ts';
import { UNREAD_WORKBOOK } from '../lists/workbook.ts';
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
export async function readFolder(folder: OrderFolder, options: DrawingOptions & ListOptions): Promise<Input> {
  const { files, closed } = await survey(folder);
  const lists = new Map<Surveyed, PartsList>();
  const drawings = files.filter(({ path }) => isDrawingName(path));
  const { tables, doubted } = await tablesIn(files, new Vocabulary('parts', options.columns));
  for (const [found, table] of tables) lists.set(found, await resolveList(table, found.place, options));
  const inputs: Input[] = [];
  for (const list of distinct([...lists.values()])) inputs.push(await listedParts(list, options));
  const listed = new Set([...lists.values()].flatMap(({ items }) => items.flatMap(({ file }) => file ?? [])));
  // A list of plain shapes says nothing about the drawings beside it.
  const isListed = listed.size > 0;
  const { read, skipped, layouts } = isListed
    ? besideLists(drawings, listed)
    : await readDrawings(drawings, options, lists.size > 0);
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
    (found) =>
      !lists.has(found) &&
      !listed.has(found.file) &&
      !skipped.has(found.path) &&
      !doubted.includes(found.path),
  );
  const combined = combineInputs([...inputs, ...read], folder.name);
  const notes = leftOut(folder.name, { files: left, closed }, isListed);
  if (doubted.length > 0)
    notes.push(warning('file-skipped', { file: folder.name, paths: doubted, reason: MAY_BE_STOCK }));
  for (const [reason, paths] of groupBy([...skipped.keys()], (path) => skipped.get(path) ?? ''))
    notes.push(warning('file-skipped', { file: folder.name, paths, reason }));
  if (layouts.length > 0)
    notes.push(warning('own-layout', { kind: 'left-out', file: folder.name, paths: layouts }));
  return { ...combined, warnings: [...notes, ...combined.warnings] };
}

const MAY_BE_STOCK =
  'such a table of sizes is taken for stock or prices. To cut its rows as parts, give it by itself, or add a Customer or Order column';

/** The tables that are parts lists, and the paths of those that have sizes but may be a rack or a price list. */
async function tablesIn(
  files: readonly Surveyed[],
  vocabulary: Vocabulary,
): Promise<{ tables: Map<Surveyed, Table>; doubted: string[] }> {
  const all: { found: Surveyed; table: Table; purpose: ReturnType<typeof purposeOf> }[] = [];
  for (const found of files) {
    const table = await tableIn(found, vocabulary);
    if (!table || isOwnReport(table)) continue;
    if (await namesDrawings(table, found.place)) all.push({ found, table, purpose: 'parts' });
    else if (hasSizes(table.columns)) all.push({ found, table, purpose: purposeOf(table) });
  }
  const hasOrder =
    all.some(({ purpose }) => purpose === 'parts') || files.some(({ path }) => isDrawingName(path));
  const [lists, others] = partition(all, ({ purpose }) => purpose === (hasOrder ? 'parts' : 'unsure'));
  return {
    tables: new Map(lists.map(({ found, table }) => [found, table])),
    doubted: others.map(({ found }) => found.path),
  };
}

async function tableIn({ file, path, place }: Surveyed, vocabulary: Vocabulary): Promise<Table | undefined> {
  let table: Table | undefined;
  if (/\.xls[xm]$/i.test(path)) table = await workbookTable(await file.read(), path, vocabulary);
  else if (/\.(csv|tsv|tab)$/i.test(path)) table = await csvTable(await file.read(), path, vocabulary, place);
  else if (/\.txt$/i.test(path)) {
    // Notes are also .txt, so such a file must have a proper header, and its faults are not the order's.
    const notes = await csvTable(await file.read(), path, vocabulary, place).catch(() => undefined);
    table = notes?.headers.length && notes.columns.has('quantity') ? notes : undefined;
  }
  return table;
}

/** One list saved in two formats counts once. Lists that disagree on one order's drawing cannot both be followed. */
function distinct(lists: readonly PartsList[]): PartsList[] {
  const contents = ({ items }: PartsList): string =>
    items
      .map((item) => [
        item.quantity,
        requestOf(item),
        item.material?.finish,
        item.customer,
        item.order,
        item.due,
      ])
      .join();
  const kept = [...new Map(lists.map((list) => [contents(list), list])).values()];
  const listOf = new Map<string, PartsList>();
  for (const list of kept) {
    for (const { path, customer, order, material } of list.items) {
      if (path === undefined) continue;
      const key = JSON.stringify([path, customer, order, material]);
      const other = listOf.get(key) ?? list;
      if (other !== list) {
        throw new InputError(
          `${other.name} and ${list.name} both list ${path}. Give one list as the input, or remove one.`,
        );
      }
      listOf.set(key, list);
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
