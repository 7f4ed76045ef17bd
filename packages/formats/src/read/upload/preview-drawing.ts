import { boxDiagonal, type Point, pointBounds } from '@offcut/geometry';
import { curvePoint, flattenCurve, SAME_POINT } from '@offcut/geometry/curves';
import { IDENTITY, mapPoint } from '@offcut/geometry/matrix';
import type { Operation, Use } from '@offcut/model';
import { InputError } from '@offcut/model';
import type { DrawingFile } from '../open-drawing.ts';
import { readSketch } from '../read-sketch.ts';
import { findDrafts } from '../repair/find-drafts.ts';
import { groupBy } from '../repair/group-by.ts';
import { sortByUse } from '../repair/roles.ts';
import { type DrawingWarning, Report, rounded } from '../report.ts';
import type { DrawingOptions, Figure, Scale, Sketch } from '../sketch.ts';

export interface PreviewLayer {
  /** What the options `cut`, `mark` and `ignore` know it by: its name, or its colour where there are no layers. */
  readonly name: string;
  readonly color?: string;
  readonly role: 'cut' | 'mark' | 'ignore';
  /** Where all its marks have the same. */
  readonly operation?: Operation;
  readonly depth?: number;
  readonly count: number;
  readonly lines: readonly (readonly Point[])[];
  /** What became of each of the `lines`. Absent if they all have the layer's role and operation. */
  readonly uses?: readonly Use[];
}

/** The lines of one colour or line type, on all layers. */
export interface PreviewPen extends Omit<PreviewLayer, 'lines' | 'uses'> {
  readonly by: 'color' | 'lineType';
}

/** Everything in a drawing, whether or not it makes a part. Coordinates are millimetres with y up. */
export interface DrawingPreview {
  readonly unit: string;
  readonly unitBasis: Scale['basis'];
  readonly layers: readonly PreviewLayer[];
  readonly pens: readonly PreviewPen[];
  readonly warnings: readonly DrawingWarning[];
}

/** A picture needs no more. Further lines are counted but not listed. */
const MOST_POINTS = 200_000;
/** As a share of the drawing's diagonal. */
const SAG = 2e-4;

function tracer(figures: readonly Figure[]): (figure: Figure) => Point[][] {
  const samples = figures.flatMap(({ curves }) =>
    curves.flatMap((curve) => [0, 0.3, 0.6].map((share) => curvePoint(curve, share))),
  );
  const tolerance = Math.max(SAME_POINT, SAG * boxDiagonal(pointBounds(samples)));
  let left = MOST_POINTS;
  return ({ curves }) => {
    if (left <= 0) return [];
    const line = curves.flatMap((curve, index) => flattenCurve(curve, tolerance).slice(index > 0 ? 1 : 0));
    left -= line.length;
    return [line.map(([x, y]): Point => [rounded(x), rounded(y)])];
  };
}

function layersOf(sketch: Sketch, options: DrawingOptions, isLenient: boolean): PreviewLayer[] {
  const sorted = sortByUse(sketch, options, new Report(''), isLenient);
  const [cuts, marks] = [new Set(sorted.cuts), new Set(sorted.marks)];
  const trace = tracer(sketch.figures);
  const byName = groupBy(sketch.figures, ({ curves: [first] }) => first.layer ?? first.color ?? '');
  return [...byName].map(([name, figures]) => {
    const hasAny = (chosen: Set<Figure>): boolean => figures.some((figure) => chosen.has(figure));
    const role = hasAny(cuts) ? 'cut' : hasAny(marks) ? 'mark' : 'ignore';
    const { color } = figures[0].curves[0];
    return { name, color, role, count: figures.length, lines: figures.flatMap(trace) };
  });
}

/** A drawing that gives no part is refused without its warnings, which are what shows the way to mend it. */
function faultsOf(sketch: Sketch, options: DrawingOptions, report: Report): DrawingWarning[] {
  findDrafts(sketch, options, report);
  return report.warnings(IDENTITY);
}

/**
 * `known` are the warnings that `readDrawing` gave, and is absent if it refused the drawing.
 * There is no preview of a file that cannot be read at all.
 */
export function previewDrawing(
  file: DrawingFile,
  name: string,
  options: DrawingOptions,
  known?: readonly DrawingWarning[],
): DrawingPreview | undefined {
  const report = new Report(name);
  try {
    const sketch = readSketch(file, options, report);
    const { matrix, unit, basis } = sketch.scale;
    const warnings =
      known?.map((warning) => ({ ...warning, at: warning.at?.map((point) => mapPoint(matrix, point)) })) ??
      faultsOf(sketch, options, report);
    const isLenient = warnings.some(({ code }) => code === 'nothing-else-to-cut');
    return { unit, unitBasis: basis, layers: layersOf(sketch, options, isLenient), pens: [], warnings };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
