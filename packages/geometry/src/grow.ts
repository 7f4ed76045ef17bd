// Growing a region, as a working shape needs it: exactly along its edges, and round its corners on tangents.
import { boxLength, boxWidth, pointBounds } from './box.ts';
import { unite } from './clipping.ts';
import { distance } from './polygon.ts';
import type { Point, Polygon, Region } from './types.ts';
import { isPlain } from './untangle.ts';

/** No tangent stands for more of a corner than this. */
const WIDEST_STEP = Math.PI / 3;

/**
 * The ring moved to its right. At a reflex corner the moved edges are cut off where they cross, which is wrong if that
 * uses one up: then there is no result. With `loops` they are joined through the corner, for the clipper to cut off.
 */
function moved(ring: Polygon, by: number, step: number, loops: boolean): Polygon | undefined {
  const corners = ring.filter((point, at) => distance(point, ring[(at + 1) % ring.length]) > 1e-9 * by);
  const points: Point[] = [];
  let [firstCut, lastCut] = [0, 0];
  for (const [at, [x, y]] of corners.entries()) {
    const [before, after] = [corners.at(at - 1) ?? ring[0], corners[(at + 1) % corners.length]];
    const [inX, inY, outX, outY] = [x - before[0], y - before[1], after[0] - x, after[1] - y];
    const normal = Math.atan2(-inX, inY);
    const bend = Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY);
    const add = (angle: number, reach: number): number =>
      points.push([x + reach * Math.cos(normal + angle), y + reach * Math.sin(normal + angle)]);
    const cut = bend < 0 ? by * Math.tan(-bend / 2) : 0;
    if (bend < 0 && loops) {
      add(0, by);
      add(0, 0);
      add(bend, by);
    } else {
      const steps = Math.max(1, Math.ceil(bend / step - 1e-9));
      for (let done = 0.5; done < steps; done++) add((bend * done) / steps, by / Math.cos(bend / steps / 2));
    }
    if (at === 0) firstCut = cut;
    const isUsedUp =
      cut + lastCut > Math.hypot(inX, inY) ||
      (at === corners.length - 1 && cut + firstCut > Math.hypot(outX, outY));
    if (isUsedUp && !loops) return undefined;
    lastCut = cut;
  }
  return points;
}

/**
 * A region that holds all within `by` of this one, and little that is `sag` further off. Undefined if the clipper's
 * rounding leaves no single region.
 */
export function grown({ outline, holes }: Region, by: number, sag: number): Region | undefined {
  const step = Math.min(WIDEST_STEP, 2 * Math.acos(by / (by + sag)));
  const open = holes.filter((hole) => {
    const box = pointBounds(hole);
    return Math.min(boxLength(box), boxWidth(box)) > 2 * by;
  });
  const regionWith = (loops: boolean): Region | undefined => {
    const rings = [outline, ...open].map((ring) => moved(ring, by, step, loops));
    return rings.every((ring) => ring !== undefined)
      ? { outline: rings[0], holes: rings.slice(1) }
      : undefined;
  };
  const direct = regionWith(false);
  if (direct && isPlain(direct)) return direct;
  const looped = regionWith(true);
  const regions = looped ? unite([looped]) : [];
  return regions.length === 1 ? regions[0] : undefined;
}
