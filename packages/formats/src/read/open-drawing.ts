// The readers of PDF, DWG and LightBurn files are large, so each loads when a file first needs it.

import { type DrawingFile, type Opener, SKETCHERS, WORKBOOKS } from './drawing-file.ts';
import { DRAWING_LIMITS } from './limits.ts';
import type { Worksheet } from './lists/workbook.ts';
import { type DrawingFormat, recognizeDrawing } from './recognize.ts';
import { Report } from './report.ts';

const OPENERS: Partial<Record<DrawingFormat | 'foreign', () => Promise<Opener>>> = {
  pdf: async () => (await import('./pdf/open-pdf.ts')).openPdf,
  dwg: async () => (await import('./dwg/open-dwg.ts')).openDwg,
  lightburn: async () => (await import('./lightburn/open-lightburn.ts')).openLightBurn,
};

async function openWorkbook(bytes: Uint8Array, name: string): Promise<DrawingFile> {
  const sheets: Worksheet[] = [];
  for await (const sheet of (await import('./lists/workbook.ts')).worksheetsOf(bytes, name))
    sheets.push(sheet);
  const opened = { format: 'xlsx' };
  WORKBOOKS.set(opened, sheets);
  SKETCHERS.set(opened, {
    sketch: (_, report) => {
      throw report.refusal('it is a workbook, not a drawing. Give it as a parts list or as stock.');
    },
  });
  return opened;
}

/** Makes a file of any format ready for `readDrawing` and `readStock`. One that needs no such step comes back as it is. */
export async function openDrawing(bytes: Uint8Array, name: string): Promise<DrawingFile> {
  const format = recognizeDrawing(bytes, name)?.format;
  if (!format && /\.xls[xm]$/i.test(name)) return openWorkbook(bytes, name);
  const load = format && bytes.length > 0 && bytes.length <= DRAWING_LIMITS.fileBytes && OPENERS[format];
  if (!load) return bytes;
  const opened = { format };
  SKETCHERS.set(opened, await (await load())(bytes, new Report(name)));
  return opened;
}
