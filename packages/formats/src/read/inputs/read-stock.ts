import { parseStock, type Stock, type Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { encodingWarnings } from '../../encoding/decode-text.ts';
import { type DrawingFile, WORKBOOKS } from '../drawing-file.ts';
import { isJaguaInstance, readJagua } from '../instances/jagua.ts';
import { SheetChoice } from '../lists/choose-sheet.ts';
import type { ListOptions } from '../lists/columns.ts';
import { tableFinder } from '../lists/find-table.ts';
import { Vocabulary } from '../lists/headers.ts';
import { rackOfTable, requiredRack } from '../lists/rack/rack-list.ts';
import { stockOfRack } from '../lists/rack/rack-stock.ts';
import { textTable } from '../lists/read-table.ts';
import type { Table } from '../lists/table.ts';
import { recognizeDrawing } from '../recognize.ts';
import type { DrawingOptions } from '../sketch.ts';
import { fieldOf, isJson, openingOf } from './documents.ts';
import { isDrawingName } from './drawing-names.ts';
import { parseJson } from './json.ts';
import { drawnStock } from './stock/drawn-stock.ts';

export interface StockFile {
  readonly stock: readonly Stock[];
  readonly warnings: readonly Warning[];
}

/** Whether a stock file is a list in text, such as CSV or what was pasted from a spreadsheet. */
export function isRackText(bytes: Uint8Array, name: string, { columns }: ListOptions): boolean {
  if (isJson(bytes, name) || isDrawingName(name) || recognizeDrawing(bytes, name)) return false;
  if (/\.(csv|tsv|tab)$/i.test(name)) return true;
  return (
    !openingOf(bytes).includes('\0') && textTable(bytes, name, new Vocabulary('rack', columns)) !== undefined
  );
}

function rackTable(file: DrawingFile, name: string, options: ListOptions): Table | undefined {
  const vocabulary = new Vocabulary('rack', options.columns);
  if (!('format' in file))
    return isRackText(file, name, options)
      ? requiredRack(textTable(file, name, vocabulary), name)
      : undefined;
  const sheets = WORKBOOKS.get(file);
  if (!sheets) return undefined;
  const choice = new SheetChoice(name, tableFinder(vocabulary));
  for (const sheet of sheets) choice.see(sheet);
  return requiredRack(choice.table(), name);
}

/**
 * Stock from JSON, such as a file of remnants, from a drawing, or from a list. See `openDrawing` for PDF, XLSX and the
 * like, and `readRack` for a list's materials and drawings.
 */
export function readStock(file: DrawingFile, name: string, options: DrawingOptions = {}): StockFile {
  const table = rackTable(file, name, options);
  if (table) return stockOfRack(rackOfTable(table, options), name);
  if (!('format' in file) && isJson(file, name)) {
    const stock = stockInJson(parseJson(file, name), name);
    return {
      stock,
      warnings: stock.length > 0 ? encodingWarnings(file, name) : [warning('no-stock', { file: name })],
    };
  }
  const { pieces, warnings } = drawnStock(file, name, options);
  const stem = name.replace(/^.*[\\/]|\.\w+$/gs, '') || 'stock';
  const idOf = (index: number): string => (pieces.length === 1 ? stem : `${stem}-${index + 1}`);
  const stock = pieces.map((piece, index) => parseStock({ ...piece, id: idOf(index), kind: 'shape' }, name));
  return { stock, warnings };
}

function stockInJson(document: unknown, name: string): readonly Stock[] {
  if (isJaguaInstance(document)) return readJagua(document, name).stock;
  const listed = fieldOf(document, 'stock') ?? document;
  if (!Array.isArray(listed)) return [parseStock(listed, name)];
  return listed.map((item, index) => parseStock(item, `${name}, stock[${index}]`));
}
