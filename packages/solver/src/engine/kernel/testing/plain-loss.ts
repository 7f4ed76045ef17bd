// The kernel's loss in plain JavaScript, on 64-bit numbers, to hold the WebAssembly to.
import { type Box, type Polygon, pointBounds, posePolygon, ringEdges, signedArea } from '@offcut/geometry';
import type { World } from '../world.ts';

interface Piece extends Box {
  /** x and y of each corner. */
  readonly corners: Float64Array;
  /** The outward normal of each edge, and its distance from the origin. */
  readonly edges: Float64Array;
  readonly size: number;
}

interface Body extends Box {
  readonly pieces: readonly Piece[];
  readonly size: number;
}

function pieceOf(polygon: Polygon): Piece {
  const area = signedArea(polygon);
  const edges = ringEdges(polygon).flatMap(([a, b]) => {
    const length = Math.sign(area) * Math.hypot(b[0] - a[0], b[1] - a[1]);
    const [x, y] = [(b[1] - a[1]) / length, (a[0] - b[0]) / length];
    return [x, y, x * a[0] + y * a[1]];
  });
  return {
    ...pointBounds(polygon),
    corners: Float64Array.from(polygon.flat()),
    edges: Float64Array.from(edges),
    size: Math.sqrt(Math.abs(area)),
  };
}

export function plainBodies(world: World): Body[] {
  return world.parts.map((_, part) => {
    const { spaced, size } = world.shapes[part];
    const polygons = spaced.map((piece) => posePolygon(piece, world.placementOf(part)));
    return { ...pointBounds(polygons.flat()), pieces: polygons.map(pieceOf), size };
  });
}

const meet = (a: Box, b: Box): boolean =>
  a.minX < b.maxX && b.minX < a.maxX && a.minY < b.maxY && b.minY < a.maxY;

function depthBehind({ edges }: Piece, { corners }: Piece): number {
  let least = Infinity;
  for (let edge = 0; edge < edges.length && least > 0; edge += 3) {
    let deepest = Infinity;
    for (let at = 0; at < corners.length; at += 2)
      deepest = Math.min(deepest, edges[edge] * corners[at] + edges[edge + 1] * corners[at + 1]);
    least = Math.min(least, edges[edge + 2] - deepest);
  }
  return least;
}

function pairLoss(a: Body, b: Body, ignored: number): number {
  let shared = 0;
  for (const own of a.pieces) {
    for (const other of b.pieces) {
      const first = meet(own, other) ? depthBehind(own, other) : 0;
      const depth = first > ignored ? Math.min(first, depthBehind(other, own)) : 0;
      if (depth > ignored) shared += (depth - ignored) * Math.min(own.size, other.size);
    }
  }
  const sizes = a.size * b.size;
  return shared > 0 ? Math.sqrt((shared + 0.0012 * sizes) * sizes ** 0.8) : 0;
}

export function plainLoss(bodies: readonly Body[], ignored: number): number {
  let total = 0;
  for (let a = 0; a < bodies.length; a++)
    for (let b = 0; b < a; b++)
      if (meet(bodies[a], bodies[b])) total += pairLoss(bodies[a], bodies[b], ignored);
  return total;
}
