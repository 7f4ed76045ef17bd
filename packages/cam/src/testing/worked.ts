// Parts whose sources say more than outline and hole.
import { boxPolygon, type Point } from '@offcut/geometry';
import { edgeBetween } from '@offcut/geometry/curves';
import type { SourcePath, Style } from '@offcut/model';
import { pathRing } from '../part-paths.ts';

type Work = Partial<Omit<SourcePath, 'curves'>>;

/** An open mark, unless `work` says otherwise. */
export function through(points: readonly Point[], work: Work = {}, style: Style = {}): SourcePath {
  const ends = work.closed ? [...points, points[0]] : points;
  const curves = ends.slice(1).map((to, at) => ({ ...edgeBetween(ends[at], to), ...style }));
  return { role: 'mark', closed: false, ...work, curves };
}

export function box(
  [x, y, length, width]: readonly number[],
  work: Work = {},
  style: Style = {},
): SourcePath {
  return through(
    boxPolygon({ minX: x, minY: y, maxX: x + length, maxY: y + width }),
    { closed: true, ...work },
    style,
  );
}

/** Its rings are those of its first path and of its closed holes. */
export const partFrom = (id: string, paths: readonly SourcePath[]) => ({
  id,
  outline: pathRing(paths[0]),
  holes: paths.filter(({ role, closed }) => role === 'hole' && closed).map(pathRing),
  source: { paths, texts: [] },
});
