// The ways in which a part may lie, with the angles that are worth trying first.
import {
  type Box,
  boxLength,
  boxWidth,
  type Degrees,
  degreesApart,
  type Point,
  type Polygon,
  pointBounds,
  poser,
  type Ring,
  ringEdges,
  toDegrees,
} from '@offcut/geometry';
import { listedAnglesAt, type Part } from '@offcut/model';
import { NO_TURN, type Orientation, QUARTER_TURNS } from './orientation.ts';

export interface AllowedOrientation extends Orientation {
  /** How far it may turn either side. Infinity for free rotation. */
  readonly tilt: Degrees;
}

/** How many of a freely turning part's longest edges are tried along the stock's sides. */
export const ALIGNED_EDGES = 3;

/** A search uses only some of a longer list of angles. */
const MOST_LISTED = 144;

export function allows(part: Part, rotation: Degrees, mirrored = false): boolean {
  return (part.mirror || !mirrored) && listedAnglesAt(part, rotation)?.length !== 0;
}

export const turnedBounds = (hull: Polygon, orientation: Orientation): Box =>
  pointBounds(hull.map(poser(orientation)));

/** By how much the hull is too large for the room. Zero or less if it fits. */
export function excess(hull: Polygon, orientation: Orientation, room: Box): number {
  const box = turnedBounds(hull, orientation);
  return Math.max(boxLength(box) - boxLength(room), boxWidth(box) - boxWidth(room));
}

/** The directions of the rings' edges, longest first. An arc counts as its chord. */
export function edgeAngles(...rings: Ring[]): Degrees[] {
  return rings
    .flatMap(ringEdges)
    .map(([from, to]): Point => [to[0] - from[0], to[1] - from[1]])
    .sort((a, b) => Math.hypot(...b) - Math.hypot(...a))
    .map(([dx, dy]) => toDegrees(Math.atan2(dy, dx)));
}

/** The first so many angles of which no two are whole quarter turns apart. */
export function distinctUpToQuarters(angles: readonly Degrees[], most = Infinity): Degrees[] {
  const kept: Degrees[] = [];
  for (const angle of angles) {
    if (kept.length < most && kept.every((other) => degreesApart(4 * angle, 4 * other) > 1e-6))
      kept.push(angle);
  }
  return kept;
}

function freeAngles(hull: Polygon, mirrored: boolean): Degrees[] {
  const aligned = edgeAngles(hull)
    .slice(0, ALIGNED_EDGES)
    .map((edge) => (mirrored ? edge : -edge));
  return distinctUpToQuarters([0, ...aligned]).flatMap((angle) => QUARTER_TURNS.map((turn) => angle + turn));
}

/** Of a very long list: an even spread, the nearest to those that lay an edge straight, and one that fits each room. */
export function listedAngles(
  listed: readonly Degrees[],
  hull: Polygon,
  mirrored: boolean,
  rooms: readonly Box[],
  tolerance: number,
): readonly Degrees[] {
  if (listed.length <= MOST_LISTED) return listed;
  const nearestTo = (wish: Degrees): Degrees =>
    listed.reduce((best, angle) => (degreesApart(angle, wish) < degreesApart(best, wish) ? angle : best));
  const fits = (rotation: Degrees, room: Box): boolean =>
    excess(hull, { ...NO_TURN, rotation, mirrored }, room) <= tolerance;
  return [
    ...new Set([
      ...freeAngles(hull, mirrored).map(nearestTo),
      ...fewOf(listed, MOST_LISTED / 2, rooms, fits),
    ]),
  ];
}

/** The orientation within this one's tilt that comes nearest to fitting: a sweep, then ever finer ones. */
function tightestWithin(hull: Polygon, start: AllowedOrientation, room: Box): AllowedOrientation {
  const range = Math.min(start.tilt, 90);
  let best = start.rotation;
  let least = Infinity;
  for (let reach = range, steps = 360; reach > 1e-9; reach /= steps, steps = 8) {
    const around = best;
    for (let step = -steps; step <= steps; step++) {
      const rotation = around + (reach * step) / steps;
      const over = excess(hull, { ...start, rotation }, room);
      if (over < least && Math.abs(rotation - start.rotation) <= range) [best, least] = [rotation, over];
    }
  }
  return { ...start, rotation: best, tilt: start.tilt - Math.abs(best - start.rotation) };
}

/** `most` of the ways to lie, evenly spread, and for each room that none of those fits, one that does. */
export function fewOf<Way>(
  all: readonly Way[],
  most: number,
  rooms: readonly Box[],
  fits: (way: Way, room: Box) => boolean,
): readonly Way[] {
  if (all.length <= most) return all;
  const few = Array.from({ length: most }, (_, at) => all[Math.floor((at * all.length) / most)]);
  for (const room of rooms) {
    const fitting = few.some((way) => fits(way, room)) ? undefined : all.find((way) => fits(way, room));
    if (fitting !== undefined) few.push(fitting);
  }
  return few;
}

/** For each room that the usual angles do not fit, an angle that does is added if there is one. */
export function orientationsOf(
  part: Part,
  hull: Polygon,
  rooms: readonly Box[],
  tolerance: number,
): AllowedOrientation[] {
  const { rotations } = part;
  const isFree = rotations === 'free';
  const tilt = isFree || part.tilt >= 180 ? Infinity : part.tilt;
  const orientations = (part.mirror ? [false, true] : [false]).flatMap((mirrored) =>
    (isFree ? freeAngles(hull, mirrored) : listedAngles(rotations, hull, mirrored, rooms, tolerance)).map(
      (rotation) => ({
        ...NO_TURN,
        rotation,
        mirrored,
        tilt,
      }),
    ),
  );
  const turning = tilt > 0 ? orientations.slice(0, isFree ? 1 : MOST_LISTED) : [];
  for (const room of rooms) {
    const fits = (orientation: Orientation): boolean => excess(hull, orientation, room) <= tolerance;
    if (!orientations.some(fits))
      orientations.push(...turning.map((start) => tightestWithin(hull, start, room)).filter(fits));
  }
  return orientations;
}
