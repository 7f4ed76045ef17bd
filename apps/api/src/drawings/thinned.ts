import { distance, type Point } from '@offcut/geometry';

export type Line = readonly Point[];

/** Leaves out the points that lie within `step` of the one before, and more until `most` are left. */
export function thinned(points: Line, step: number, most: number): Line {
  const kept: Point[] = [];
  for (const [at, point] of points.entries())
    if (at === 0 || at === points.length - 1 || distance(point, kept[kept.length - 1]) >= step)
      kept.push(point);
  if (kept.length > Math.max(2, most)) return thinned(kept, 2 * step, most);
  const digits = Math.max(0, Math.min(12, 1 - Math.floor(Math.log10(step))));
  return kept.map(([x, y]) => [Number(x.toFixed(digits)), Number(y.toFixed(digits))]);
}
