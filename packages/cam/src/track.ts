import { type Arc, distance, type Point, pointAtAngle } from '@offcut/geometry';
import { arcOf, type Edge, edgeLength, heading } from '@offcut/geometry/curves';

/** From one distance along an edge to another. */
export type Span = [from: number, to: number];

/** A line or an arc, measured along its length. */
export class Track {
  readonly length: number;
  private readonly arc: Arc | undefined;

  constructor(readonly curve: Edge) {
    this.arc = arcOf(curve);
    this.length = edgeLength(curve);
  }

  pointAt(along: number): Point {
    const { arc, curve } = this;
    if (along <= 0) return curve.from;
    if (along >= this.length) return curve.to;
    const share = along / this.length;
    if (arc) return pointAtAngle(arc.center, arc.radius, arc.startAngle + share * arc.sweep);
    const { from, to } = curve;
    return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
  }

  /** How far along the edge its nearest point lies. */
  project([x, y]: Point): number {
    const { arc, length } = this;
    const { from, to } = this.curve;
    if (length === 0) return 0;
    let along = ((x - from[0]) * (to[0] - from[0]) + (y - from[1]) * (to[1] - from[1])) / length;
    if (arc) {
      const turn = heading(arc.center, [x, y]) - arc.startAngle - arc.sweep / 2;
      const fromMiddle = turn - 2 * Math.PI * Math.round(turn / (2 * Math.PI));
      along = length * (0.5 + fromMiddle / arc.sweep);
    }
    return Math.min(length, Math.max(0, along));
  }

  /** The stretches of this edge that run along the other. Edges that only meet or cross have none. */
  overlaps(other: Track, tolerance: number): Span[] {
    const [first, second] = [this.project(other.curve.from), this.project(other.curve.to)];
    const stops = [0, Math.min(first, second), Math.max(first, second), this.length];
    const spans: Span[] = [];
    for (let index = 0; index < 3; index++) {
      const [from, to] = [stops[index], stops[index + 1]];
      const isNear = (share: number): boolean => {
        const point = this.pointAt(from + share * (to - from));
        return distance(point, other.pointAt(other.project(point))) <= tolerance;
      };
      const isLong = to - from > Math.min(2 * tolerance, this.length / 2);
      if (isLong && SAMPLES.every(isNear)) spans.push([from, to]);
    }
    return spans;
  }

  slice([from, to]: Span): Edge {
    const ends = { from: this.pointAt(from), to: this.pointAt(to) };
    if (!this.arc) return { ...this.curve, ...ends };
    const bulge = Math.tan((this.arc.sweep * (to - from)) / (4 * this.length));
    return { ...this.curve, ...ends, kind: 'arc', bulge };
  }
}

const SAMPLES = [0.5, 0, 1, 0.25, 0.75];
