import { distance, type Point } from '@offcut/geometry';
import { type Edge, edgeBulge } from './evaluate.ts';

export function distanceToSegment(point: Point, from: Point, to: Point): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const x = point[0] - from[0];
  const y = point[1] - from[1];
  const share = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
  return Math.sqrt((x - share * dx) ** 2 + (y - share * dy) ** 2);
}

export function distanceToEdge(point: Point, edge: Edge): number {
  const { from, to } = edge;
  const bulge = edgeBulge(edge);
  const half = distance(from, to) / 2;
  if (Math.abs(bulge) < 1e-9 || half === 0) return distanceToSegment(point, from, to);
  // Seen from the middle of the chord, with the chord along x and the arc above it.
  const [ux, uy] = [(to[0] - from[0]) / (2 * half), (to[1] - from[1]) / (2 * half)];
  const [dx, dy] = [point[0] - (from[0] + to[0]) / 2, point[1] - (from[1] + to[1]) / 2];
  const x = Math.abs(dx * ux + dy * uy);
  const y = (dx * uy - dy * ux) * Math.sign(bulge);
  const depth = (half * (1 / Math.abs(bulge) - Math.abs(bulge))) / 2; // of the centre below the chord
  const isPastEnd = (x - half) * depth - y * half > 0;
  if (isPastEnd) return Math.hypot(x - half, y);
  return Math.abs(Math.hypot(x, y + depth) - Math.hypot(half, depth));
}
