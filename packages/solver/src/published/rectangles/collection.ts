// The rectangles found so far for some parts. Every round of the search adds to them.
import type { Box } from '@offcut/geometry';
import { memoize, type Part } from '@offcut/model';
import type { Counts } from '../../problem/counts.ts';
import type { Random } from '../../run/random.ts';
import { fitsWithin, type OrientedShape, type Placer } from '../placement/index.ts';
import { type Clustering, clustersFrom } from './clusters.ts';
import { leastPose, MOST_POSES, posesOf } from './poses.ts';
import { circumscribe, type Rectangle } from './rectangle.ts';

export class Collection {
  /** Without the parts that fit no stock. */
  readonly demand: Counts<Part>;
  /** Each part in a rectangle of its own, as often as it is wanted. */
  readonly alone: Counts<Rectangle>;
  private readonly found = new Map<string, Rectangle>();
  private readonly clustering: Clustering;
  private readonly areaAlone = new Map<Part, number>();
  /** The poses that have not yet started a cluster in this cycle, by their numbers. */
  private waiting: (readonly [part: Part, pose: number])[] = [];

  constructor(placer: Placer, wanted: Counts<Part>, random: Random, depth: number) {
    const [demand, alone] = [new Map<Part, number>(), new Map<Rectangle, number>()];
    for (const [part, count] of wanted) {
      const shape = leastPose(placer, part);
      if (!shape) continue;
      const rectangle = circumscribe(placer, [{ shape, x: 0, y: 0 }]);
      demand.set(part, count);
      alone.set(rectangle, count);
      this.areaAlone.set(part, rectangle.area);
    }
    this.demand = demand;
    this.alone = alone;
    this.clustering = {
      placer,
      random,
      demand,
      poses: memoize((part: Part) => posesOf(placer, part)),
      depth,
    };
  }

  get clusters(): Rectangle[] {
    return [...this.found.values()];
  }

  /** Starts a cluster from every pose of every part, within a share of what is left. The rest wait for next time. */
  extend(share: number): void {
    const { placer, random, poses } = this.clustering;
    if (this.waiting.length === 0) {
      this.waiting = [...this.demand.keys()].flatMap((part) =>
        Array.from({ length: MOST_POSES }, (_, pose) => [part, pose] as const),
      );
      random.shuffle(this.waiting);
    }
    const until = (1 - share) * placer.budget.secondsLeft;
    while (placer.budget.secondsLeft > until) {
      const next = this.waiting.pop();
      if (!next) return;
      const first = poses(next[0]).at(next[1]);
      if (!first) continue;
      for (const rectangle of clustersFrom(first, this.roomFor(first), this.clustering)) this.keep(rectangle);
    }
  }

  private roomFor(shape: OrientedShape): Box {
    const { placer, random } = this.clustering;
    const rooms = placer.job.stock.map(({ id }) => placer.catalog.room(id));
    const room = random.pick(rooms.filter((each) => fitsWithin(shape, each, placer.tolerance)));
    return { ...room, maxX: Math.min(room.maxX, placer.horizon) };
  }

  /** A cluster is of use only if it takes less area than its parts do in rectangles of their own. */
  private keep(rectangle: Rectangle): void {
    const held = [...rectangle.holds];
    const apart = held.reduce((sum, [part, count]) => sum + count * (this.areaAlone.get(part) ?? 0), 0);
    if (rectangle.area > apart * (1 - 1e-6)) return;
    const sides = rectangle.lies.map(({ length }) => length.toPrecision(6)).sort();
    const key = JSON.stringify([held.map(([part, count]) => `${count} ${part.id}`).sort(), sides]);
    if (rectangle.area < (this.found.get(key)?.area ?? Infinity)) this.found.set(key, rectangle);
  }
}
