import {
  convexHull,
  type FitOptions,
  NoFitPolygon,
  type Point,
  type Polygon,
  poseRegion,
  signedArea,
} from '@offcut/geometry';
import type { Motif } from '../../problem/shapes/motif.ts';
import { NO_TURN, type Orientation } from '../../problem/shapes/orientation.ts';
import type { Meter } from './effort.ts';

/** The work of summing two convex pieces and tracing their edges. */
const STEPS_PER_PIECE = 20;
/** Each corner's pair needs a hull. Of an intricate no-fit polygon's corners, the nearest are enough. */
const MOST_CORNERS = 96;

/** The no-fit polygon of a motif in two turns. */
export function noFitOf(
  motif: Motif,
  fixed: Orientation,
  moving: Orientation,
  fit: FitOptions,
  meter: Meter,
): NoFitPolygon {
  const noFit = new NoFitPolygon(poseRegion(motif.region, fixed), poseRegion(motif.region, moving), fit);
  meter.spend(STEPS_PER_PIECE * noFit.size + 4 * motif.region.outline.length);
  return noFit;
}

/** An unturned copy and a turned partner. */
export interface Couple {
  readonly partner: Orientation;
  /** The partner against another like it. Absent after a half turn, which changes nothing. */
  readonly partners?: NoFitPolygon;
  /** The partner against the unturned copy. */
  readonly across: NoFitPolygon;
  /** Offsets of the partner at which the two touch, those with the smallest common hull first. */
  readonly pairs: readonly Point[];
}

function cornersOf(noFit: NoFitPolygon, size: number): Point[] {
  const corners = new Map<string, Point>();
  for (const corner of noFit.contacts().flatMap(({ from, to }) => [from, to])) {
    corners.set(corner.map((value) => Math.round((100 * value) / size)).join(), corner);
  }
  return [...corners.values()].sort((a, b) => Math.hypot(...a) - Math.hypot(...b)).slice(0, MOST_CORNERS);
}

/** Where two copies that touch take the least room, best first. */
function bestPairs(motif: Motif, partner: Orientation, across: NoFitPolygon, meter: Meter): Point[] {
  const hull = convexHull(motif.region.outline);
  const other: Polygon = poseRegion({ outline: hull, holes: [] }, partner).outline;
  const room = ([dx, dy]: Point): number =>
    signedArea(convexHull([...hull, ...other.map(([x, y]): Point => [x + dx, y + dy])]));
  const corners = cornersOf(across, motif.size);
  meter.spend(2 * corners.length * hull.length);
  return corners
    .map((offset) => ({ offset, area: room(offset) }))
    .sort((a, b) => a.area - b.area)
    .map(({ offset }) => offset);
}

export function coupleOf(motif: Motif, partner: Orientation, fit: FitOptions, meter: Meter): Couple {
  const across = noFitOf(motif, NO_TURN, partner, fit, meter);
  const partners = partner.mirrored ? noFitOf(motif, partner, partner, fit, meter) : undefined;
  return { partner, partners, across, pairs: bestPairs(motif, partner, across, meter) };
}
