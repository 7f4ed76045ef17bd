import { isEsicup, readEsicup } from '../instances/esicup.ts';
import { DRAWING_LIMITS } from '../limits.ts';
import type { ListOptions } from '../lists/columns.ts';
import { Vocabulary } from '../lists/headers.ts';
import { listedParts } from '../lists/listed-parts.ts';
import { resolveList } from '../lists/parts-list.ts';
import { csvTable, workbookTable } from '../lists/read-table.ts';
import { rowsFound } from '../lists/row-files.ts';
import { isWorkbookName, required, type Table } from '../lists/table.ts';
import { loadDrawing } from '../load-drawing.ts';
import type { DrawingOptions } from '../sketch.ts';
import { openingOf } from './documents.ts';
import { isDrawingName } from './drawing-names.ts';
import { type OrderFolder, orderFolder } from './entries.ts';
import type { Place } from './find-file.ts';
import { type Input, jobInput } from './input.ts';
import { readFolder } from './read-folder.ts';
import { isZip, openZip } from './zip.ts';

const WORKBOOK_PART = /^(xl[/\\]workbook\.(xml|bin)|META-INF[/\\]manifest\.xml)$/i;
/** Markup, a drawing or a document: the drawing reader knows what to say about each. */
const NOT_A_LIST = /^(<|0\s+SECTION|999\s|AutoCAD |AC\d{4}|%PDF|%!PS)/;

/** Prose that mentions a drawing also makes a table of sorts. */
async function isSurelyList(table: Table, place: Place): Promise<boolean> {
  return (
    (table.headers.length > 0 && (table.columns.has('quantity') || table.columns.has('width'))) ||
    2 * (await rowsFound(table, place)) > table.rows.length
  );
}

/** Any file but JSON. `folder` holds the drawings that a parts list may name. */
export async function readOrderFile(
  bytes: Uint8Array,
  name: string,
  folder: OrderFolder,
  options: DrawingOptions & ListOptions,
): Promise<Input> {
  const place: Place = { folder, path: '' };
  const vocabulary = new Vocabulary('parts', options.columns);
  const follow = async (table: Table | undefined): Promise<Input> =>
    listedParts(await resolveList(required(table, name), place, options), options);
  const followWorkbook = async (): Promise<Input> => follow(await workbookTable(bytes, name, vocabulary));

  if (isZip(bytes)) {
    const contents = await openZip(bytes, name, DRAWING_LIMITS.fileBytes);
    if (contents.some((file) => WORKBOOK_PART.test(file.name))) return followWorkbook();
    return readFolder(orderFolder(name, contents), options);
  }
  const opening = openingOf(bytes);
  if (isEsicup(opening)) return jobInput(readEsicup(bytes, name), name);
  const isCsv = /\.(csv|tsv)$/i.test(name);
  if (!isDrawingName(name) && !NOT_A_LIST.test(opening) && (isCsv || !opening.includes('\0'))) {
    const table = await csvTable(bytes, name, vocabulary, place);
    if (isCsv || (table && (await isSurelyList(table, place)))) return follow(table);
  }
  if (isWorkbookName(name)) return followWorkbook();
  return { name, settings: {}, ...(await loadDrawing(bytes, name, options)) };
}
