// The ways in which the search makes parts overlap on purpose.
import { POSE, type World } from '../kernel/world.ts';

/** Pushes a part back inside its bin, or moves it if it no longer fits there. False if it fits nowhere. */
export function rehome({ kernel, lastBin, context }: World, part: number): boolean {
  return (
    kernel.confine(part) !== 0 || kernel.force(part, 0, lastBin, context.tuning.shorten.samples) < Infinity
  );
}

/** Takes a slice out of the last bin at a random place, so that it ends at `end`. */
export function cut(world: World, end: number): boolean {
  const by = world.end - end;
  const { random, tuning } = world.context;
  const at =
    random.next() < tuning.shorten.atEndChance ? Infinity : random.between(world.leastEnd, world.end);
  world.end = end;
  return world.parts.every((_, part) => {
    const [x, y] = world.poses.subarray(part * POSE.size, part * POSE.size + 2);
    if (x > at) world.moveTo(part, world.lastBin, x - by, y);
    return rehome(world, part);
  });
}

/** Drops a part anywhere, a large one more often. */
export function toss(world: World): boolean {
  const { parts, shapes, context, kernel } = world;
  const { random } = context;
  const draws = [0, 1, 2].map(() => random.below(parts.length));
  const part = draws.reduce((a, b) => (shapes[b].size > shapes[a].size ? b : a));
  const [bin, orientation] = [
    random.below(world.bins.length),
    random.below(shapes[part].orientations.length),
  ];
  const { room } = world.bins[bin];
  const [x, y] = [
    random.between(room.minX, Math.min(room.maxX, world.end)),
    random.between(room.minY, room.maxY),
  ];
  kernel.place(part, bin, orientation, shapes[part].orientations[orientation].rotation, x, y);
  return rehome(world, part);
}

/** Exchanges two unlike parts, large ones more often, to shake the search out of a dead end. */
export function swap(world: World): boolean {
  const { parts, shapes, context } = world;
  const pick = (): number => {
    const [a, b] = [context.random.below(parts.length), context.random.below(parts.length)];
    return shapes[a].size > shapes[b].size ? a : b;
  };
  const first = pick();
  let second = pick();
  for (let tries = 0; tries < 10 && parts[first] === parts[second]; tries++) second = pick();
  const [a, b] = [world.poseOf(first), world.poseOf(second)];
  world.moveTo(first, b[POSE.bin], b[POSE.x], b[POSE.y]);
  world.moveTo(second, a[POSE.bin], a[POSE.x], a[POSE.y]);
  return rehome(world, first) && rehome(world, second);
}
