// A solid at a fixed angle, in the flat form from which no-fit polygons are summed.
import { boxDiagonal, pointBounds } from '../box.ts';
import type { Box, Point, Polygon } from '../types.ts';

/** Numbers for each side of a piece: its outward normal's angle, that normal, and the side's start. */
export const SIDE = 5;
/** Numbers for each edge of a ring: its outward normal and its start. A ring ends with its first edge again. */
export const EDGE = 4;
/** Edges that are parallel to within this sine count as parallel. */
export const PARALLEL = 1e-10;
/** The direction of an edge shorter than this share of its polygon is mostly rounding. */
export const SHORTEST_EDGE = 1e-8;

export interface Piece extends Box {
  /** In order of angle. */
  readonly sides: readonly number[];
}

type Edge = readonly [normalX: number, normalY: number, x: number, y: number];

/** A polygon's edges, less the tiny ones and those that only continue the edge before. */
function edgesOf(polygon: Polygon, convex: boolean): Edge[] {
  const shortest = SHORTEST_EDGE * boxDiagonal(pointBounds(polygon));
  const continues = (before: Edge, edge: Edge): boolean => {
    const sine = before[0] * edge[1] - before[1] * edge[0];
    return (convex ? sine : Math.abs(sine)) <= PARALLEL && before[0] * edge[0] + before[1] * edge[1] > 0;
  };
  const edges: Edge[] = [];
  for (let index = 0; index < polygon.length; index++) {
    const from = polygon[index];
    const to = polygon[(index + 1) % polygon.length];
    const dx = to[0] - from[0];
    const dy = to[1] - from[1];
    const length = Math.sqrt(dx * dx + dy * dy);
    if (length <= shortest) continue;
    const edge: Edge = [dy / length, -dx / length, from[0], from[1]];
    if (edges.length === 0 || !continues(edges[edges.length - 1], edge)) edges.push(edge);
  }
  if (edges.length > 2 && continues(edges[edges.length - 1], edges[0])) edges.shift();
  return edges;
}

export function pieceOf(polygon: Polygon): Piece {
  const edges = edgesOf(polygon, true);
  const angles = edges.map((edge) => Math.atan2(edge[1], edge[0]));
  const first = angles.indexOf(Math.min(...angles));
  const sides: number[] = [];
  for (let count = 0; count < edges.length; count++) {
    const index = (first + count) % edges.length;
    sides.push(angles[index], ...edges[index]);
  }
  const { minX, minY, maxX, maxY } = pointBounds(polygon);
  return { minX, minY, maxX, maxY, sides };
}

function ringOf(polygon: Polygon): number[] {
  const edges = edgesOf(polygon, false);
  const ring: number[] = [];
  for (const edge of [...edges, ...edges.slice(0, 1)]) ring.push(...edge);
  return ring;
}

export const halfTurned = (polygon: Polygon): Polygon => polygon.map(([x, y]): Point => [-x, -y]);

export class Decomposition {
  readonly box: Box;
  readonly pieces: readonly Piece[];
  readonly rings: readonly (readonly number[])[];
  private turned: Decomposition | undefined;

  /** The pieces are convex and make up the solid. The outlines have it on their left, and hold all of its boundary. */
  constructor(
    readonly polygons: readonly Polygon[],
    readonly outlines: readonly Polygon[],
  ) {
    this.box = pointBounds(polygons.flat());
    this.pieces = polygons.map(pieceOf).filter(({ sides }) => sides.length > 0);
    this.rings = outlines.map(ringOf);
  }

  /** Turned half way round the origin, as the moving solid of a no-fit polygon enters the sum. */
  get opposite(): Decomposition {
    this.turned ??= new Decomposition(this.polygons.map(halfTurned), this.outlines.map(halfTurned));
    return this.turned;
  }
}
