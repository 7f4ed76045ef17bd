// Rectangles and circles: their rings from their dimensions, and back.
import {
  boxLength,
  boxWidth,
  distance,
  edgeArc,
  type Point,
  type Ring,
  ringBounds,
  ringEdges,
  signedArea,
  type Vertex,
  vertex,
} from '@offcut/geometry';

/** `x`, `y` is the lower left corner. */
export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly length: number;
  readonly width: number;
  readonly radius: number;
}

/** `x`, `y` is the centre. */
export interface Circle {
  readonly x: number;
  readonly y: number;
  readonly diameter: number;
}

/** In millimetres: nearer points are one. */
export const SAME = 1e-6;
const QUARTER_TURN = Math.tan(Math.PI / 8);

export const pointOf = ([x, y]: Vertex): Point => [x, y];

/** Of two vertices in one place the later stays, since its bulge is that of the edge that leaves. */
export const withoutRepeats = (ring: Ring): Ring =>
  ringEdges(ring).flatMap(([start, end]) => (distance(pointOf(start), pointOf(end)) < SAME ? [] : [start]));

export function rectangleRing({ x, y, length, width, radius: wanted }: Rectangle): Ring {
  const radius = Math.min(wanted, length / 2, width / 2);
  const [right, top] = [x + length, y + width];
  return withoutRepeats([
    [x + radius, y],
    vertex(right - radius, y, QUARTER_TURN),
    [right, y + radius],
    vertex(right, top - radius, QUARTER_TURN),
    [right - radius, top],
    vertex(x + radius, top, QUARTER_TURN),
    [x, top - radius],
    vertex(x, y + radius, QUARTER_TURN),
  ]);
}

export const circleRing = ({ x, y, diameter }: Circle): Ring => [
  [x - diameter / 2, y, 1],
  [x + diameter / 2, y, 1],
];

const arcsOf = (ring: Ring) => ringEdges(ring).map(([start, end]) => edgeArc(start, end));

export function circleOf(ring: Ring): Circle | undefined {
  const [first, ...others] = arcsOf(ring);
  if (!first || !others.every((arc) => arc && distance(arc.center, first.center) < 1e3 * SAME))
    return undefined;
  return { x: first.center[0], y: first.center[1], diameter: 2 * first.radius };
}

/** Only one with level sides and equal corners. */
export function rectangleOf(ring: Ring): Rectangle | undefined {
  if (ring.length > 8) return undefined;
  const box = ringBounds(ring);
  const radius = arcsOf(ring).find(Boolean)?.radius ?? 0;
  const rectangle = { x: box.minX, y: box.minY, length: boxLength(box), width: boxWidth(box), radius };
  const ideal = rectangleRing(rectangle);
  const isCorner = (at: Vertex): boolean =>
    ideal.some((other) => distance(pointOf(at), pointOf(other)) < 1e3 * SAME);
  const hasArea = Math.abs(Math.abs(signedArea(ring)) / signedArea(ideal) - 1) < SAME;
  return hasArea && ring.every(isCorner) ? rectangle : undefined;
}
