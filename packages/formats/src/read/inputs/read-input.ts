import type { ListOptions } from '../lists/columns.ts';
import type { DrawingOptions } from '../sketch.ts';
import { isJson, openingOf, readJsonInput } from './documents.ts';
import { type OrderFile, type OrderFolder, orderFolder } from './entries.ts';
import type { Input } from './input.ts';

export interface InputOptions extends DrawingOptions, ListOptions {
  /** The folder that a parts list given on its own is in. Its drawings must be in it or below it. */
  readonly folder?: OrderFolder;
}

/** Reads any input, by its content: a drawing, a job, a benchmark instance, a parts list, a ZIP or a folder. */
export async function readInput(entry: OrderFile | OrderFolder, options: InputOptions = {}): Promise<Input> {
  const { folder = orderFolder('', []), ...drawingOptions } = options;
  if (entry.kind === 'folder') return (await import('./read-folder.ts')).readFolder(entry, drawingOptions);
  const bytes = await entry.read();
  if (isJson(bytes, entry.name)) return readJsonInput(bytes, entry.name);
  const { name } = entry;
  // The readers of lists and archives are not loaded for what is plainly a drawing.
  if (/\.(dxf|svg)$/i.test(name) && /^((0|999)\s|(?=<).*<svg\b)/s.test(openingOf(bytes))) {
    const drawing = await (await import('../load-drawing.ts')).loadDrawing(bytes, name, drawingOptions);
    return { name, settings: {}, ...drawing };
  }
  return (await import('./read-order-file.ts')).readOrderFile(bytes, entry.name, folder, drawingOptions);
}
