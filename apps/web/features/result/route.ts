import { distance, type Point } from '@offcut/geometry';
import type { SourcePath } from '@offcut/model';
import { curvePoints } from '../canvas/curve-points.ts';

/** One sheet's work, as the API's `cuttingOrder` gives it. */
export interface CutPlan {
  readonly cuts: readonly SourcePath[];
  readonly cutLength: number;
  readonly pierces: number;
  readonly travel: number;
}

/** A stretch of the tool's way, and how far along the whole way it ends. */
export interface Leg {
  readonly role: SourcePath['role'] | 'travel';
  readonly points: readonly Point[];
  readonly start: number;
  readonly end: number;
}

/** The tool is so much quicker when it is lifted. */
const TRAVEL_SPEED = 4;

const lengthOf = (points: readonly Point[]): number =>
  points.reduce((sum, point, index) => sum + distance(points[Math.max(0, index - 1)], point), 0);

/** The tool's way from the sheet's corner through every cut. */
export function routeOf({ cuts }: CutPlan, origin: Point): Leg[] {
  const legs: Leg[] = [];
  function add(role: Leg['role'], points: Point[]): void {
    const start = legs.at(-1)?.end ?? 0;
    legs.push({
      role,
      points,
      start,
      end: start + lengthOf(points) / (role === 'travel' ? TRAVEL_SPEED : 1),
    });
  }
  for (const { role, curves } of cuts) {
    const points = curves.flatMap(curvePoints);
    if (points.length === 0) continue;
    add('travel', [legs.at(-1)?.points.at(-1) ?? origin, points[0]]);
    add(role, points);
  }
  return legs;
}

/** The leg's points up to where the tool is when it has come `reached` along the whole way. */
export function legSoFar({ points, start, end }: Leg, reached: number): Point[] {
  let left = (lengthOf(points) * (reached - start)) / (end - start || 1);
  for (let index = 1; index < points.length; index++) {
    const [from, to] = [points[index - 1], points[index]];
    const share = left / distance(from, to);
    if (share < 1)
      return [
        ...points.slice(0, index),
        [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])],
      ];
    left -= distance(from, to);
  }
  return [...points];
}
