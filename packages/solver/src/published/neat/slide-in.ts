// Luque's bottom-left placement with sliding vectors. His "down" runs along the length, so here it is -x.
import type { Box } from '@offcut/geometry';
import type { Nest, OrientedShape, Spot } from '../placement/index.ts';

const ROUNDS = 2;
/** Besides the geometry that the sheet charges for. */
const STEPS_PER_PART = 8;
const STEPS_PER_BOX = 0.02;

/** The first slide along and across, by bounding boxes. It keeps a part from catching in the first hollow. */
function slideBox({ spots, workspace }: Nest, shape: OrientedShape, walls: Box): Spot {
  const own = shape.spaced.box;
  const slack = workspace.tolerance / 2;
  let x = walls.minX;
  for (const spot of spots) {
    const { maxX, maxY } = spot.shape.spaced.box;
    if (spot.y + maxY > walls.maxY + own.minY + slack) x = Math.max(x, spot.x + maxX - own.minX);
  }
  x = Math.min(x, walls.maxX);
  let y = walls.minY;
  for (const spot of spots) {
    const { minX, maxX, maxY } = spot.shape.spaced.box;
    const below = spot.x + maxX > x + own.minX + slack && spot.x + minX < x + own.maxX - slack;
    if (below) y = Math.max(y, spot.y + maxY - own.minY);
  }
  return { shape, x, y: Math.min(y, walls.maxY) };
}

/**
 * Enters at the far top corner, and slides along and across: once by boxes, then twice by outlines. On
 * shaped stock, or if that corner is taken, it goes to the leftmost free position.
 */
export function slideIn(nest: Nest, shape: OrientedShape): Spot | undefined {
  const walls = nest.walls(shape);
  if (!walls) return undefined;
  if (nest.stock.kind === 'shape' || !nest.fits(shape, walls.maxX, walls.maxY)) return nest.leftmost(shape);
  nest.workspace.meter.charge(STEPS_PER_PART + STEPS_PER_BOX * nest.spots.length);
  let { x, y } = slideBox(nest, shape, walls);
  for (let round = 0; round < ROUNDS; round++) {
    x -= nest.slide(shape, x, y, -1, 0);
    y -= nest.slide(shape, x, y, 0, -1);
  }
  return { shape, x, y };
}
