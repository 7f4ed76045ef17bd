// The readers of PDF, DWG and LightBurn files are large, so each loads when a file first needs it.
import { DRAWING_LIMITS } from './limits.ts';
import { type DrawingFormat, recognizeDrawing } from './recognize.ts';
import { Report } from './report.ts';
import type { DrawingOptions, Sketch } from './sketch.ts';

/** A file that has been parsed, and can be read with any options. */
export interface OpenedDrawing {
  /** Notes all its warnings in `report`, each time. */
  sketch(options: DrawingOptions, report: Report): Sketch;
}

/** What `readDrawing` takes: the bytes of a DXF or SVG file, or what `openDrawing` gave for any drawing. */
export type DrawingFile = Uint8Array | OpenedDrawing;

/** `report` is for refusals and limits. What is noted in it is dropped. */
export type Opener = (bytes: Uint8Array, report: Report) => Promise<OpenedDrawing>;

const OPENERS: Partial<Record<DrawingFormat | 'foreign', () => Promise<Opener>>> = {
  pdf: async () => (await import('./pdf/open-pdf.ts')).openPdf,
  dwg: async () => (await import('./dwg/open-dwg.ts')).openDwg,
  lightburn: async () => (await import('./lightburn/open-lightburn.ts')).openLightBurn,
};

/** Makes a file of any format ready for `readDrawing` and `readStock`. One that needs no such step comes back as it is. */
export async function openDrawing(bytes: Uint8Array, name: string): Promise<DrawingFile> {
  const format = recognizeDrawing(bytes, name)?.format;
  const load = format && bytes.length > 0 && bytes.length <= DRAWING_LIMITS.fileBytes && OPENERS[format];
  return load ? (await load())(bytes, new Report(name)) : bytes;
}
