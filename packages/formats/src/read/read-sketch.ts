import type { Point } from '@offcut/geometry';
import { curvePoint } from '@offcut/geometry/curves';
import { invert } from '@offcut/geometry/matrix';
import type { Curve } from '@offcut/model';
import { withPaperAside } from './artwork/background.ts';
import { applyClips } from './artwork/clip.ts';
import { type DrawingFile, SKETCHERS } from './drawing-file.ts';
import { readDxf } from './dxf/read-dxf.ts';
import { DRAWING_LIMITS, grouped } from './limits.ts';
import { recognizeDrawing } from './recognize.ts';
import type { Report } from './report.ts';
import type { DrawingOptions, Sketch } from './sketch.ts';
import { readSvg } from './svg/read-svg.ts';

/** All that a file draws. Every number in it is finite and within the limits. */
export function readSketch(file: DrawingFile, options: DrawingOptions, report: Report): Sketch {
  const sketch =
    'format' in file ? SKETCHERS.get(file)?.sketch(options, report) : sketchOf(file, options, report);
  if (!sketch)
    throw report.refusal('give the bytes of the file, or the very object that openDrawing gave for them.');
  checkRange(sketch, report);
  return sketch.pages ? withPaperAside(applyClips(sketch, report)) : sketch;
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

function checkRange({ figures, labels, scale }: Sketch, report: Report): void {
  const inRange = (value: number): boolean => Math.abs(value) <= DRAWING_LIMITS.coordinate;
  const isSound = (point: Point): boolean => point.every(inRange);
  const curveIsSound = (curve: Curve): boolean =>
    curve.kind === 'spline'
      ? curve.points.every(isSound)
      : [0, 0.5, 1].every((share) => isSound(curvePoint(curve, share))) &&
        (curve.kind !== 'arc' || inRange(curve.bulge)) &&
        (curve.kind !== 'ellipse' || (isSound(curve.center) && isSound(curve.major)));
  const isInRange =
    invert(scale.matrix).every(Number.isFinite) &&
    figures.every(({ curves }) => curves.every(curveIsSound)) &&
    [...new Set(figures.flatMap(({ clips = [] }) => clips))].every(({ shapes }) =>
      shapes.every(({ subpaths }) => subpaths.flat().every(curveIsSound)),
    ) &&
    labels.every(({ text }) => [...text.at, text.height, text.rotation].every(inRange));
  if (isInRange) return;
  const limit = `${grouped(DRAWING_LIMITS.coordinate / 1e6)} km`;
  throw report.refusal(
    `something lies more than ${limit} from the origin. Delete it, or export the drawing again.`,
  );
}
