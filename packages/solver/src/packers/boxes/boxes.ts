import {
  type Box,
  boxArea,
  boxDiagonal,
  boxLength,
  boxWidth,
  convexHull,
  type Degrees,
  degreesApart,
  flattenRing,
  normalizeDegrees,
  type Polygon,
  poseRing,
  ringBounds,
  toDegrees,
} from '@offcut/geometry';
import { type Job, memoize, type Part } from '@offcut/model';
import { ROUNDING } from '@offcut/model/ranking';
import { QUARTER_TURNS } from '../../problem/shapes/orientation.ts';
import { outlineArea } from '../../problem/shapes/outline-area.ts';

/** Of a longer list, only every so many are tried, and the quarter turns. */
const MOST_ANGLES = 360;

/** The box around a part that is mirrored and rotated but not yet moved. */
export interface PosedBox extends Box {
  readonly rotation: Degrees;
  readonly mirrored: boolean;
}

/** A box that lies along an edge of the hull once the part is turned by `rotation`. */
interface Squaring {
  readonly rotation: Degrees;
  readonly area: number;
  readonly narrowSide: number;
}

/** Rotating calipers: the least and the narrowest box each lie along an edge of the hull. */
export function squarings(hull: Polygon): Squaring[] {
  const reach = (corner: number, x: number, y: number): number =>
    hull[corner % hull.length][0] * x + hull[corner % hull.length][1] * y;
  const furthest = (from: number, x: number, y: number): number => {
    let corner = from;
    while (reach(corner + 1, x, y) > reach(corner, x, y)) corner++;
    return corner;
  };
  let [ahead, above, behind] = [0, 0, 0];
  return hull.map((start, edge) => {
    const end = hull[(edge + 1) % hull.length];
    const angle = Math.atan2(end[1] - start[1], end[0] - start[0]);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    ahead = furthest(Math.max(ahead, edge + 1), cos, sin);
    above = furthest(Math.max(above, ahead), -sin, cos);
    behind = furthest(Math.max(behind, above), -cos, -sin);
    const length = reach(ahead, cos, sin) - reach(behind, cos, sin);
    const width = reach(above, -sin, cos) - reach(edge, -sin, cos);
    return { rotation: -toDegrees(angle), area: length * width, narrowSide: Math.min(length, width) };
  });
}

const least = (all: readonly Squaring[], measure: 'area' | 'narrowSide'): Squaring =>
  all.reduce((best, next) => (next[measure] < best[measure] ? next : best));

/** The allowed angles at which the box may be least. Round ones come first, so that they win ties. */
function promisingAngles({ outline, rotations, tilt }: Part, mirrored: boolean): readonly Degrees[] {
  if (rotations !== 'free' && tilt === 0) return rotations;
  const points = flattenRing(outline, 1e-4 * boxDiagonal(ringBounds(outline)));
  const all = squarings(convexHull(points)).map((one) =>
    mirrored ? { ...one, rotation: -one.rotation } : one,
  );
  if (rotations === 'free') {
    const best = all.length === 0 ? [] : [least(all, 'area'), least(all, 'narrowSide')];
    return [0, 90, ...best.flatMap(({ rotation }) => [rotation, rotation + 90])];
  }
  const turned = QUARTER_TURNS.flatMap((by) => all.map((one) => ({ ...one, rotation: one.rotation + by })));
  const tilted = rotations.flatMap((listed) => {
    const near = turned.filter(({ rotation }) => degreesApart(rotation, listed) <= tilt);
    const best = near.length === 0 ? [] : [least(near, 'area').rotation];
    const across = near.filter(({ rotation }) => Math.abs(degreesApart(rotation, best[0]) - 90) < ROUNDING);
    return [...best, ...across.map(({ rotation }) => rotation), listed - tilt, listed + tilt];
  });
  return [...rotations, ...tilted];
}

const fitsInside = (inner: Box, outer: Box): boolean =>
  boxLength(inner) <= boxLength(outer) * (1 + ROUNDING) &&
  boxWidth(inner) <= boxWidth(outer) * (1 + ROUNDING);

function findBoxes(part: Part): PosedBox[] {
  let boxes: PosedBox[] = [];
  for (const mirrored of part.mirror && part.rotations !== 'free' ? [false, true] : [false]) {
    const angles = promisingAngles(part, mirrored).map(normalizeDegrees);
    const seen = new Set<Degrees>();
    const stride = Math.ceil(angles.length / MOST_ANGLES);
    for (const rotation of angles.filter((angle, at) => at % stride === 0 || angle % 90 === 0)) {
      // A half turn leaves the size of the box as it is.
      if (seen.has(rotation % 180)) continue;
      seen.add(rotation % 180);
      const { minX, minY, maxX, maxY } = ringBounds(
        poseRing(part.outline, { x: 0, y: 0, rotation, mirrored }),
      );
      const box = { minX, minY, maxX, maxY, rotation, mirrored };
      if (boxes.some((known) => fitsInside(known, box))) continue;
      boxes = [...boxes.filter((known) => !fitsInside(box, known)), box];
    }
  }
  return boxes.sort((a, b) => boxArea(a) - boxArea(b));
}

/** A part's boxes at its best allowed poses, least area first. None of them fits inside another. */
export const posedBoxes: (part: Part) => readonly PosedBox[] = memoize(findBoxes);

/** The share of their least boxes that the required parts' outlines cover: 1 if all are rectangles. */
export function rectangularity(job: Job): number {
  let outlines = 0;
  let boxes = 0;
  for (const part of job.parts) {
    if (part.filler) continue;
    outlines += part.quantity * outlineArea(part);
    boxes += part.quantity * boxArea(posedBoxes(part)[0]);
  }
  return boxes > 0 ? Math.min(1, outlines / boxes) : 0;
}
