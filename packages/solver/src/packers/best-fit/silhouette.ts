// A part as the best-fit packer sees it. Lengths are in cells: a cell is as long as a row is high.
import {
  boxWidth,
  clockwise,
  encloseShape,
  flattenRing,
  growBox,
  type Point,
  type Polygon,
  pointBounds,
  poser,
  type Ring,
  type Shape,
  signedArea,
} from '@offcut/geometry';
import type { Orientation } from '../../problem/shapes/orientation.ts';
import type { Scale } from './scale.ts';
import { coverEdge, lastRow } from './spans.ts';

/** How many points round a part feel for its neighbours. */
export const FEELERS = 24;
/** How far a flattened arc may lie from the true one. */
const SAG = 0.12;
/** An outline with more vertices than this is thinned to points `THINNED` apart, and padded by as much. */
const MANY_VERTICES = 300;
const THINNED = 0.2;
/** Rows that begin this near to the leftmost belong to the nose. */
const NOSE = 1;
/** Silhouettes whose rows differ by less than this are one. */
const ALIKE = 0.3;

/** One orientation of a part, with its box's corner at x = 0 in row 0. */
export interface Silhouette {
  readonly orientation: Orientation;
  /** Where the part's own origin lies. */
  readonly origin: Point;
  readonly length: number;
  readonly width: number;
  readonly rows: number;
  /** Each row's least and greatest x, and after those the x and y of each feeler. */
  readonly ends: Float64Array;
  /** The first and last row of the stretch that reaches furthest left. */
  readonly noseFrom: number;
  readonly noseTo: number;
}

/** A part's polygons. */
export interface Figure {
  /** The outline, and then the holes. */
  readonly rings: readonly Polygon[];
  /** What the outline encloses. */
  readonly area: number;
  /** How far the true shape may reach past the rings. */
  readonly pad: number;
  readonly feelers: readonly Point[];
}

/** Points at even steps round a ring, each moved `out` to its right. */
export function pointsRound(ring: Polygon, stepFor: (perimeter: number) => number, out: number): Point[] {
  const lengths = ring.map((a, at) => {
    const b = ring[(at + 1) % ring.length];
    return Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);
  });
  const step = stepFor(lengths.reduce((sum, length) => sum + length, 0));
  const points: Point[] = [];
  for (let at = 0, along = step / 2; at < ring.length; along -= lengths[at++]) {
    for (; along < lengths[at]; along += step) {
      const [a, b] = [ring[at], ring[(at + 1) % ring.length]];
      const [dx, dy] = [(b[0] - a[0]) / lengths[at], (b[1] - a[1]) / lengths[at]];
      points.push([a[0] + along * dx + out * dy, a[1] + along * dy - out * dx]);
    }
  }
  return points;
}

/** Polygons that contain a shape, measured from `corner`. The material is on their left. */
export function ringsInCells(shape: Shape, cell: number, corner: Point): Polygon[] {
  const { outline, holes } = encloseShape(shape, SAG * cell);
  return [outline, ...holes].map((ring) =>
    ring.map((point): Point => [(point[0] - corner[0]) / cell, (point[1] - corner[1]) / cell]),
  );
}

/** A ring in cells whose edges stay within `THINNED` and `SAG` together of the true one's. */
function thinned(ring: Ring, cell: number): Polygon {
  const kept: Point[] = [];
  let [lastX, lastY] = [Infinity, Infinity];
  for (const point of flattenRing(ring, SAG * cell)) {
    const [x, y] = [point[0] / cell, point[1] / cell];
    if ((x - lastX) ** 2 + (y - lastY) ** 2 <= THINNED ** 2) continue;
    kept.push([x, y]);
    [lastX, lastY] = [x, y];
  }
  return kept;
}

export function figureOf(part: Shape, { cell, spacing }: Scale): Figure {
  const thin = part.outline.length > MANY_VERTICES ? thinned(part.outline, cell) : [];
  const isThinned = thin.length >= 3 && thin.length < part.outline.length;
  const rings = isThinned
    ? [
        signedArea(thin) < 0 ? thin.toReversed() : thin,
        ...part.holes.map((hole) =>
          flattenRing(clockwise(hole), SAG * cell).map(([x, y]): Point => [x / cell, y / cell]),
        ),
      ]
    : ringsInCells(part, cell, [0, 0]);
  const feelers = pointsRound(rings[0], (perimeter) => perimeter / FEELERS, spacing / 2);
  return { rings, area: signedArea(rings[0]), pad: isThinned ? THINNED + SAG : 0, feelers };
}

export function silhouetteOf(figure: Figure, orientation: Orientation, { lift }: Scale): Silhouette {
  const { pad } = figure;
  const turn = poser(orientation);
  const outline = figure.rings[0].map(turn);
  const box = growBox(pointBounds(outline), pad);
  const [dx, dy] = [-box.minX, lift - box.minY];
  const rows = Math.max(1, lastRow(box.maxY + dy) + 1);
  const ends = new Float64Array(2 * (rows + FEELERS));
  const length = box.maxX + dx;
  for (let row = 0; row < rows; row++) ends[2 * row] = length;
  const widen = (row: number, from: number, to: number): void => {
    if (from - pad < ends[2 * row]) ends[2 * row] = from - pad;
    if (to + pad > ends[2 * row + 1]) ends[2 * row + 1] = to + pad;
  };
  // The pad is less than a row, so the outline above and below itself by that much covers all between.
  for (const y of pad > 0 ? [dy - pad, dy, dy + pad] : [dy]) {
    for (let at = 0, before = outline.length - 1; at < outline.length; before = at++)
      coverEdge(
        outline[before][0] + dx,
        outline[before][1] + y,
        outline[at][0] + dx,
        outline[at][1] + y,
        widen,
      );
  }
  let noseFrom = 0;
  while (noseFrom < rows - 1 && ends[2 * noseFrom] > NOSE) noseFrom++;
  let noseTo = noseFrom;
  while (noseTo < rows - 1 && ends[2 * noseTo + 2] <= NOSE) noseTo++;
  for (let at = 0; at < FEELERS; at++) {
    const [x, y] = turn(figure.feelers[at]);
    ends[2 * (rows + at)] = x + dx;
    ends[2 * (rows + at) + 1] = y + dy;
  }
  return { orientation, origin: [dx, dy], length, width: boxWidth(box), rows, ends, noseFrom, noseTo };
}

export function areAlike(a: Silhouette, b: Silhouette): boolean {
  if (a.rows !== b.rows || a.width > b.width + 1e-9 || a.length > b.length + 1e-9) return false;
  for (let at = 0; at < 2 * a.rows; at++) if (Math.abs(a.ends[at] - b.ends[at]) > ALIKE) return false;
  return true;
}
