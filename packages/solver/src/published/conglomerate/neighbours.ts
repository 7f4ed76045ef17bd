// What a part would lie against at a position.
import { memoize } from '@offcut/model';
import type { Nest, OrientedShape, Spot } from '../placement/index.ts';
import { Contour } from './contour.ts';
import { engaged } from './zones.ts';

export interface Touch {
  /** The length of the part's perimeter that it shares. */
  shared: number;
  /** How many parts it shares some with. */
  parts: number;
  /** True if it lies in a matching zone of a part, or in the notch between a part and another or the border. */
  matched: boolean;
}

interface Entry extends Touch {
  readonly shape: OrientedShape;
  readonly x: number;
  readonly y: number;
  onBorder: boolean;
  /** How many of the nest's parts are counted, and the last of them. */
  seen: number;
  last: Spot | undefined;
}

/** A gap of up to this share of a part's size still counts toward its shared perimeter. */
const REACH = 0.35;
const MOST_ENTRIES = 200_000;

export const contourOf = memoize(
  ({ regions }: OrientedShape) => new Contour(regions.flatMap(({ outline, holes }) => [outline, ...holes])),
);

/** Most positions outlast many couplings, so each remembers its sum and adds only the parts that came since. */
export class Neighbours {
  private readonly entries = new Map<number, Entry>();

  constructor(
    private readonly border?: Contour,
    /** The parts before this one are too far behind to be touched. */
    private readonly first = 0,
  ) {}

  at({ spots, workspace }: Nest, shape: OrientedShape, x: number, y: number): Readonly<Touch> {
    const contour = contourOf(shape);
    const reach = REACH * Math.sqrt(shape.area);
    const near = reach + workspace.job.spacing;
    const key = x * Math.SQRT2 + y * Math.E + shape.id;
    let entry = this.entries.get(key);
    let pairs = 0;
    if (entry?.shape !== shape || entry.x !== x || entry.y !== y || entry.last !== spots[entry.seen - 1]) {
      const shared = this.border?.sharedWith(contour, x, y, reach) ?? 0;
      pairs += this.border?.size ?? 0;
      entry = {
        shape,
        x,
        y,
        shared,
        parts: 0,
        matched: false,
        onBorder: shared > 0,
        seen: this.first,
        last: undefined,
      };
      if (this.entries.size >= MOST_ENTRIES) this.entries.clear();
      this.entries.set(key, entry);
    }
    for (let index = entry.seen; index < spots.length; index++) {
      const other = spots[index];
      if (other.x > x + shape.length + near || other.x + other.shape.length < x - near) continue;
      if (other.y > y + shape.width + near || other.y + other.shape.width < y - near) continue;
      const theirs = contourOf(other.shape);
      const shared = theirs.sharedWith(contour, x - other.x, y - other.y, reach);
      pairs += theirs.size;
      if (shared === 0) continue;
      entry.shared += shared;
      entry.parts++;
      entry.matched ||=
        entry.parts > 1 || entry.onBorder || engaged(theirs.zones, contour.zones, x - other.x, y - other.y);
    }
    workspace.meter.charge(0.6 + 0.01 * (spots.length - entry.seen) + 0.018 * pairs * contour.size);
    entry.seen = spots.length;
    entry.last = spots.at(-1);
    return entry;
  }
}
