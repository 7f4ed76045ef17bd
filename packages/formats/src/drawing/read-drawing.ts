import type { Point } from '@offcut/geometry';
import type { Curve, InputError, Part } from '@offcut/model';
import { curvePoint } from '../curves/evaluate.ts';
import { invert } from '../curves/matrix.ts';
import { readDxf } from '../dxf-read/read-dxf.ts';
import { DRAWING_LIMITS } from '../limits.ts';
import { readSvg } from '../svg-read/read-svg.ts';
import { findDrafts } from './find-drafts.ts';
import { buildParts } from './parts.ts';
import { recognizeDrawing } from './recognize.ts';
import { type DrawingWarning, Report } from './report.ts';
import { reportScale } from './scale.ts';
import type { DrawingOptions, Sketch } from './sketch.ts';

export interface Drawing {
  readonly parts: Part[];
  readonly warnings: DrawingWarning[];
}

export function readSketch(bytes: Uint8Array, options: DrawingOptions, report: Report): Sketch {
  if (bytes.length === 0) throw report.refusal('the file is empty. Export the drawing again.');
  const kind = recognizeDrawing(bytes, report.file);
  if (kind?.format === 'foreign') throw report.refusal(`the file ${kind.advice}`);
  if (bytes.length > DRAWING_LIMITS.fileBytes) {
    const limit = `${DRAWING_LIMITS.fileBytes / 1e6} MB`;
    throw report.refusal(`the file is larger than ${limit}. Save only the parts, or split the file.`);
  }
  if (!kind)
    throw report.refusal('the file is neither DXF nor SVG. Export the drawing in one of those formats.');
  return (kind.format === 'dxf' ? readDxf : readSvg)(bytes, options, report);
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
    labels.every(({ text }) => [...text.at, text.height, text.rotation].every(inRange));
  if (isInRange) return;
  const limit = `${DRAWING_LIMITS.coordinate / 1e6} km`;
  throw report.refusal(
    `something lies more than ${limit} from the origin. Delete it, or export the drawing again.`,
  );
}

const CAUSES = [
  ...['open-contour', 'inside-open-contour', 'unsupported', 'damaged', 'external-reference', 'not-flat'],
  ...[
    'hidden',
    'paper-space',
    'layer-ignored',
    'read-as-marks',
    'mark-outside',
    'text-outside',
    'speck',
    'annotation',
  ],
];

function noParts(warnings: readonly DrawingWarning[], report: Report): InputError {
  const causes = CAUSES.flatMap((code) => warnings.filter((warning) => warning.code === code))
    .slice(0, 3)
    .map(({ message }) => `Offcut ${message.slice(report.file.length + 2)}`);
  const advice = 'Draw each part as a closed outline, and convert text to paths if it is to be cut.';
  return report.refusal(`the drawing has no closed contour to cut. ${causes.join(' ') || advice}`);
}

/** The parts in a DXF or SVG file. `name` gives the parts' ids and starts every message. */
export function readDrawing(bytes: Uint8Array, name: string, options: DrawingOptions = {}): Drawing {
  const report = new Report(name);
  const sketch = readSketch(bytes, options, report);
  checkRange(sketch, report);
  const parts = buildParts(findDrafts(sketch, options, report), options, report);
  const toDrawing = invert(sketch.scale.matrix);
  if (parts.length === 0) throw noParts(report.warnings(toDrawing), report);
  reportScale(sketch, parts, report);
  return { parts, warnings: report.warnings(toDrawing) };
}
export type { DrawingOptions };
