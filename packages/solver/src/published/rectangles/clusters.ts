// The search for good rectangles: parts drawn at random are added wherever the box round them is least.
import { type Box, boxLength, boxWidth } from '@offcut/geometry';
import type { Part } from '@offcut/model';
import { type Counts, tally } from '../../problem/counts.ts';
import type { Random } from '../../run/random.ts';
import { roulette } from '../evolution/selection.ts';
import {
  boxAround,
  type Nest,
  type OrientedShape,
  type Placer,
  positionsAround,
  type Spot,
  startCluster,
} from '../placement/index.ts';
import { circumscribe, type Rectangle } from './rectangle.ts';

export interface Clustering {
  readonly placer: Placer;
  readonly random: Random;
  readonly demand: Counts<Part>;
  readonly poses: (part: Part) => readonly OrientedShape[];
  /** How many parts may be added in a row that do not lower the fit error. */
  readonly depth: number;
}

/** Small parts that tile would otherwise go on improving until they filled the sheet. */
const MOST_PARTS = 24;
/** Errors that differ by less than this differ only by rounding. */
const SAME = 1e-6;

/** The pose and the place on the cluster's periphery that give the least box, and of those the squarest. */
function tightest(nest: Nest, poses: readonly OrientedShape[], room: Box): Spot | undefined {
  const box = boxAround(nest.spots);
  const { spacing } = nest.workspace.job;
  let best: Spot | undefined;
  let least = Infinity;
  for (const shape of poses) {
    const positions = positionsAround(nest, box, shape, room);
    for (let at = 0; at < positions.length; at += 2) {
      const spot = { shape, x: positions[at], y: positions[at + 1] };
      const grown = boxAround([spot], box);
      const [length, width] = [boxLength(grown) + spacing, boxWidth(grown) + spacing];
      const cost = length * width + SAME * (length - width) ** 2;
      if (cost < least) [best, least] = [spot, cost];
    }
    nest.workspace.meter.charge(0.03 * positions.length);
  }
  return best;
}

/** Grows one cluster from a pose, and returns it as it was each time that its fit error reached a new low. */
export function clustersFrom(first: OrientedShape, room: Box, clustering: Clustering): Rectangle[] {
  const { placer, random, poses, depth } = clustering;
  const nest = startCluster(placer, first, room);
  const chances = new Map(clustering.demand);
  tally(chances, first.part, -1);
  const found: Rectangle[] = [];
  let least = circumscribe(placer, nest.spots).error;
  for (let idle = 0; idle < depth && least > SAME && chances.size > 0 && nest.spots.length < MOST_PARTS; ) {
    const [part] = roulette([...chances], ([, left]) => left, random);
    placer.meter.charge(10 + 0.1 * chances.size);
    const spot = tightest(nest, poses(part), room);
    idle++;
    if (!spot) continue;
    nest.place(spot);
    tally(chances, part, -1);
    const rectangle = circumscribe(placer, nest.spots);
    if (rectangle.error > least - SAME) continue;
    [least, idle] = [rectangle.error, 0];
    found.push(rectangle);
  }
  return found;
}
