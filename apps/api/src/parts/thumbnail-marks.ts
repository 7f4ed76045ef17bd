import type { Json } from '@offcut/db';
import { boxDiagonal, pointBounds, ringBounds } from '@offcut/geometry';
import { curvePoint, flattenCurve } from '@offcut/geometry/curves';
import type { SourcePath } from '@offcut/model';
import { type Line, thinned } from '../drawings/thinned.ts';

/** A table may show 5,000 parts. */
const MOST_POINTS = 160;
const MOST_IN_LINE = 48;
/** As a share of the part's diagonal. */
const DETAIL = 1 / 80;
/** Of a path's curves, so many stand for it. */
const MOST_CURVES = 200;

type Mark = Pick<SourcePath, 'operation' | 'closed' | 'fill'> & { readonly line: Line };

const sizeOf = ({ curves }: SourcePath): number =>
  boxDiagonal(pointBounds(curves.flatMap((curve) => [0, 0.5, 1].map((share) => curvePoint(curve, share)))));

/** A part's marks, the largest first, for as long as the points last. */
export function thumbnailMarks({ outline, source }: Json<'Part.shape'>): Mark[] {
  const paths = (source?.paths ?? []).filter(({ role, curves }) => role === 'mark' && curves.length > 0);
  if (paths.length === 0) return [];
  const step = DETAIL * boxDiagonal(ringBounds(outline));
  const bySize = paths.map((path) => ({ path, size: sizeOf(path) })).sort((a, b) => b.size - a.size);
  const marks: Mark[] = [];
  let left = MOST_POINTS;
  for (const { path, size } of bySize) {
    const { operation, closed, fill, curves } = path;
    // A small hole keeps a few corners.
    const detail = Math.max(step / 4, Math.min(step, size / 3));
    const points =
      curves.length > MOST_CURVES
        ? curves.map((curve) => curvePoint(curve, 0))
        : curves.flatMap((curve) => flattenCurve(curve, detail / 4));
    const line = thinned(points, detail, MOST_IN_LINE);
    left -= line.length;
    if (left < 0) break;
    marks.push({ operation, closed, fill, line });
  }
  return marks;
}
