// What stands in for a part during a search. Every polygon here contains the true shape.
//
//   part --grow, simplify--> region --split--> convex pieces --mirror, turn--> oriented shape
import { type Box, convexPieces, type Region, shapeArea, signedArea } from '@offcut/geometry';
import { memoize, type Part, posedBounds } from '@offcut/model';
import { type Orientation, orientationKey } from './orientation.ts';
import { type Cover, type Growth, OrientedShape } from './oriented-shape.ts';

/** Free rotation never repeats an angle, so oriented shapes are forgotten when there are this many. */
const MOST_ORIENTED = 5000;
/** Steps for each vertex of an outline that is simplified, and of a simplified one that is turned. */
export const STEPS_TO_SIMPLIFY = 10;
const STEPS_TO_TURN = 2;

/** Each stage is worked out on first use. */
export class WorkingShape {
  constructor(
    readonly part: Part,
    readonly regionOf: (growth: Growth) => Region,
    private readonly spend: (steps: number) => void = () => {},
    /** The shapes of one job share this, and so one limit. */
    private readonly oriented = new Map<string, OrientedShape>(),
  ) {}

  /** At any angle, allowed or not. */
  at(orientation: Orientation): OrientedShape {
    const key = `${orientationKey(orientation)} ${this.part.id}`;
    const shape =
      this.oriented.get(key) ??
      OrientedShape.of(this.part, orientation, this.boxAt(orientation), this.coverToTurn);
    if (this.oriented.size >= MOST_ORIENTED) this.oriented.clear();
    this.oriented.set(key, shape);
    return shape;
  }

  protected boxAt(orientation: Orientation): Box {
    return posedBounds(this.part.outline, orientation);
  }

  private readonly coverToTurn = (growth: Growth): Cover => {
    const cover = this.split(this.regionOf(growth));
    this.spend(STEPS_TO_TURN * cover.pieces.reduce((sum, piece) => sum + piece.length, 0));
    return cover;
  };

  private readonly split = memoize((region: Region): Cover => {
    // A large piece is the likeliest to settle a test, so those come first.
    const pieces = convexPieces(region).sort((a, b) => signedArea(b) - signedArea(a));
    this.spend(STEPS_TO_SIMPLIFY * (this.part.outline.length + region.outline.length));
    // A region that could not be divided is covered by fewer, larger pieces, and those are then its outline.
    const divided = pieces.reduce((sum, piece) => sum + signedArea(piece), 0) < 1.000001 * shapeArea(region);
    return { regions: divided ? [region] : pieces.map((outline) => ({ outline, holes: [] })), pieces };
  });
}
