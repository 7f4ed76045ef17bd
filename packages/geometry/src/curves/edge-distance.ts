import type { Point } from '../types.ts';
import { type Edge, edgeBulge } from './evaluate.ts';

export function distanceToSegment(point: Point, from: Point, to: Point): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const x = point[0] - from[0];
  const y = point[1] - from[1];
  const share = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
  return Math.sqrt((x - share * dx) ** 2 + (y - share * dy) ** 2);
}

/** Several times quicker than `Math.hypot`, whose care for overflow these coordinates do not need. */
export const norm = (x: number, y: number): number => Math.sqrt(x * x + y * y);

export function distanceToEdge(point: Point, edge: Edge): number {
  const { from, to } = edge;
  const bulge = edgeBulge(edge);
  const halfX = (to[0] - from[0]) / 2;
  const halfY = (to[1] - from[1]) / 2;
  const half = norm(halfX, halfY);
  if (Math.abs(bulge) < 1e-9 || half === 0) return distanceToSegment(point, from, to);
  // Seen from the middle of the chord, with the chord along x and the arc above it.
  const dx = point[0] - from[0] - halfX;
  const dy = point[1] - from[1] - halfY;
  const x = Math.abs(dx * halfX + dy * halfY) / half;
  const y = ((dx * halfY - dy * halfX) * Math.sign(bulge)) / half;
  const depth = (half * (1 / Math.abs(bulge) - Math.abs(bulge))) / 2; // of the centre below the chord
  const isPastEnd = (x - half) * depth - y * half > 0;
  return isPastEnd ? norm(x - half, y) : Math.abs(norm(x, y + depth) - norm(half, depth));
}
