import { parseStock, type Stock, type Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { encodingWarnings } from '../../encoding/decode-text.ts';
import { isJaguaInstance, readJagua } from '../instances/jagua.ts';
import type { DrawingOptions } from '../sketch.ts';
import { fieldOf, isJson } from './documents.ts';
import { drawnStock } from './drawn-stock.ts';
import { parseJson } from './json.ts';

export interface StockFile {
  readonly stock: readonly Stock[];
  readonly warnings: readonly Warning[];
}

/** Stock from JSON, such as a file of remnants, or from a drawing. */
export function readStock(bytes: Uint8Array, name: string, options: DrawingOptions = {}): StockFile {
  if (isJson(bytes, name)) {
    const stock = stockInJson(parseJson(bytes, name), name);
    return {
      stock,
      warnings: stock.length > 0 ? encodingWarnings(bytes, name) : [warning('no-stock', { file: name })],
    };
  }
  const { pieces, warnings } = drawnStock(bytes, name, options);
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
