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
  ringBounds,
  type Span,
  signedArea,
  simplifyOutward,
  spanInBox,
} from '@offcut/geometry';
import { type Job, jobTolerance, type Stock, stockBounds } from '@offcut/model';
import { type Hazard, hazardsOf, qualityNeededBy, stops } from '../../problem/shapes/hazards.ts';
import type { Motif } from '../../problem/shapes/motif.ts';
import type { OrientedShape } from '../../problem/shapes/oriented-shape.ts';
import type { Meter } from './effort.ts';

const EDGE_VERTICES = 160;
const FLAW_VERTICES = 16;

/** Where on a piece of stock a motif may lie. */
export interface Room {
  /** The stock's box less the margin. */
  readonly box: Box;
  /** How far a copy may stand outside and still count as touching. */
  readonly tolerance: number;
  /** Absent where the box is all there is to it. */
  readonly hazards?: Hazards;
}

/** A polygon inside the outline, with few corners. What lies round the outline is grown inward. */
function innerOutline(ring: Ring): Polygon {
  const size = boxDiagonal(ringBounds(ring));
  const { outline } = inscribeShape({ outline: ring, holes: [] }, 1e-4 * size);
  if (outline.length <= EDGE_VERTICES) return outline;
  const frame = {
    outline: boxPolygon(growBox(pointBounds(outline), size / 100)),
    holes: [outline.toReversed()],
  };
  const { holes } = simplifyOutward(frame, { slack: 0, maxVertices: EDGE_VERTICES });
  return holes.toSorted((a, b) => signedArea(a) - signedArea(b))[0]?.toReversed() ?? outline;
}

/** The stock that is inside the edge, or a polygon round a flaw. */
const regionOf = (hazard: Hazard): Region =>
  hazard.kind === 'edge'
    ? { outline: innerOutline(hazard.holes[0]), holes: [] }
    : envelope(hazard, { grow: 0, slack: 0.01, maxVertices: FLAW_VERTICES });

interface Fit {
  readonly inside: InnerFitPolygon;
  readonly flaws: readonly NoFitPolygon[];
  /** How many convex pieces they have. */
  readonly size: number;
}

/** The hazards that stop one motif, as its inner-fit polygon on the stock and its no-fit polygons with the flaws. */
class Hazards {
  private readonly regions: readonly Region[];
  private readonly fits = new Map<OrientedShape, Fit>();

  /** The edge comes first. */
  constructor(
    private readonly motif: Motif,
    private readonly hazards: readonly Hazard[],
    private readonly tolerance: number,
  ) {
    this.regions = hazards.map(regionOf);
  }

  spansAlong(shape: OrientedShape, origin: Point, direction: Point, meter: Meter): Span[] {
    const { inside, flaws, size } = this.fits.get(shape) ?? this.fit(shape, meter);
    meter.spend(2 + size / 40);
    return flaws
      .flatMap((flaw) => flaw.spansAlong(origin, direction))
      .reduce<Span[]>(
        (free, blocked) => removeSpan(free, blocked, this.tolerance),
        inside.spansAlong(origin, direction),
      );
  }

  private fit(shape: OrientedShape, meter: Meter): Fit {
    const moving = poseRegion(this.motif.region, shape.orientation);
    const { regions, hazards, tolerance } = this;
    const [edge, ...gaps] = hazards.map(({ clearance }) => clearance);
    const inside = new InnerFitPolygon(regions[0], moving, { gap: edge, tolerance });
    const flaws = [...new Set(gaps)].map((gap) => {
      const alike = regions.slice(1).filter((_, at) => gaps[at] === gap);
      return new NoFitPolygon(alike, moving, { gap, tolerance });
    });
    const size = flaws.reduce((sum, flaw) => sum + flaw.size, inside.size);
    meter.spend(5 * size);
    this.fits.set(shape, { inside, flaws, size });
    return { inside, flaws, size };
  }
}

export function roomOn(job: Job, motif: Motif, stock: Stock): Room {
  const tolerance = jobTolerance(job) / 10;
  const box = growBox(stockBounds(stock), -job.margin);
  const needed = qualityNeededBy(motif.part);
  const hazards = hazardsOf(stock, job.margin).filter(({ quality }) => stops(quality, needed));
  return { box, tolerance, hazards: hazards.length > 0 ? new Hazards(motif, hazards, tolerance) : undefined };
}

/** The closed spans of a line on which the centre of a copy may lie. */
export function freeSpans(
  room: Room,
  shape: OrientedShape,
  origin: Point,
  direction: Point,
  meter: Meter,
): Span[] {
  const inBox = spanInBox(innerFitBox(room.box, shape.box), origin, direction, room.tolerance);
  if (!inBox || !room.hazards) return inBox ? [inBox] : [];
  return room.hazards
    .spansAlong(shape, origin, direction, meter)
    .map(([from, to]): Span => [Math.max(from, inBox[0]), Math.min(to, inBox[1])])
    .filter(([from, to]) => from <= to + room.tolerance);
}
