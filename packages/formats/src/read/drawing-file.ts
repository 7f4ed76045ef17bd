import type { Worksheet } from './lists/workbook.ts';
import type { Report } from './report.ts';
import type { DrawingOptions, Sketch } from './sketch.ts';

/** A file that has been parsed, and can be read with any options. */
export interface Sketcher {
  /** Notes all its warnings in `report`, each time. */
  sketch(options: DrawingOptions, report: Report): Sketch;
}

/** Stands for a parsed file. What it holds is no part of the library's interface. */
export interface OpenedDrawing {
  readonly format: string;
}

export const SKETCHERS = new WeakMap<DrawingFile, Sketcher>();

/** The sheets of an opened workbook, which `readStock` takes as a list. */
export const WORKBOOKS = new WeakMap<DrawingFile, readonly Worksheet[]>();

/** What `readDrawing` takes: the bytes of a DXF or SVG file, or what `openDrawing` gave for any drawing. */
export type DrawingFile = Uint8Array | OpenedDrawing;

/** `report` is for refusals and limits. What is noted in it is dropped. */
export type Opener = (bytes: Uint8Array, report: Report) => Promise<Sketcher>;
