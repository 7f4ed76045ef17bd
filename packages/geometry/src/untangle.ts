import { unite } from './clipping.ts';
import { turn } from './polygon.ts';
import { signedArea } from './ring.ts';
import type { Point, Polygon, Region } from './types.ts';

/** Past this many vertices, testing every pair of edges takes longer than the clipper does. */
const MOST_TO_TEST = 200;

function meet(a: Point, b: Point, c: Point, d: Point): boolean {
  if (Math.max(a[0], b[0]) < Math.min(c[0], d[0]) || Math.max(c[0], d[0]) < Math.min(a[0], b[0]))
    return false;
  if (Math.max(a[1], b[1]) < Math.min(c[1], d[1]) || Math.max(c[1], d[1]) < Math.min(a[1], b[1]))
    return false;
  return turn(a, b, c) * turn(a, b, d) <= 0 && turn(c, d, a) * turn(c, d, b) <= 0;
}

/** True if an edge of one ring meets an edge of the other, except for an edge's own neighbours. */
function ringsMeet(one: Polygon, other: Polygon): boolean {
  for (let at = 0; at < one.length; at++) {
    const end = one === other && at === 0 ? other.length - 1 : other.length;
    for (let next = one === other ? at + 2 : 0; next < end; next++)
      if (meet(one[at], one[(at + 1) % one.length], other[next], other[(next + 1) % other.length]))
        return true;
  }
  return false;
}

/** True if the rings are few enough to test, wind the right way and do not meet. */
export function isPlain({ outline, holes }: Region): boolean {
  const rings = [outline, ...holes];
  return (
    rings.reduce((sum, ring) => sum + ring.length, 0) <= MOST_TO_TEST &&
    rings.every((ring, at) => signedArea(ring) > 0 === (at === 0)) &&
    !rings.some((ring, at) => rings.slice(at).some((other) => ringsMeet(ring, other)))
  );
}

/** What the rings wind round, if that is one region. */
export function untangled(region: Region): Region | undefined {
  const regions = isPlain(region) ? [region] : unite([region]);
  return regions.length === 1 ? regions[0] : undefined;
}
