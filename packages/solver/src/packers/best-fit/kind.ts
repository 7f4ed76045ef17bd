// One part, with what the packer has worked out and learned about it.
import { type Box, convexHull, type Pose, posePolygon, signedArea } from '@offcut/geometry';
import type { Part } from '@offcut/model';
import { excess, fewOf, orientationsOf } from '../../problem/shapes/allowed-orientations.ts';
import { type Board, SLACK } from './board.ts';
import type { Scale } from './scale.ts';
import { areAlike, type Figure, figureOf, type Silhouette, silhouetteOf } from './silhouette.ts';

const MOST_ORIENTATIONS = 16;
/** So many points of all the orientations together are cut into rows, unless that leaves fewer than four. */
const MOST_POINTS = 6000;
/** Twice the size is worth this much contact, over ln 2. Large parts go first, and small ones are kept for gaps. */
const SIZE_WORTH = 0.29;
/** The contact that is expected of a part before it is tried, and how quickly that follows what it gets. */
const FIRST_USUAL = 0.2;
const LEARNING = 0.035;

export class Kind {
  readonly figure: Figure;
  readonly silhouettes: Silhouette[] = [];
  /** The copies that are still wanted on the sheet in hand. */
  left = 0;
  /** The contact that the part usually gets. It is chosen where it does better, so awkward parts are not left to last. */
  usual = FIRST_USUAL;
  /** What its size adds to its contact. */
  readonly worth: number;
  private tried = 0;

  /** `rooms` are the stock's rectangles, in cells. */
  constructor(
    readonly part: Part,
    private readonly scale: Scale,
    rooms: readonly Box[],
  ) {
    this.figure = figureOf(part, scale);
    const [outline] = this.figure.rings;
    const hull = convexHull(outline);
    this.worth = (SIZE_WORTH * Math.log(Math.max(1e-9, signedArea(hull)))) / 2;
    const most = Math.max(4, Math.min(MOST_ORIENTATIONS, Math.floor(MOST_POINTS / outline.length)));
    const all = orientationsOf(part, hull, rooms, SLACK);
    for (const orientation of fewOf(all, most, rooms, (one, room) => excess(hull, one, room) <= SLACK)) {
      const silhouette = silhouetteOf(this.figure, orientation, scale);
      if (!this.silhouettes.some((known) => areAlike(known, silhouette))) this.silhouettes.push(silhouette);
    }
  }

  learn(contact: number): void {
    this.usual += (contact - this.usual) * Math.max(LEARNING, 1 / (3 + this.tried++));
  }

  /** Puts a copy on the board. */
  lay(board: Board, pose: Pose): void {
    const { rings, pad } = this.figure;
    board.take(
      rings.map((ring) => posePolygon(ring, pose)),
      this.scale.spacing + pad,
    );
  }
}
