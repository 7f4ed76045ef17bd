// Rules α and β (4.5.4 and 4.5.5). Each takes the lowest free position among its candidates and settles from there.
// A candidate that is taken stays taken, so each sheet remembers those that are still open for the next copy.
import { memoize } from '@offcut/model';
import type { Nest, OrientedShape, Spot } from '../placement/index.ts';
import { columnEnd, columnStart, isLower, onTopOf, settle } from './moves.ts';

/** A sheet forgets its candidates when it has them for this many shapes. */
const MOST_SHAPES = 500;
/** Stands for the bottom of the strip among the parts that β tries to rest on. */
const FLOOR = -1;

interface Candidates {
  readonly open: number[];
  /** How many of the sheet's parts have added theirs. */
  seen: number;
}

const cornersOn = memoize((_: Nest) => new Map<OrientedShape, Candidates>());
const topsOn = memoize((_: Nest) => new Map<OrientedShape, Candidates>());

function candidatesFor(
  known: Map<OrientedShape, Candidates>,
  shape: OrientedShape,
  first: number[],
): Candidates {
  const candidates = known.get(shape) ?? { open: first, seen: 0 };
  if (known.size >= MOST_SHAPES) known.clear();
  known.set(shape, candidates);
  return candidates;
}

/** α: every vertex of the part on every vertex of a placed one, and the origin. */
export function alpha(nest: Nest, shape: OrientedShape): Spot | undefined {
  const { workspace, spots } = nest;
  const { tolerance, meter } = workspace;
  const walls = nest.walls(shape);
  if (!walls) return undefined;
  const candidates = candidatesFor(cornersOn(nest), shape, [walls.minX, walls.minY]);
  const { open } = candidates;
  for (; candidates.seen < spots.length && !meter.late; candidates.seen++) {
    const spot = spots[candidates.seen];
    if (onTopOf(spot, shape) < walls.minX) continue;
    const corners = workspace.noFit(spot.shape, shape).cornerToCorner;
    for (let at = 0; at < corners.length; at += 2) {
      const x = spot.x + corners[at];
      const y = spot.y + corners[at + 1];
      if (x >= walls.minX - tolerance && y >= walls.minY - tolerance && y <= walls.maxY + tolerance)
        open.push(x, y);
    }
    meter.charge(0.3 + 0.01 * corners.length);
  }

  let best: Spot | undefined;
  let kept = 0;
  for (let at = 0; at < open.length; at += 2) {
    const x = open[at];
    const y = open[at + 1];
    if (isLower(x, y, best, tolerance) && !meter.late) {
      if (!nest.fits(shape, x, y)) continue;
      best = { shape, x, y };
    }
    open[kept++] = x;
    open[kept++] = y;
  }
  meter.charge(0.5 + 0.01 * open.length);
  open.length = kept;
  return best && settle(nest, best);
}

/** β: across the whole strip, on the bottom and on top of each placed part in the column. */
export function beta(nest: Nest, shape: OrientedShape): Spot | undefined {
  const { tolerance, meter } = nest.workspace;
  const walls = nest.walls(shape);
  if (!walls) return undefined;
  const candidates = candidatesFor(topsOn(nest), shape, [FLOOR]);
  const { open } = candidates;
  while (candidates.seen < nest.spots.length) open.push(candidates.seen++);

  let best: Spot | undefined;
  let kept = 0;
  for (const index of open) {
    const below = index === FLOOR ? undefined : nest.spots[index];
    const x = below ? onTopOf(below, shape) : walls.minX;
    const from = Math.max(walls.minY, below ? columnStart(below, shape) : -Infinity);
    if (isLower(x, from, best, tolerance) && !meter.late) {
      const to = Math.min(walls.maxY, below ? columnEnd(below, shape) : Infinity);
      const along = nest.firstFree(shape, x, from, 0, 1, Math.max(0, to - from));
      if (along === undefined) continue;
      if (isLower(x, from + along, best, tolerance)) best = { shape, x, y: from + along };
    }
    open[kept++] = index;
  }
  meter.charge(0.5 + 0.06 * open.length);
  open.length = kept;
  return best && settle(nest, best);
}
