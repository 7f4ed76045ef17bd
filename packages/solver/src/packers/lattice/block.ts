import { boxLength, boxWidth } from '@offcut/geometry';
import type { Site } from '../../problem/shapes/motif.ts';
import type { Budget } from '../../run/budget.ts';
import type { Axis } from './family.ts';
import { areaPerCopy, type Lattice } from './lattice.ts';
import { mostCopies, originsIn, PlacedRows } from './placed-rows.ts';
import type { Room } from './room.ts';

/** A run is shortened to within this share of a copy's length. */
const PRECISION = 1e-4;

const startOf = ({ shape: { box }, x, y }: Site, axis: Axis): number =>
  axis === 0 ? x + box.minX : y + box.minY;
export const endOf = ({ shape: { box }, x, y }: Site, axis: Axis): number =>
  axis === 0 ? x + box.maxX : y + box.maxY;

export const inOrderAlong = (sites: readonly Site[], axis: Axis): Site[] =>
  sites.toSorted((a, b) => endOf(a, axis) - endOf(b, axis));

/** Slides copies together into the corner of a rectangular room. */
function intoCorner(sites: readonly Site[], { box, hazards }: Room): Site[] {
  if (hazards) return [...sites];
  const spare = (axis: Axis): number =>
    sites.reduce((least, site) => Math.min(least, startOf(site, axis)), Infinity);
  const [dx, dy] = [box.minX - spare(0), box.minY - spare(1)];
  return sites.map(({ shape, x, y }) => ({ shape, x: x + dx, y: y + dy }));
}

const cutOff = (room: Room, maxX: number): Room => ({
  ...room,
  box: { ...room.box, maxX: Math.min(maxX, room.box.maxX) },
});

/** Enough of a long room for so many copies, so that the work does not grow with the room. */
function enoughRoom(lattice: Lattice, room: Room, count: number, budget: Budget): Room {
  if (room.hazards) return room;
  const copy =
    boxLength(lattice.members[0].shape.box) + Math.hypot(...lattice.along) + Math.hypot(...lattice.across);
  for (let length = (count * areaPerCopy(lattice)) / boxWidth(room.box) + copy; ; length *= 2) {
    const part = cutOff(room, room.box.minX + length);
    if (part.box.maxX === room.box.maxX || length > 2 * count * copy) return part;
    const holds = originsIn(lattice, part).map(
      (at) => new PlacedRows(lattice, part, at, budget).bestPhase(Infinity).count,
    );
    if (Math.max(...holds) >= count) return part;
  }
}

/** The least x by which `count` copies of placed rows can end, given that they can in the room. */
function shortestEnd(
  rows: PlacedRows,
  lattice: Lattice,
  { box }: Room,
  count: number,
  precision: number,
): number {
  let [low, high] = [box.minX, box.maxX];
  while (high - low > precision) {
    const maxX = (low + high) / 2;
    if (mostCopies(lattice, { ...box, maxX }) >= count && rows.bestPhase(maxX).count >= count) high = maxX;
    else low = maxX;
  }
  return high;
}

/** How far copies reach along an axis. */
const reachOf = (sites: readonly Site[], axis: Axis): number =>
  sites.reduce((reach, site) => Math.max(reach, endOf(site, axis)), -Infinity);

/**
 * The most copies, up to `count`, that one lattice puts in a room. All `count` are in their shortest run
 * along x. Of equal numbers that fall short, those that reach least far along `axis` win.
 */
export function bestBlock(
  lattices: readonly Lattice[],
  room: Room,
  count: number,
  axis: Axis,
  budget: Budget,
): Site[] {
  let best: Site[] = [];
  let maxX = Infinity;
  for (const lattice of lattices) {
    // On shaped stock a lattice is costly, and may well place nothing.
    if (budget.exhausted && (best.length > 0 || room.hazards)) break;
    if (mostCopies(lattice, cutOff(room, maxX).box) < Math.max(1, best.length)) continue;
    const precision = PRECISION * boxLength(lattice.members[0].shape.box);
    const within = best.length < count ? enoughRoom(lattice, room, count, budget) : cutOff(room, maxX);
    for (const origin of originsIn(lattice, room)) {
      const rows = new PlacedRows(lattice, within, origin, budget);
      const phase = rows.bestPhase(maxX);
      if (phase.count < Math.max(1, best.length)) continue;
      if (phase.count < count) {
        const sites = intoCorner(rows.sites(phase, Infinity).slice(0, count - 1), room);
        if (sites.length > best.length || reachOf(sites, axis) < reachOf(best, axis) - room.tolerance)
          best = sites;
        continue;
      }
      const end = shortestEnd(rows, lattice, cutOff(within, maxX), count, precision);
      best = intoCorner(inOrderAlong(rows.sites(rows.bestPhase(end), end), 0).slice(0, count), room);
      maxX = reachOf(best, 0) - precision;
    }
  }
  return inOrderAlong(best, axis);
}
