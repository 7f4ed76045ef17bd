import { invert } from '@offcut/geometry/matrix';
import type { InputError, Part } from '@offcut/model';
import { readSketch } from './read-sketch.ts';
import { findDrafts } from './repair/find-drafts.ts';
import { buildParts } from './repair/parts.ts';
import { reportScale } from './repair/scale.ts';
import { type DrawingWarning, Report } from './report.ts';
import type { DrawingOptions } from './sketch.ts';

export interface Drawing {
  readonly parts: Part[];
  readonly warnings: DrawingWarning[];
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
  const parts = buildParts(findDrafts(sketch, options, report), options, report);
  const toDrawing = invert(sketch.scale.matrix);
  if (parts.length === 0) throw noParts(report.warnings(toDrawing), report);
  reportScale(sketch, parts, report);
  return { parts, warnings: report.warnings(toDrawing) };
}
