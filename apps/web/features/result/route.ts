import { type Cut, type CutPlan, pathPoints } from '@offcut/cam';
import { distance, type Point } from '@offcut/geometry';

/** A stretch of the tool's way, and how far along the whole way it ends. */
export interface Leg {
  readonly role: Cut['role'] | 'travel';
  readonly points: readonly Point[];
  readonly start: number;
  readonly end: number;
}

/** The tool is so much quicker when it is lifted. */
const TRAVEL_SPEED = 4;
/** How far the drawn way may lie from the true one, in millimetres. */
const SAG = 0.02;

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
  for (const cut of cuts) {
    const points = pathPoints(cut, SAG);
    if (points.length === 0) continue;
    add('travel', [legs.at(-1)?.points.at(-1) ?? origin, points[0]]);
    add(cut.role, points);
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
