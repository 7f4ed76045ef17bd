import type { DrawingFile } from './drawing-file.ts';
import { type Drawing, drawingOf } from './drawing-of.ts';
import { readSketch } from './read-sketch.ts';
import type { DrawingOptions } from './sketch.ts';

export type { Drawing };

/** The parts in a drawing. `name` gives the parts' ids and starts every message. */
export function readDrawing(file: DrawingFile, name: string, options: DrawingOptions = {}): Drawing {
  return drawingOf((report) => readSketch(file, options, report), name, options);
}
