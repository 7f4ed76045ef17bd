import { invert } from '@offcut/geometry/matrix';
import { InputError, type Part } from '@offcut/model';
import { refusal } from '@offcut/model/warnings';
import { withOwnLayers } from './lightburn/kept-layers.ts';
import { findDrafts } from './repair/find-drafts.ts';
import { buildParts } from './repair/parts.ts';
import { reportScale } from './repair/scale.ts';
import { type DrawingWarning, Report } from './report.ts';
import type { DrawingOptions, Sketch } from './sketch.ts';

export interface Drawing {
  readonly parts: Part[];
  readonly warnings: DrawingWarning[];
}

const CAUSES = [
  ...['tiled-pages', 'damaged-page'],
  ...[
    'open-contour',
    'inside-open-contour',
    'unsupported',
    'shape-left-out',
    'damaged',
    'external-reference',
    'not-flat',
  ],
  ...[
    'hidden',
    'paper-space',
    'layer-ignored',
    'read-as-marks',
    'read-by-look',
    'clipped',
    'mark-outside',
    'text-outside',
    'speck',
    'annotation',
  ],
];

function noParts(warnings: readonly DrawingWarning[], report: Report): InputError {
  const causes = CAUSES.flatMap((code) => warnings.filter((warning) => warning.code === code))
    .slice(0, 3)
    .map(({ at: _, choices: __, ...cause }) => cause);
  return Object.assign(refusal('no-parts', { file: report.file, causes }), { warnings });
}

/** The parts in the sketch that `read` gives, and all warnings. */
export function drawingOf(read: (report: Report) => Sketch, name: string, options: DrawingOptions): Drawing {
  const depths = [options.pocketDepth, ...(options.roles ?? []).map(({ depth }) => depth)];
  if (depths.some((depth = 1) => !(depth > 0 && depth < 1e6)))
    throw new InputError('A depth must be a length above 0.');
  const report = new Report(name);
  const sketch = read(report);
  const built = buildParts(findDrafts(sketch, options, report), options, report, !!sketch.kept);
  const parts = built.map((part) =>
    sketch.kept && part.source
      ? { ...part, source: withOwnLayers({ ...part.source, ...sketch.kept }) }
      : part,
  );
  const toDrawing = invert(sketch.scale.matrix);
  if (parts.length === 0) throw noParts(report.warnings(toDrawing), report);
  reportScale(sketch, parts, report);
  return { parts, warnings: report.warnings(toDrawing) };
}
