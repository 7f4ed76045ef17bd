import {
  type Box,
  boxLength,
  distance,
  type Point,
  pointBounds,
  posePolygon,
  ringEdges,
} from '@offcut/geometry';
import Flatbush from 'flatbush';
import { type Copy, roughPolygon } from './copies.ts';
import { most } from './most.ts';

/** Favouring parts on the left keeps the tool from running ahead and coming back for those it left behind. */
const LEFT_BIAS = 0.6;

interface Footprint {
  readonly box: Box;
  /** The y at which the part reaches furthest right. */
  readonly tip: number;
}

/**
 * An order for outlines that share edges. Cutting all round a group would set it loose with outlines still to
 * cut, so a part goes before those that lie just right of its tip. Every uncut part then hangs from the sheet
 * by a chain of uncut ones. Within that rule the nearest part is next.
 */
export function anchoredOrder(copies: readonly Copy[], from: Point, tolerance: number): Copy[] {
  if (copies.length < 2) return [...copies];
  const anchors = anchorsOf(
    copies.map((copy) => footprintOf(copy, tolerance)),
    tolerance,
  );
  const load = copies.map(() => 0);
  for (const anchor of anchors.flat()) load[anchor]++;
  const ready = copies.flatMap((_, index) => (load[index] === 0 ? [index] : []));
  const order: Copy[] = [];
  while (ready.length > 0) {
    const [x, y] = order.at(-1)?.center ?? from;
    const next = most(ready, (index) => {
      const { center } = copies[index];
      return -Math.sqrt((center[0] - x) ** 2 + (center[1] - y) ** 2) - LEFT_BIAS * center[0];
    });
    ready.splice(ready.indexOf(next), 1);
    order.push(copies[next]);
    for (const anchor of anchors[next]) if (--load[anchor] === 0) ready.push(anchor);
  }
  return order;
}

function footprintOf({ part, pose }: Copy, tolerance: number): Footprint {
  const polygon = posePolygon(roughPolygon(part.outline), pose);
  const box = pointBounds(polygon);
  const isRightmost = (point: Point): boolean => point[0] >= box.maxX - tolerance;
  // The middle of an upright edge, since a line from its end would run along the neighbour's edge.
  const edges = ringEdges(polygon)
    .filter(([start]) => isRightmost(start))
    .map(([start, end]): [Point, Point] => [start, isRightmost(end) ? end : start]);
  const [low, high] = most(edges, (edge) => distance(...edge));
  return { box, tip: (low[1] + high[1]) / 2 };
}

/** For each part, a few that include the first one met by a line from its tip to the right. */
function anchorsOf(footprints: readonly Footprint[], tolerance: number): number[][] {
  const index = new Flatbush(footprints.length);
  for (const { box } of footprints) index.add(box.minX, box.minY, box.maxX, box.maxY);
  index.finish();
  return footprints.map(({ box, tip }) => {
    const reachesFurther = (other: number): boolean => footprints[other].box.maxX > box.maxX + tolerance;
    for (let reach = boxLength(box) + 2 * tolerance; ; reach *= 2) {
      const end = box.maxX + reach;
      const met = index.search(box.maxX, tip, end, tip, reachesFurther);
      const isCrossed = ({ minX, maxX }: Box): boolean => minX >= box.maxX - tolerance && maxX <= end;
      if (end >= index.maxX || met.some((other) => isCrossed(footprints[other].box))) return met;
    }
  });
}
