// A job's oriented shapes, each made once.
import {
  convexPieces,
  type Degrees,
  envelope,
  normalizeDegrees,
  type SimplifyLimits,
  shapeArea,
  signedArea,
} from '@offcut/geometry';
import { type Job, memoize, type Part } from '@offcut/model';
import type { Catalog } from '../../problem/shapes/catalog.ts';
import type { Meter } from './meter.ts';
import { type Cover, type Covers, distinctShapes, OrientedShape } from './oriented-shape.ts';

/** Free rotation never repeats an angle, so shapes are forgotten when there are this many. */
const MOST_SHAPES = 5000;
/** Steps for each vertex of an outline that is simplified, and of a simplified one that is turned. */
const STEPS_TO_SIMPLIFY = 10;
const STEPS_TO_TURN = 2;

/** The work on a no-fit polygon grows with the fourth power of the vertices, and their number with the parts squared. */
export function detailFor({ parts }: Job): SimplifyLimits {
  return { slack: 0.01, maxVertices: parts.length <= 4 ? 56 : parts.length <= 20 ? 36 : 24 };
}

export class Shapes {
  private readonly known = new Map<string, OrientedShape>();

  constructor(
    private readonly catalog: Catalog,
    private readonly meter: Meter,
  ) {}

  at(part: Part, rotation: Degrees, mirrored: boolean): OrientedShape {
    const angle = normalizeDegrees(rotation);
    const key = `${angle} ${mirrored} ${part.id}`;
    const shape = this.known.get(key) ?? OrientedShape.of(part, angle, mirrored, this.coversOf(part));
    if (this.known.size >= MOST_SHAPES) this.known.clear();
    this.known.set(key, shape);
    return shape;
  }

  readonly usual = memoize((part: Part): readonly OrientedShape[] => {
    const { orientations } = this.catalog.outline(part.id);
    this.meter.charge(STEPS_TO_SIMPLIFY * part.outline.length);
    return distinctShapes(orientations.map(({ angle, mirrored }) => this.at(part, angle, mirrored)));
  });

  private readonly coversOf = memoize((part: Part): Covers => {
    const made = new Map<number, Cover>();
    return (kind) => {
      const grow = kind === 'spaced' ? this.catalog.job.spacing / 2 : 0;
      const cover = made.get(grow) ?? this.cover(part, grow);
      made.set(grow, cover);
      this.meter.charge(STEPS_TO_TURN * cover.pieces.reduce((sum, piece) => sum + piece.length, 0));
      return cover;
    };
  });

  private cover(part: Part, grow: number): Cover {
    const { catalog } = this;
    const solid = { outline: part.outline, holes: catalog.usableHoles(part.id) };
    const region = envelope(solid, { grow, ...catalog.detail });
    // A large piece is the likeliest to settle a test, so those come first.
    const pieces = convexPieces(region).sort((a, b) => signedArea(b) - signedArea(a));
    this.meter.charge(STEPS_TO_SIMPLIFY * (part.outline.length + region.outline.length));
    // A region that could not be divided is covered by fewer, larger pieces, and those are then its outline.
    const divided = pieces.reduce((sum, piece) => sum + signedArea(piece), 0) < 1.000001 * shapeArea(region);
    return { regions: divided ? [region] : pieces.map((outline) => ({ outline, holes: [] })), pieces };
  }
}
