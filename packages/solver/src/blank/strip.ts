import {
  convexHull,
  cosSin,
  type Degrees,
  NoFitPolygon,
  type Point,
  type Polygon,
  poseRegion,
  type Span,
} from '@offcut/geometry';
import { leastPitch } from '../packers/lattice/pitch.ts';
import type { Motif } from '../problem/shapes/motif.ts';
import { HALF_TURN } from '../problem/shapes/orientation.ts';

export interface Webs {
  /** The least distance between two parts. */
  readonly web: number;
  /** The least distance from a part to either edge of the strip. */
  readonly edgeWeb: number;
}

/** One way to repeat a motif along a strip. */
export interface Repeat {
  /** The strip's direction in the motif's own frame. */
  readonly heading: Degrees;
  readonly pitch: number;
  /** The strip that one copy takes. */
  readonly area: number;
  /** In a pair, how far the second copy stands to the left of level with the first. */
  readonly stagger: number;
  /** In a pair, the second copy's centre: along the strip, and to its left. */
  readonly partner?: Point;
}

/** Measures strips of one motif from its no-fit polygons. */
export class Strip {
  readonly own: NoFitPolygon;
  private readonly hull: Polygon;
  private opposite: NoFitPolygon | undefined;

  constructor(
    readonly motif: Motif,
    private readonly webs: Webs,
    private readonly cornerStep: Degrees,
  ) {
    this.hull = convexHull(motif.region.outline);
    this.own = new NoFitPolygon(motif.region, motif.region, this.fit);
  }

  /** The motif against its half turn. */
  get across(): NoFitPolygon {
    this.opposite ??= new NoFitPolygon(this.motif.region, poseRegion(this.motif.region, HALF_TURN), this.fit);
    return this.opposite;
  }

  /** How far the motif reaches to the right and to the left of a heading. */
  sides(heading: Degrees): Span {
    const [cos, sin] = cosSin(heading);
    const lefts = this.hull.map(([x, y]) => y * cos - x * sin);
    return [Math.min(...lefts), Math.max(...lefts)];
  }

  single(heading: Degrees): Repeat {
    const [right, left] = this.sides(heading);
    const pitch = this.pitchClearOf(this.own.spansAlong([0, 0], cosSin(heading)));
    return { heading, pitch, area: pitch * (left - right + 2 * this.webs.edgeWeb), stagger: 0 };
  }

  /** The best pair at a heading, as a function of the stagger. */
  pairs(heading: Degrees): (stagger: number) => Repeat {
    const [cos, sin] = cosSin(heading);
    const [right, left] = this.sides(heading);
    const alike = this.own.spansAlong([0, 0], [cos, sin]);
    return (wanted) => {
      // Past half the part's width the two are no longer one row, but two rows side by side.
      const stagger = Math.sign(wanted) * Math.min(Math.abs(wanted), (left - right) / 2);
      const aside = right + left + stagger;
      const width = left - right + Math.abs(stagger) + 2 * this.webs.edgeWeb;
      const blocked = this.across.spansAlong([-aside * sin, aside * cos], [cos, sin]);
      // The second copy can always slide back until it touches a first, so only the ends of spans matter.
      return leastArea(
        blocked.map(([, ahead]): Repeat => {
          const pitch = this.pitchClearOf([
            ...alike,
            ...blocked.map(([from, to]): Span => [from - ahead, to - ahead]),
          ]);
          return { heading, pitch, area: (pitch * width) / 2, stagger, partner: [ahead, aside] };
        }),
      );
    };
  }

  private get fit(): { gap: number; cornerStep: Degrees } {
    return { gap: this.webs.web, cornerStep: this.cornerStep };
  }

  private pitchClearOf(blocked: readonly Span[]): number {
    return leastPitch(blocked, this.motif.area / this.motif.size / 2, 2 * this.own.tolerance);
  }
}

/** A later repeat has to be better by more than rounding, so that ties go to the plainer angle. */
export const improves = (repeat: Repeat, on: Repeat): boolean => repeat.area < on.area * (1 - 1e-10);

export function leastArea(repeats: readonly Repeat[]): Repeat {
  return repeats.reduce((best, repeat) => (improves(repeat, best) ? repeat : best));
}
