// The five placement rules (4.5). Each gives the position of a part whose rotation is already chosen.
import type { Nest, OrientedShape, Spot } from '../placement/index.ts';
import { alpha, beta } from './candidates.ts';
import { columnEnd, columnStart, onTopOf, settle } from './moves.ts';

export type Position = (nest: Nest, shape: OrientedShape) => Spot | undefined;

/** Comes in above all parts at the far side of the strip, and slides down and left. */
const dropped: Position = (nest, shape) => {
  const walls = nest.walls(shape);
  if (!walls) return undefined;
  const above = nest.spots.reduce((most, spot) => Math.max(most, onTopOf(spot, shape)), walls.minX);
  const x = Math.min(above, walls.maxX);
  return nest.fits(shape, x, walls.maxY) ? settle(nest, { shape, x, y: walls.maxY }) : undefined;
};

/** Takes the column beside the last part, or the first column, and in it the lowest free place on top of a part. */
const besideLast: Position = (nest, shape) => {
  const walls = nest.walls(shape);
  if (!walls) return undefined;
  const { tolerance } = nest.workspace;
  const last = nest.spots.at(-1);
  const y = last && columnEnd(last, shape) <= walls.maxY + tolerance ? columnEnd(last, shape) : walls.minY;
  const tops = nest.spots
    .filter((spot) => columnStart(spot, shape) < y - tolerance && y + tolerance < columnEnd(spot, shape))
    .map((spot) => onTopOf(spot, shape));
  const x = [walls.minX, ...tops].sort((a, b) => a - b).find((top) => nest.fits(shape, top, y));
  return x === undefined ? undefined : { shape, x, y };
};

/** The first free position in a sweep of the strip, row by row from the origin. */
const greedy: Position = (nest, shape) => nest.leftmost(shape);

export const POSITIONS = { PA: dropped, PB: besideLast, PC: greedy, PD: alpha, PE: beta };
