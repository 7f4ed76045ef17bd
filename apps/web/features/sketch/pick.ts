// What lies under the pointer.
import {
  type Box,
  boxesMeet,
  distance,
  flattenRing,
  type Point,
  pointBounds,
  polygonContains,
  type Ring,
  signedArea,
} from '@offcut/geometry';
import { circleOf, pointOf } from './ready-made.ts';
import { chordOf, edgeMiddle } from './ring-edits.ts';
import type { Sketch } from './sketch.ts';

export interface Handle {
  /** A point is moved, and the middle of an edge is bent. */
  readonly kind: 'point' | 'middle';
  readonly index: number;
  readonly at: Point;
}

/** In pixels. Closer handles appear on zooming in. */
const APART = { point: 7, middle: 36 };

export function handlesOf(ring: Ring, view: { box: Box; pixel: number }): Handle[] {
  const handles: Handle[] = [];
  const isBendable = !circleOf(ring);
  let last: Point | undefined;
  for (const [index, corner] of ring.entries()) {
    const at = pointOf(corner);
    if (!last || distance(last, at) > APART.point * view.pixel) {
      handles.push({ kind: 'point', index, at });
      last = at;
    }
    if (isBendable && chordOf(ring, index) > APART.middle * view.pixel)
      handles.push({ kind: 'middle', index, at: edgeMiddle(ring, index) });
  }
  return handles.filter(({ at }) => boxesMeet(view.box, pointBounds([at])));
}

export function nearest<Item extends { readonly at: Point }>(
  items: readonly Item[],
  to: Point,
  reach: number,
): Item | undefined {
  return items
    .filter(({ at }) => distance(at, to) <= reach)
    .sort((a, b) => distance(a.at, to) - distance(b.at, to))[0];
}

/** The index of the smallest contour that holds the point, or nearly does. */
export function contourAt(sketch: Sketch, [x, y]: Point, slack: number): number | undefined {
  const probes = [-slack, 0, slack].flatMap((dx) => [-slack, 0, slack].map((dy): Point => [x + dx, y + dy]));
  const hits = sketch.flatMap(({ ring }, index) => {
    const polygon = flattenRing(ring, slack / 4);
    const isHit =
      distance(polygon[0], [x, y]) < slack || probes.some((probe) => polygonContains(polygon, probe));
    return isHit ? [{ index, area: Math.abs(signedArea(ring)) }] : [];
  });
  return hits.sort((a, b) => a.area - b.area)[0]?.index;
}
