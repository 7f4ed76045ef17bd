import type { Point, Polygon, Radians } from '../types.ts';

/** Edges that are parallel to within this sine become one. */
const PARALLEL = 1e-13;

function lowestCorner(polygon: Polygon): number {
  let lowest = 0;
  for (let index = 1; index < polygon.length; index++) {
    const rise = polygon[index][1] - polygon[lowest][1];
    if (rise < 0 || (rise === 0 && polygon[index][0] < polygon[lowest][0])) lowest = index;
  }
  return lowest;
}

/** The Minkowski sum of two counter-clockwise convex polygons: their edges, merged in order of direction. */
export function convexSum(a: Polygon, b: Polygon): Polygon {
  const firstA = lowestCorner(a);
  const firstB = lowestCorner(b);
  const sum: Point[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    const fromA = a[(firstA + i) % a.length];
    const fromB = b[(firstB + j) % b.length];
    const toA = a[(firstA + i + 1) % a.length];
    const toB = b[(firstB + j + 1) % b.length];
    sum.push([fromA[0] + fromB[0], fromA[1] + fromB[1]]);
    const ax = toA[0] - fromA[0];
    const ay = toA[1] - fromA[1];
    const bx = toB[0] - fromB[0];
    const by = toB[1] - fromB[1];
    const cross = i === a.length ? -Infinity : j === b.length ? Infinity : ax * by - ay * bx;
    const along = ax * bx + ay * by;
    if (Math.abs(cross) <= PARALLEL * along) {
      i++;
      j++;
    } else if (cross > 0) i++;
    else j++;
  }
  return sum;
}

const QUARTER = Math.PI / 2;

/** Directions from one normal to the next, at most `step` apart, that include every axis between them. */
function tangentAngles(from: Radians, to: Radians, step: Radians): Radians[] {
  const angles = [from];
  for (let start = from; start < to; ) {
    const axis = (Math.floor(start / QUARTER + 1e-6) + 1) * QUARTER;
    const end = axis < to - 1e-6 ? axis : to;
    const count = Math.max(1, Math.ceil((end - start) / step - 1e-9));
    for (let index = 1; index <= count; index++) angles.push(start + ((end - start) * index) / count);
    start = end;
  }
  return angles.length > 1 ? angles : [from, to];
}

/**
 * A convex polygon with each edge moved out by exactly `gap`. A corner becomes tangents to its arc, at most
 * `step` apart, so nothing nearer than `gap` is left out and the bounding box grows by exactly `gap`.
 */
export function growConvex(polygon: Polygon, gap: number, step: Radians): Polygon {
  if (gap === 0) return polygon;
  const normals = polygon.map(([x, y], index) => {
    const next = polygon[(index + 1) % polygon.length];
    return Math.atan2(x - next[0], next[1] - y);
  });
  return polygon.flatMap(([x, y], index) => {
    const from = normals.at(index - 1) ?? 0;
    const sweep = normals[index] - from;
    const angles = tangentAngles(from, from + (sweep < -QUARTER ? sweep + 4 * QUARTER : sweep), step);
    return angles.slice(1).map((end, at): Point => {
      const reach = gap / Math.cos((end - angles[at]) / 2);
      const middle = (end + angles[at]) / 2;
      return [x + reach * Math.cos(middle), y + reach * Math.sin(middle)];
    });
  });
}
