import { InputError, type Warning } from '@offcut/model';
import { someOf, warning } from '@offcut/model/warnings';
import { listedParts, requestOf } from '../lists/listed-parts.ts';
import { csvTable, namesDrawings, type PartsList, resolveList } from '../lists/parts-list.ts';
import { isDrawingName, type Table } from '../lists/table.ts';
import { UNREAD_WORKBOOK, workbookTable } from '../lists/workbook.ts';
import { openDrawing } from '../open-drawing.ts';
import { isOwnLayout } from '../own-layout.ts';
import { readDrawing } from '../read-drawing.ts';
import type { DrawingOptions } from '../sketch.ts';
import { combineInputs } from './combine.ts';
import { readJsonInput } from './documents.ts';
import type { OrderFolder } from './entries.ts';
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
  const jobs = files.filter(({ path }) => /\.json$/i.test(path));
  if (lists.size === 0 && drawings.length === 0) {
    if (jobs.length === 1 && files.length === 1)
      return readJsonInput(await jobs[0].file.read(), jobs[0].path);
    const others = [...files, ...closed].map(({ path }) => path);
    const held = others.length > 0 ? `only ${someOf(others)}` : 'nor anything else';
    throw new InputError(
      `${folder.name} holds no DXF or SVG drawing, ${held}. Export the parts as DXF or SVG.`,
    );
  }

  const inputs: Input[] = [];
  for (const list of distinct([...lists.values()])) inputs.push(await listedParts(list, options));
  const layouts = lists.size === 0 ? await readDrawings(drawings, options, inputs) : [];
  const listed = new Set([...lists.values()].flatMap(({ items }) => items.map(({ file }) => file)));
  const left = files.filter((found) => !lists.has(found) && !listed.has(found.file));
  const combined = combineInputs(inputs, folder.name);
  const skipped = leftOut(folder.name, { files: left, closed }, lists.size > 0);
  if (layouts.length > 0)
    skipped.push(warning('own-layout', { kind: 'left-out', file: folder.name, paths: layouts }));
  return { ...combined, warnings: [...skipped, ...combined.warnings] };
}

/** Adds each drawing to `inputs`. Returns the paths of Offcut's own layouts, which are read only if there is nothing else. */
async function readDrawings(
  drawings: readonly Surveyed[],
  options: DrawingOptions,
  inputs: Input[],
): Promise<string[]> {
  const layouts = new Map<string, Uint8Array>();
  const read = async (bytes: Uint8Array, path: string): Promise<unknown> =>
    inputs.push({ name: path, settings: {}, ...readDrawing(await openDrawing(bytes, path), path, options) });
  for (const { file, path } of drawings) {
    const bytes = await file.read();
    if (isOwnLayout(bytes)) layouts.set(path, bytes);
    else await read(bytes, path);
  }
  if (layouts.size < drawings.length) {
    for (const { file, path } of drawings) if (layouts.has(path)) file.setAside?.();
    return [...layouts.keys()];
  }
  for (const [path, bytes] of layouts) await read(bytes, path);
  return [];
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
    { paths: others.filter((path) => !isWorkbook(path)), reason: 'only DXF, SVG and parts lists are read' },
    ...closed.map(({ entry, path }) => ({ paths: [path], reason: `it is ${entry.reason}` })),
  ].filter((group) => group.paths.length > 0);
  return [
    ...(unlisted.length > 0
      ? [warning('drawing-not-listed', { kind: 'left-out', file: order, paths: unlisted })]
      : []),
    ...skipped.map((group) => warning('file-skipped', { file: order, ...group })),
  ];
}
