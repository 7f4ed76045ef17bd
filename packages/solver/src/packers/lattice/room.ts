import {
  type Box,
  boxDiagonal,
  boxPolygon,
  envelope,
  growBox,
  InnerFitPolygon,
  innerFitBox,
  inscribeShape,
  NoFitPolygon,
  type Point,
  type Polygon,
  pointBounds,
  poseRegion,
  type Region,
  type Ring,
  removeSpan,
  type Span,
  signedArea,
  simplifyOutward,
  spanInBox,
} from '@offcut/geometry';
import { type Job, jobTolerance, type ShapeStock, type Stock, stockBounds } from '@offcut/model';
import type { Body, Orientation } from './body.ts';
import type { Meter } from './effort.ts';

const EDGE_VERTICES = 160;
const FLAW_VERTICES = 16;

/** Where on a piece of stock a body may lie. */
export interface Room {
  /** The stock's box less the margin. */
  readonly box: Box;
  /** How far a copy may stand outside and still count as touching. */
  readonly tolerance: number;
  /** Absent where the box is all there is to it. */
  readonly shape?: ShapedRoom;
}

/** A polygon inside the outline, with few corners. What lies round the outline is grown inward. */
function innerOutline(stock: ShapeStock): Polygon {
  const size = boxDiagonal(stockBounds(stock));
  const { outline } = inscribeShape({ outline: stock.outline, holes: [] }, 1e-4 * size);
  if (outline.length <= EDGE_VERTICES) return outline;
  const frame = {
    outline: boxPolygon(growBox(pointBounds(outline), size / 100)),
    holes: [outline.toReversed()],
  };
  const { holes } = simplifyOutward(frame, { slack: 0, maxVertices: EDGE_VERTICES });
  return holes.toSorted((a, b) => signedArea(a) - signedArea(b))[0]?.toReversed() ?? outline;
}

const flaw = (outline: Ring): Region =>
  envelope({ outline, holes: [] }, { grow: 0, slack: 0.01, maxVertices: FLAW_VERTICES });

class ShapedRoom {
  private readonly material: Region;
  private readonly zones: Region[];
  private readonly fits = new Map<Orientation, { inside: InnerFitPolygon; zones?: NoFitPolygon }>();

  constructor(
    private readonly body: Body,
    stock: ShapeStock,
    private readonly margin: number,
    private readonly tolerance: number,
  ) {
    this.material = {
      outline: innerOutline(stock),
      holes: stock.holes.map((hole) => flaw(hole).outline.toReversed()),
    };
    const needed = body.part.minQuality ?? Infinity;
    this.zones = stock.zones.filter((zone) => zone.quality < needed).map((zone) => flaw(zone.outline));
  }

  spansAlong(orientation: Orientation, origin: Point, direction: Point, meter: Meter): Span[] {
    const { inside, zones } = this.fitOf(orientation, meter);
    meter.spend(2 + (inside.size + (zones?.size ?? 0)) / 40);
    return (zones?.spansAlong(origin, direction) ?? []).reduce<Span[]>(
      (free, blocked) => removeSpan(free, blocked, this.tolerance),
      inside.spansAlong(origin, direction),
    );
  }

  private fitOf(orientation: Orientation, meter: Meter): { inside: InnerFitPolygon; zones?: NoFitPolygon } {
    const known = this.fits.get(orientation);
    if (known) return known;
    const { tolerance } = this;
    const region = poseRegion(this.body.region, orientation.turn);
    const inside = new InnerFitPolygon(this.material, region, { gap: this.margin, tolerance });
    const zones = this.zones.length > 0 ? new NoFitPolygon(this.zones, region, { tolerance }) : undefined;
    meter.spend(5 * (inside.size + (zones?.size ?? 0)));
    this.fits.set(orientation, { inside, zones });
    return { inside, zones };
  }
}

export function roomOn(job: Job, body: Body, stock: Stock): Room {
  const tolerance = jobTolerance(job) / 10;
  const box = growBox(stockBounds(stock), -job.margin);
  return {
    box,
    tolerance,
    shape: stock.kind === 'shape' ? new ShapedRoom(body, stock, job.margin, tolerance) : undefined,
  };
}

/** The closed spans of a line on which the centre of a copy may lie. */
export function freeSpans(
  room: Room,
  orientation: Orientation,
  origin: Point,
  direction: Point,
  meter: Meter,
): Span[] {
  const inBox = spanInBox(innerFitBox(room.box, orientation.box), origin, direction, room.tolerance);
  if (!inBox || !room.shape) return inBox ? [inBox] : [];
  return room.shape
    .spansAlong(orientation, origin, direction, meter)
    .map(([from, to]): Span => [Math.max(from, inBox[0]), Math.min(to, inBox[1])])
    .filter(([from, to]) => from <= to + room.tolerance);
}
