import { type Box, boxDiagonal, distance, type Point, pointBounds } from '@offcut/geometry';
import type { Operation, SourceText, Use } from '@offcut/model';
import type { Unit } from '../../format/length.ts';
import { INCH } from '../../format/length.ts';

/** One layer of `Drawing.preview`. */
export interface PreviewLayer {
  readonly name: string;
  readonly role: 'cut' | 'mark' | 'ignore';
  readonly operation?: Operation;
  readonly lines: readonly (readonly Point[])[];
  /** Of each line, where they differ. */
  readonly uses?: readonly Use[];
  readonly texts?: readonly SourceText[];
}

/** As a share of the drawing's diagonal. Ends that are further apart were not meant to meet. */
const WIDEST_GAP = 0.05;

export function previewBounds(layers: readonly PreviewLayer[]): Box | undefined {
  const points = layers.flatMap(({ lines }) => lines.flat());
  return points.length > 0 ? pointBounds(points) : undefined;
}

/** Loose ends that look as if they should meet, narrowest gap first. `ends` has both ends of each open line. */
export function gapsBetween(ends: readonly Point[], layers: readonly PreviewLayer[]): [Point, Point][] {
  const box = previewBounds(layers);
  const widest = box ? WIDEST_GAP * boxDiagonal(box) : 0;
  // The two ends of a short stroke are near each other too, but that is no gap.
  const strokes = layers.flatMap(({ lines }) => lines.filter((line) => line.length === 2));
  const isStroke = (a: Point, b: Point): boolean =>
    strokes.some((line) => [a, b].every((end) => line.some((point) => distance(point, end) < 0.005)));
  const pairs: [number, number, number][] = [];
  for (const [a, end] of ends.entries())
    for (let b = a + 1; b < ends.length; b++) {
      const apart = distance(end, ends[b]);
      if (apart > 0 && apart <= widest && !(b === (a ^ 1) && isStroke(end, ends[b])))
        pairs.push([apart, a, b]);
    }
  const joined = new Set<number>();
  return pairs
    .sort(([a], [b]) => a - b)
    .flatMap(([, a, b]): [Point, Point][] => {
      if (joined.has(a) || joined.has(b)) return [];
      joined.add(a).add(b);
      return [[ends[a], ends[b]]];
    });
}

/** The next tolerance to try: a round figure over the narrowest gaps that the present one leaves open. */
export function suggestedGap(
  gaps: readonly [Point, Point][],
  present: number,
  unit: Unit,
): number | undefined {
  const widths = gaps.map(([a, b]) => distance(a, b)).filter((width) => width > present);
  const widest = widths.findLast((width) => width <= 4 * widths[0]);
  if (widest === undefined) return undefined;
  const size = unit === 'INCH' ? INCH : 1;
  const step = size * 10 ** Math.floor(Math.log10(widest / size));
  return Number((Math.floor(widest / step + 1.05) * step).toPrecision(6));
}
