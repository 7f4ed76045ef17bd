import { boxDiagonal, type Point, pointBounds } from '@offcut/geometry';
import { curvePoint, flattenCurve, SAME_POINT } from '@offcut/geometry/curves';
import { IDENTITY, mapPoint } from '@offcut/geometry/matrix';
import type { Operation, SourceText, Use } from '@offcut/model';
import { InputError, operationOf } from '@offcut/model';
import type { DrawingFile } from '../drawing-file.ts';
import { readSketch } from '../read-sketch.ts';
import { findDrafts } from '../repair/find-drafts.ts';
import { groupBy } from '../repair/group-by.ts';
import { sortByUse } from '../repair/roles.ts';
import { type DrawingWarning, Report, rounded } from '../report.ts';
import type { DrawingOptions, Figure, Label, Meaning, Scale } from '../sketch.ts';
import { mayTurnOnPlace, outcomesIn } from './outcomes.ts';

type PreviewText = Pick<SourceText, 'text' | 'at' | 'height' | 'rotation' | 'anchor' | 'mirrored'>;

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
  /** Those that are not ignored. The first layer also has the texts of layers without lines. */
  readonly texts?: readonly PreviewText[];
}

/** The lines of one colour or line type, on all layers. */
export interface PreviewPen extends Omit<PreviewLayer, 'lines' | 'uses' | 'texts'> {
  readonly by: 'color' | 'lineType';
  /** Each that occurs, once. */
  readonly uses?: readonly Use[];
}

/** Everything in a drawing, whether or not it makes a part. Coordinates are millimetres with y up. */
export interface DrawingPreview {
  readonly unit: string;
  readonly unitBasis: Scale['basis'];
  /** The millimetres in one unit of the file's own coordinates. */
  readonly scale?: number;
  readonly layers: readonly PreviewLayer[];
  readonly pens: readonly PreviewPen[];
  readonly warnings: readonly DrawingWarning[];
}

/** A picture needs no more. Further lines are counted but not listed. */
const MOST_POINTS = 200_000;
const MOST_TEXTS = 500;
const MOST_LETTERS = 200;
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

interface Shown {
  readonly figure: Figure;
  readonly meaning: Meaning;
}

const roleOf = (use: Use): PreviewLayer['role'] => (use === 'cut' || use === 'ignore' ? use : 'mark');

function summary(name: string, shown: readonly Shown[]): Omit<PreviewLayer, 'lines'> {
  const has = (role: PreviewLayer['role']): boolean =>
    shown.some(({ meaning }) => roleOf(meaning.use) === role);
  const role = has('cut') ? 'cut' : has('mark') ? 'mark' : 'ignore';
  const [first, ...others] = shown.flatMap(({ meaning }) => (roleOf(meaning.use) === role ? meaning : []));
  const operation = others.every(({ use }) => use === first.use) ? operationOf(first.use) : undefined;
  const depth = others.every(({ depth }) => depth === first.depth) ? first.depth : undefined;
  const { color } = shown[0].figure.curves[0];
  return { name, color, role, ...(operation && { operation }), ...(depth && { depth }), count: shown.length };
}

function previewText({ text: { text, at, height, rotation, anchor, mirrored } }: Label): PreviewText {
  const start = [...text.slice(0, 2 * MOST_LETTERS)].slice(0, MOST_LETTERS).join('');
  return { text: start, at, height, rotation, ...(anchor && { anchor }), ...(mirrored && { mirrored }) };
}

function layersOf(shown: readonly Shown[], labels: readonly Label[]): PreviewLayer[] {
  const trace = tracer(shown.map(({ figure }) => figure));
  const byName = groupBy(shown, ({ figure: { curves } }) => curves[0].layer ?? curves[0].color ?? '');
  const [first] = byName.keys();
  const labelled = groupBy(labels.slice(0, MOST_TEXTS), ({ text: { layer, color } }) => {
    const name = layer ?? color ?? '';
    return byName.has(name) ? name : first;
  });
  return [...byName].map(([name, some]) => {
    const layer = summary(name, some);
    const drawn = some.flatMap(({ figure, meaning }) =>
      trace(figure).map((line) => ({ line, use: meaning.use })),
    );
    const isMixed = drawn.some(({ use }) => use !== (layer.operation ?? layer.role));
    return {
      ...layer,
      lines: drawn.map(({ line }) => line),
      ...(isMixed && { uses: drawn.map(({ use }) => use) }),
      ...(labelled.has(name) && { texts: labelled.get(name)?.map(previewText) }),
    };
  });
}

/** A traced photograph has thousands of colours. */
const MOST_PENS = 64;

function pensOf(shown: readonly Shown[]): PreviewPen[] {
  return (['color', 'lineType'] as const).flatMap((by) =>
    [...groupBy(shown, ({ figure }) => figure.curves[0][by])]
      .flatMap(([name, some]) =>
        name === undefined
          ? []
          : { by, ...summary(name, some), uses: [...new Set(some.map(({ meaning }) => meaning.use))] },
      )
      .slice(0, MOST_PENS),
  );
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
    // A drawing that gives no part is refused without its warnings, which are what shows the way to mend it.
    const drafts = known && !mayTurnOnPlace(known, options) ? undefined : findDrafts(sketch, options, report);
    const warnings =
      known?.map((warning) => ({ ...warning, at: warning.at?.map((point) => mapPoint(matrix, point)) })) ??
      report.warnings(IDENTITY);
    const isLenient = warnings.some(({ code }) => code === 'nothing-else-to-cut');
    const { meanings, labels } = sortByUse(sketch, options, new Report(''), isLenient ? 'all' : undefined);
    const outcomeOf = drafts && outcomesIn(drafts, warnings);
    const shown = sketch.figures.map((figure, at) => ({
      figure,
      meaning: outcomeOf?.(figure, meanings[at]) ?? meanings[at],
    }));
    const scale = Math.hypot(matrix[0], matrix[1]);
    return { unit, unitBasis: basis, scale, layers: layersOf(shown, labels), pens: pensOf(shown), warnings };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
