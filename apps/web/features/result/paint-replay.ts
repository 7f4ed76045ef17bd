import { memoize } from '@offcut/model';
import { type Brush, type Ink, offsetPose } from '../canvas/brush.ts';
import { linePath } from '../canvas/path-data.ts';
import { type Leg, legSoFar } from './route.ts';

const pathOf = memoize(({ points }: Leg) => new Path2D(linePath(points)));

/** The first `count` parts of a sheet, with the latest marked. */
export function paintPlacing(brush: Brush, sheet: number, count: number): void {
  const placed = brush.scene.pieces.filter((piece) => piece.sheet === sheet && piece.index < count);
  for (const piece of placed) brush.piece(piece);
  for (const piece of placed.slice(-1)) brush.tint(piece, { stroke: brush.palette.accent, width: 2.5 });
}

/** The tool's way up to a share of its length, and the tool. */
export function paintCutting(brush: Brush, sheet: number, route: readonly Leg[], share: number): void {
  const { ink, muted, info, accent } = brush.palette;
  const inks: Record<Leg['role'], Ink> = {
    outline: { stroke: ink, width: 1.25 },
    hole: { stroke: ink, width: 1.25 },
    mark: { stroke: info },
    travel: { stroke: muted, dash: [2, 4], alpha: 0.7 },
  };
  const { offset } = brush.scene.panels[sheet];
  const pose = offsetPose(offset);
  const reached = share * (route.at(-1)?.end ?? 0);
  for (const leg of route) {
    if (leg.end <= reached) {
      brush.path(pathOf(leg), pose, inks[leg.role]);
      continue;
    }
    const points = legSoFar(leg, reached);
    const [x, y] = points[points.length - 1];
    brush.path(new Path2D(linePath(points)), pose, { ...inks[leg.role], stroke: accent, width: 2 });
    brush.dot([x + offset[0], y + offset[1]], accent, 5);
    return;
  }
}
