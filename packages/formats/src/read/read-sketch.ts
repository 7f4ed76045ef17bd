import { type DrawingFile, SKETCHERS } from './drawing-file.ts';
import { readDxf } from './dxf/read-dxf.ts';
import { DRAWING_LIMITS } from './limits.ts';
import { recognizeDrawing } from './recognize.ts';
import type { Report } from './report.ts';
import { shownOf } from './shown-sketch.ts';
import type { DrawingOptions, Sketch } from './sketch.ts';
import { readSvg } from './svg/read-svg.ts';

/** All that a file draws. */
export function readSketch(file: DrawingFile, options: DrawingOptions, report: Report): Sketch {
  const sketch =
    'format' in file ? SKETCHERS.get(file)?.sketch(options, report) : sketchOf(file, options, report);
  if (!sketch)
    throw report.refusal('give the bytes of the file, or the very object that openDrawing gave for them.');
  return shownOf(sketch, report);
}

function sketchOf(bytes: Uint8Array, options: DrawingOptions, report: Report): Sketch {
  if (bytes.length === 0) throw report.refusal('the file is empty. Export the drawing again.');
  const kind = recognizeDrawing(bytes, report.file);
  if (kind?.format === 'foreign') throw report.refusal(`the file ${kind.advice}`);
  if (bytes.length > DRAWING_LIMITS.fileBytes) {
    const limit = `${DRAWING_LIMITS.fileBytes / 1e6} MB`;
    throw report.refusal(`the file is larger than ${limit}. Save only the parts, or split the file.`);
  }
  if (!kind)
    throw report.refusal(
      'the file is neither DXF, DWG, SVG, PDF nor a LightBurn project. Export the drawing in one of those formats.',
    );
  if (kind.format === 'dxf') return readDxf(bytes, options, report);
  if (kind.format === 'svg') return readSvg(bytes, options, report);
  throw report.refusal(
    'only DXF and SVG are read straight from their bytes. Pass the file through openDrawing first.',
  );
}
