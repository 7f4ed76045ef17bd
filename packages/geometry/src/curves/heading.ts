import type { Radians, Vertex } from '../types.ts';

/** The direction from one point to another, from -π to π. */
export const heading = (from: Vertex, to: Vertex): Radians => Math.atan2(to[1] - from[1], to[0] - from[0]);

/** The same angle, from -π to π. */
export const leastTurn = (angle: Radians): Radians => Math.atan2(Math.sin(angle), Math.cos(angle));
