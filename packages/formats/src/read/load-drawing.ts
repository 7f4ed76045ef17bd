// Loading the reader of a format takes longer than reading a usual drawing, so the command loads only those it needs.
import { type Drawing, drawingOf } from './drawing-of.ts';
import { DRAWING_LIMITS } from './limits.ts';
import { recognizeDrawing } from './recognize.ts';
import { shownOf } from './shown-sketch.ts';
import type { DrawingOptions } from './sketch.ts';

/** As `readDrawing`, for the bytes of a file of any format. */
export async function loadDrawing(
  bytes: Uint8Array,
  name: string,
  options: DrawingOptions,
): Promise<Drawing> {
  const format = bytes.length <= DRAWING_LIMITS.fileBytes && recognizeDrawing(bytes, name)?.format;
  if (format !== 'dxf' && format !== 'svg') {
    const [{ readDrawing }, { openDrawing }] = await Promise.all([
      import('./read-drawing.ts'),
      import('./open-drawing.ts'),
    ]);
    return readDrawing(await openDrawing(bytes, name), name, options);
  }
  const read =
    format === 'dxf'
      ? (await import('./dxf/read-dxf.ts')).readDxf
      : (await import('./svg/read-svg.ts')).readSvg;
  return drawingOf((report) => shownOf(read(bytes, options, report), report), name, options);
}
