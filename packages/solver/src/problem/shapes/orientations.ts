// The ways in which a part may lie, with the angles that are worth trying first.
import {
  type Box,
  boxLength,
  boxWidth,
  type Degrees,
  degreesApart,
  distance,
  IDENTITY_POSE,
  type Polygon,
  pointBounds,
  poser,
  ringEdges,
  toDegrees,
} from '@offcut/geometry';
import type { Part } from '@offcut/model';

export interface Orientation {
  readonly mirrored: boolean;
  readonly angle: Degrees;
  /** How far it may turn either side. Infinity for free rotation. */
  readonly play: Degrees;
}

export const QUARTER_TURNS: readonly Degrees[] = [0, 90, 180, 270];
/** How many of a freely turning part's longest edges are tried along the stock's sides. */
const ALIGNED_EDGES = 3;

export function turnedBounds(
  hull: Polygon,
  { mirrored, angle }: Pick<Orientation, 'mirrored' | 'angle'>,
): Box {
  return pointBounds(hull.map(poser({ ...IDENTITY_POSE, mirrored, rotation: angle })));
}

/** By how much the hull is too large for the room. Zero or less if it fits. */
export function excess(
  hull: Polygon,
  orientation: Pick<Orientation, 'mirrored' | 'angle'>,
  room: Box,
): number {
  const box = turnedBounds(hull, orientation);
  return Math.max(boxLength(box) - boxLength(room), boxWidth(box) - boxWidth(room));
}

/** The angles that lay the hull's edges along x, longest edge first. */
function edgeAngles(hull: Polygon, mirrored: boolean): Degrees[] {
  return ringEdges(hull)
    .sort((a, b) => distance(...b) - distance(...a))
    .map(([a, b]) => toDegrees(Math.atan2(b[1] - a[1], b[0] - a[0])) * (mirrored ? 1 : -1));
}

function freeOrientations(hull: Polygon, mirrored: boolean): Orientation[] {
  const distinct: Degrees[] = [];
  for (const angle of [0, ...edgeAngles(hull, mirrored).slice(0, ALIGNED_EDGES)]) {
    if (distinct.every((other) => degreesApart(4 * angle, 4 * other) > 1e-6)) distinct.push(angle);
  }
  return distinct.flatMap((angle) =>
    QUARTER_TURNS.map((turn) => ({ mirrored, angle: angle + turn, play: Infinity })),
  );
}

/** The orientation within this one's play that comes nearest to fitting: a sweep, then ever finer ones. */
function tightestWithin(hull: Polygon, orientation: Orientation, room: Box): Orientation {
  const range = Math.min(orientation.play, 90);
  let best = orientation.angle;
  let least = Infinity;
  for (let reach = range, steps = 360; reach > 1e-9; reach /= steps, steps = 8) {
    const around = best;
    for (let step = -steps; step <= steps; step++) {
      const angle = around + (reach * step) / steps;
      const over = excess(hull, { mirrored: orientation.mirrored, angle }, room);
      if (over < least && Math.abs(angle - orientation.angle) <= range) [best, least] = [angle, over];
    }
  }
  return { ...orientation, angle: best, play: orientation.play - Math.abs(best - orientation.angle) };
}

/** For each room that the usual angles do not fit, an angle that does is added if there is one. */
export function orientationsOf(
  part: Part,
  hull: Polygon,
  rooms: readonly Box[],
  tolerance: number,
): Orientation[] {
  const { rotations, tilt } = part;
  const usual = (part.mirror ? [false, true] : [false]).flatMap((mirrored) =>
    rotations === 'free'
      ? freeOrientations(hull, mirrored)
      : rotations.map((angle) => ({ mirrored, angle, play: tilt >= 180 ? Infinity : tilt })),
  );
  const orientations = [...usual];
  const turning =
    rotations === 'free' ? usual.slice(0, 1) : usual.filter((orientation) => orientation.play > 0);
  for (const room of rooms) {
    const fits = (orientation: Orientation): boolean => excess(hull, orientation, room) <= tolerance;
    if (!orientations.some(fits))
      orientations.push(
        ...turning.map((orientation) => tightestWithin(hull, orientation, room)).filter(fits),
      );
  }
  return orientations;
}
