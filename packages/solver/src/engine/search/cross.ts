// Crossing two layouts of one marker: one keeps its parts on one side of a line, and takes the other's beyond it.
// After Cottaar's transplant of a region (Santa 2025). The line is drawn where the counts of each part agree best.
import { poser } from '@offcut/geometry';
import { tally } from '../../problem/counts.ts';
import type { PlannedSheet } from '../../problem/plan.ts';
import { POSE, type World } from '../kernel/world.ts';
import { rehome } from './disturb.ts';

/** Gives the world the mate's parts beyond a line. False if one of them then fits nowhere. */
export function cross(world: World, mate: PlannedSheet): boolean {
  const { parts, context } = world;
  const { catalog, random, tuning } = context;
  const { shift, room } = world.bins[0];
  const own = parts.map((part, index) => ({
    part,
    x: world.poses[index * POSE.size + POSE.x],
    pose: world.poseOf(index),
  }));
  const theirs = mate.placements
    .filter(({ pinned }) => !pinned)
    .map((placement) => ({
      placement,
      part: placement.part,
      x: shift + poser(placement)(catalog.shape(placement.part).center)[0],
    }));
  const side = random.next() < 0.5 ? 1 : -1;
  const mismatch = (line: number): number => {
    const counts = new Map(parts.map((part) => [part, parts.length]));
    for (const { part, x } of own) if (side * (x - line) > 0) tally(counts, part, 1);
    for (const { part, x } of theirs) if (side * (x - line) > 0) tally(counts, part, -1);
    return [...counts].reduce(
      (area, [part, count]) => area + Math.abs(count - parts.length) * catalog.area(part),
      0,
    );
  };
  const [{ line }] = Array.from(
    { length: tuning.heats.lines },
    () => room.minX + random.between(0.25, 0.75) * (world.end - room.minX),
  )
    .map((at) => ({ line: at, area: mismatch(at) }))
    .sort((a, b) => a.area - b.area);
  // Of each part, the copies that lie deepest on their own parent's side are kept.
  for (const id of new Set(parts)) {
    const candidates = [
      ...own
        .filter(({ part }) => part === id)
        .map(({ x, pose }) => ({
          depth: side * (line - x),
          put: (index: number) => world.placeAt(index, pose),
        })),
      ...theirs
        .filter(({ part }) => part === id)
        .map(({ x, placement }) => ({
          depth: side * (x - line),
          put: (index: number) => void world.put(index, 0, placement),
        })),
    ].sort((a, b) => a.depth - b.depth);
    for (const [index, part] of parts.entries()) if (part === id) candidates.pop()?.put(index);
  }
  return parts.every((_, part) => rehome(world, part));
}
