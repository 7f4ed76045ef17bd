// A contour as concave and convex zones, and the rule that says which two may be coupled.
//
//    start .<-- amplitude -->. end
//     ######\       |       /######
//     #######\    depth    /#######
//     ########\     |     /########
//     ############ apex ###########      the angle of attack lies between the two edges at the apex
import {
  type Degrees,
  distance,
  type Point,
  type Polygon,
  polygonContains,
  toDegrees,
  turn,
} from '@offcut/geometry';

export interface Zone {
  readonly concave: boolean;
  /** From the corner before the zone to the corner after it. */
  readonly points: Polygon;
  readonly amplitude: number;
  readonly depth: number;
  readonly attack: Degrees;
  /** Just off the deepest point, toward the opening, so that it never lies on a touching contour. */
  readonly apex: Point;
}

/** A convex run is split where it has turned this far, so that each corner of a part can be matched alone. */
const CONVEX_SWEEP: Degrees = 91;
/** Two arcs that fit each other are flattened into corners that differ by about this much. */
const FLATTENING: Degrees = 15;
const OFF_APEX = 1e-3;

/** Positive to the left. */
function bend(a: Point, b: Point, c: Point): Degrees {
  return toDegrees(Math.atan2(turn(a, b, c), (b[0] - a[0]) * (c[0] - b[0]) + (b[1] - a[1]) * (c[1] - b[1])));
}

function zoneOf(points: Polygon, concave: boolean): Zone {
  const [start, end] = [points[0], points[points.length - 1]];
  const amplitude = distance(start, end);
  const depths = points.slice(1, -1).map((point) => Math.abs(turn(start, end, point)) / amplitude);
  const depth = Math.max(...depths);
  const deepest = 1 + Math.max(0, depths.indexOf(depth));
  const [before, tip, after] = points.slice(deepest - 1, deepest + 2);
  const off = (axis: 0 | 1): number => tip[axis] + OFF_APEX * (before[axis] + after[axis] - 2 * tip[axis]);
  const attack = 180 - Math.abs(bend(before, tip, after));
  return { concave, points, amplitude, depth, attack, apex: [off(0), off(1)] };
}

/** The zones of a ring that has the material on its left. */
export function zonesOf(ring: Polygon): Zone[] {
  const corner = (index: number): Point => ring[(index + ring.length) % ring.length];
  const bends = ring.map((point, index) => bend(corner(index - 1), point, corner(index + 1)));
  if (bends.every((angle) => angle < 0)) return [zoneOf(ring, true)];

  const isConcave = (index: number): boolean => bends[(index + ring.length) % ring.length] < 0;
  const first = Math.max(
    0,
    bends.findIndex((_, index) => isConcave(index) !== isConcave(index - 1)),
  );
  const zones: Zone[] = [];
  for (let index = first; index < first + ring.length; ) {
    const concave = isConcave(index);
    const points = [corner(index - 1), corner(index)];
    let swept = bends[index++ % ring.length];
    while (index < first + ring.length && isConcave(index) === concave) {
      swept += bends[index % ring.length];
      if (swept > CONVEX_SWEEP) break;
      points.push(corner(index++));
    }
    zones.push(zoneOf([...points, corner(index)], concave));
  }
  return zones;
}

/** One must be concave and the other convex, and the concave one must open at least as wide an angle. */
export function mayCouple(a: Zone, b: Zone): boolean {
  const [hollow, bulge] = a.concave ? [a, b] : [b, a];
  return hollow.concave && !bulge.concave && hollow.attack + FLATTENING >= bulge.attack;
}

/** True if two matching zones lie one in the other when the `moving` ones are moved by (x, y). */
export function engaged(fixed: readonly Zone[], moving: readonly Zone[], x: number, y: number): boolean {
  const holds = (hollows: readonly Zone[], bulges: readonly Zone[], sign: number): boolean =>
    hollows.some(
      (hollow) =>
        hollow.concave &&
        bulges.some(
          (bulge) =>
            mayCouple(hollow, bulge) &&
            polygonContains(hollow.points, [bulge.apex[0] + sign * x, bulge.apex[1] + sign * y]),
        ),
    );
  return holds(fixed, moving, 1) || holds(moving, fixed, -1);
}
