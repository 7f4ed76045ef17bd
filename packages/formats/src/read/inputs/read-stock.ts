import { parseStock, type Stock, type Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { encodingWarnings } from '../../encoding/decode-text.ts';
import type { DrawingFile } from '../drawing-file.ts';
import { isJaguaInstance, readJagua } from '../instances/jagua.ts';
import type { DrawingOptions } from '../sketch.ts';
import { fieldOf, isJson } from './documents.ts';
import { parseJson } from './json.ts';
import { drawnStock } from './stock/drawn-stock.ts';

export interface StockFile {
  readonly stock: readonly Stock[];
  readonly warnings: readonly Warning[];
}

/** Stock from JSON, such as a file of remnants, or from a drawing. See `openDrawing` for PDF and the like. */
export function readStock(file: DrawingFile, name: string, options: DrawingOptions = {}): StockFile {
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
