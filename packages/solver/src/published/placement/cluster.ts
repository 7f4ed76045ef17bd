// Parts gathered round each other with no stock under them, for methods that form a group before they place it.
import { type Box, boxLength, boxWidth, growBox } from '@offcut/geometry';
import type { OrientedShape, Spot } from '../../problem/shapes/oriented-shape.ts';
import { Nest } from './nest.ts';
import type { Workspace } from './workspace.ts';

const NOWHERE: Box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };

/** The box around some parts and, if it is given, an earlier box. */
export function boxAround(spots: readonly Spot[], earlier = NOWHERE): Box {
  return spots.reduce(
    (box, { shape, x, y }) => ({
      minX: Math.min(box.minX, x),
      minY: Math.min(box.minY, y),
      maxX: Math.max(box.maxX, x + shape.length),
      maxY: Math.max(box.maxY, y + shape.width),
    }),
    earlier,
  );
}

export function fitsWithin(size: { length: number; width: number }, room: Box, tolerance: number): boolean {
  return size.length <= boxLength(room) + tolerance && size.width <= boxWidth(room) + tolerance;
}

/** A nest with one part at (0, 0), whose walls no group of the size of `room` can reach. */
export function startCluster(workspace: Workspace, shape: OrientedShape, room: Box): Nest {
  const reach = 2 * (boxLength(room) + boxWidth(room));
  const nest = new Nest(
    workspace,
    workspace.job.stock[0],
    growBox({ minX: 0, minY: 0, maxX: 0, maxY: 0 }, reach),
    [],
  );
  nest.place({ shape, x: 0, y: 0 });
  return nest;
}

/**
 * Where the shape touches the group and leaves it small enough for `room`, as x and y in turn: the corners of the
 * free region, and the points on its edges at which the shape is flush with a side of the group's box.
 */
export function positionsAround(nest: Nest, box: Box, shape: OrientedShape, room: Box): number[] {
  const edges = nest.edges(shape);
  const { tolerance, meter } = nest.workspace;
  const flushX = [box.minX, box.maxX - shape.length];
  const flushY = [box.minY, box.maxY - shape.width];
  const positions: number[] = [];
  const offer = (x: number, y: number): void => {
    const length = Math.max(box.maxX, x + shape.length) - Math.min(box.minX, x);
    const width = Math.max(box.maxY, y + shape.width) - Math.min(box.minY, y);
    if (fitsWithin({ length, width }, room, tolerance)) positions.push(x, y);
  };
  for (let at = 0; at < edges.length; at += 4) {
    const [x0, y0, x1, y1] = [edges[at], edges[at + 1], edges[at + 2], edges[at + 3]];
    offer(x0, y0);
    offer(x1, y1);
    for (const x of flushX) if ((x - x0) * (x - x1) < 0) offer(x, y0 + ((x - x0) / (x1 - x0)) * (y1 - y0));
    for (const y of flushY) if ((y - y0) * (y - y1) < 0) offer(x0 + ((y - y0) / (y1 - y0)) * (x1 - x0), y);
  }
  meter.charge(1 + 0.03 * edges.length);
  return positions;
}
