import type { Point, Radians, Vertex } from './types.ts';

export interface Arc {
  readonly center: Point;
  readonly radius: number;
  readonly startAngle: Radians;
  /** Positive counter-clockwise. */
  readonly sweep: Radians;
}

/** Below this an arc leaves its chord by under a billionth of the chord, and its centre is mostly rounding. */
const STRAIGHT_BULGE = 1e-9;

export const bulgeOf = (vertex: Vertex): number => vertex[2] ?? 0;

/** The arc of the edge from `start` to `end`, or undefined if the edge is straight. */
export function edgeArc(start: Vertex, end: Vertex): Arc | undefined {
  const bulge = bulgeOf(start);
  const dx = end[0] - start[0];
  const dy = end[1] - start[1];
  if (Math.abs(bulge) < STRAIGHT_BULGE || (dx === 0 && dy === 0)) return undefined;
  const apothem = (1 / bulge - bulge) / 4; // in chord lengths, to the left of the chord
  const toCenterX = dx / 2 - dy * apothem;
  const toCenterY = dy / 2 + dx * apothem;
  return {
    center: [start[0] + toCenterX, start[1] + toCenterY],
    radius: Math.hypot(toCenterX, toCenterY),
    startAngle: Math.atan2(-toCenterY, -toCenterX),
    sweep: 4 * Math.atan(bulge),
  };
}

export function pointAtAngle(center: Point, radius: number, angle: Radians): Point {
  return [center[0] + radius * Math.cos(angle), center[1] + radius * Math.sin(angle)];
}

/** The angles strictly inside an arc at which it is furthest left, right, up or down, in its own order. */
export function extremeAngles({ startAngle, sweep }: Arc): Radians[] {
  const quarter = Math.PI / 2;
  const low = Math.min(startAngle, startAngle + sweep) + 1e-9;
  const high = Math.max(startAngle, startAngle + sweep) - 1e-9;
  const angles: Radians[] = [];
  for (let turn = Math.ceil(low / quarter); turn * quarter < high; turn++) angles.push(turn * quarter);
  return sweep > 0 ? angles : angles.reverse();
}
