import {
  type Box,
  boxCenter,
  boxDiagonal,
  centroid,
  convexHull,
  cosSin,
  type Degrees,
  distance,
  edgeArc,
  encloseShape,
  type Point,
  poseRegion,
  poseRing,
  poser,
  type Region,
  type Ring,
  ringBounds,
  ringEdges,
  shapeArea,
  signedArea,
  simplifyOutward,
  toDegrees,
} from '@offcut/geometry';
import type { Part, Placement } from '@offcut/model';
import { NO_TURN, type Turn, turnKey } from './turn.ts';

/** A multiple of 12, so that discs touch exactly in both square and hexagonal grids. */
const DISC_SIDES = 96;
/** A convex outline is one piece however many corners it has, so it can afford more. */
const CONVEX_BONUS = 4;

export interface Detail {
  readonly maxVertices: number;
  /** How far the polygon may stand off an arc, as a share of the part's size. */
  readonly sag: number;
}

/** A part in one turn. */
export interface Orientation {
  readonly turn: Turn;
  /** Round the true outline, with the body's centre at the origin. */
  readonly box: Box;
}

/** One copy: its orientation, and where its centre lies. */
export interface Site {
  readonly orientation: Orientation;
  readonly x: number;
  readonly y: number;
}

function discRadius(centered: Ring, size: number): number | undefined {
  const radius = Math.hypot(centered[0][0], centered[0][1]);
  const round = ringEdges(centered).every(([start, end]) => {
    const arc = edgeArc(start, end);
    return arc && distance(arc.center, [0, 0]) < 1e-9 * size;
  });
  return round ? radius : undefined;
}

function discRegion(radius: number): Region {
  const reach = radius / Math.cos(Math.PI / DISC_SIDES);
  const outline = Array.from({ length: DISC_SIDES }, (_, side): Point => {
    const [cos, sin] = cosSin(((side + 0.5) * 360) / DISC_SIDES);
    return [reach * cos, reach * sin];
  });
  return { outline, holes: [] };
}

function workingRegion(outline: Ring, size: number, { maxVertices, sag }: Detail): Region {
  const region = encloseShape({ outline, holes: [] }, sag * size);
  const hull = convexHull(region.outline);
  const convex = signedArea(hull) <= shapeArea(region) * (1 + 1e-12);
  const kept = convex ? { outline: hull, holes: [] } : region;
  const limit = convex ? CONVEX_BONUS * maxVertices : maxVertices;
  if (kept.outline.length <= limit) return kept;
  return { outline: simplifyOutward(kept, { slack: sag, maxVertices: limit }).outline, holes: [] };
}

/** A part about the centre of its box. Its holes are left out: no copy fits in its own hole. */
export class Body {
  readonly outline: Ring;
  /** Contains the outline, and equals it if that is a polygon of few corners. */
  readonly region: Region;
  readonly area: number;
  readonly size: number;
  readonly isDisc: boolean;
  private readonly center: Point;
  private readonly orientations = new Map<string, Orientation>();

  constructor(
    readonly part: Part,
    detail: Detail,
  ) {
    const box = ringBounds(part.outline);
    this.center = boxCenter(box);
    this.outline = poseRing(part.outline, { ...NO_TURN, x: -this.center[0], y: -this.center[1] });
    this.size = boxDiagonal(box);
    this.area = Math.abs(signedArea(this.outline));
    const radius = discRadius(this.outline, this.size);
    this.isDisc = radius !== undefined;
    this.region = radius ? discRegion(radius) : workingRegion(this.outline, this.size, detail);
  }

  orientation(turn: Turn): Orientation {
    const key = turnKey(turn);
    const orientation = this.orientations.get(key) ?? { turn, box: ringBounds(poseRing(this.outline, turn)) };
    this.orientations.set(key, orientation);
    return orientation;
  }

  /** Equal for turns in which the part looks the same. */
  look(turn: Turn): string {
    const { outline } = poseRegion(this.region, turn);
    const [x, y] = centroid(outline);
    const cell = (value: number): number => Math.round((value / this.size) * 1e6 + 0.123);
    return outline
      .map((corner) => `${cell(corner[0] - x)},${cell(corner[1] - y)}`)
      .sort()
      .join(' ');
  }

  /** The directions of the edges of the outline and its hull, longest first. */
  edgeAngles(): Degrees[] {
    return [...ringEdges(this.region.outline), ...ringEdges(convexHull(this.region.outline))]
      .sort((a, b) => distance(...b) - distance(...a))
      .map(([from, to]) => directionOf([to[0] - from[0], to[1] - from[1]]));
  }

  placement({ orientation: { turn }, x, y }: Site): Placement {
    const [centerX, centerY] = poser(turn)(this.center);
    return {
      part: this.part.id,
      x: x - centerX,
      y: y - centerY,
      rotation: turn.rotation,
      mirrored: turn.mirrored,
    };
  }
}

/** The direction of a line, from 0 up to 180, with rounding noise removed so that equal ones compare equal. */
export function directionOf([x, y]: Point): Degrees {
  return (Math.round((toDegrees(Math.atan2(y, x)) + 360) * 1e10) % 180e10) / 1e10;
}
