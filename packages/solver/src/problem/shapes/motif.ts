// The working shape of a part that repeats in a lattice or along a strip. Its copies touch on every side, so its
// polygon follows the outline to a distance, where other working shapes give up a share of area.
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
import { edgeAngles } from './allowed-orientations.ts';
import { NO_TURN, type Orientation } from './orientation.ts';
import type { OrientedShape } from './oriented-shape.ts';
import { WorkingShape } from './working-shape.ts';

/** A multiple of 12, so that discs touch exactly in both square and hexagonal grids. */
const DISC_SIDES = 96;
/** A convex outline is one piece however many corners it has, so it can afford more. */
const CONVEX_BONUS = 4;

export interface Detail {
  readonly maxVertices: number;
  /** How far the polygon may stand off an arc, as a share of the part's size. */
  readonly sag: number;
}

/** One copy: how it lies, and where its centre lies. */
export interface Site {
  readonly shape: OrientedShape;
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

function closeRegion(outline: Ring, size: number, { maxVertices, sag }: Detail): Region {
  const region = encloseShape({ outline, holes: [] }, sag * size);
  const hull = convexHull(region.outline);
  const convex = signedArea(hull) <= shapeArea(region) * (1 + 1e-12);
  const kept = convex ? { outline: hull, holes: [] } : region;
  const limit = convex ? CONVEX_BONUS * maxVertices : maxVertices;
  if (kept.outline.length <= limit) return kept;
  return { outline: simplifyOutward(kept, { slack: sag, maxVertices: limit }).outline, holes: [] };
}

/** A part about the centre of its box. Its holes are left out: no copy fits in its own hole. */
export class Motif extends WorkingShape {
  /** Contains the outline, and equals it if that is a polygon of few corners. */
  readonly region: Region;
  readonly area: number;
  readonly size: number;
  readonly isDisc: boolean;
  private readonly center: Point;

  constructor(part: Part, detail: Detail) {
    const box = ringBounds(part.outline);
    const center = boxCenter(box);
    const outline = poseRing(part.outline, { ...NO_TURN, x: -center[0], y: -center[1] });
    super({ ...part, outline, holes: [] }, () => this.region);
    this.center = center;
    this.size = boxDiagonal(box);
    this.area = Math.abs(signedArea(outline));
    const radius = discRadius(outline, this.size);
    this.isDisc = radius !== undefined;
    this.region = radius ? discRegion(radius) : closeRegion(outline, this.size, detail);
  }

  /** The same box but for the last digits on arcs, which lattices and their recorded layouts depend on. */
  protected override boxAt(orientation: Orientation): Box {
    return ringBounds(poseRing(this.part.outline, orientation));
  }

  /** Equal for turns in which the part looks the same. */
  look(turn: Orientation): string {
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
    return edgeAngles(this.region.outline, convexHull(this.region.outline)).map(asDirection);
  }

  placement({ shape, x, y }: Site): Placement {
    const { rotation, mirrored, orientation } = shape;
    const [centerX, centerY] = poser(orientation)(this.center);
    return { part: this.part.id, x: x - centerX, y: y - centerY, rotation, mirrored };
  }
}

/** From 0 up to 180, with rounding noise removed so that equal directions compare equal. */
const asDirection = (angle: Degrees): Degrees => (Math.round((angle + 360) * 1e10) % 180e10) / 1e10;

export const directionOf = ([x, y]: Point): Degrees => asDirection(toDegrees(Math.atan2(y, x)));
