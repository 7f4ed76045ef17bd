import type { Point, Polygon, Radians } from '../types.ts';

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
