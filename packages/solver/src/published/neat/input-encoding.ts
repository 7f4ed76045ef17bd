// What a network is told before each choice.
import {
  boxLength,
  boxWidth,
  bulgeOf,
  clockwise,
  IDENTITY_POSE,
  type Pose,
  poseRing,
  ringBounds,
  ringEdges,
  type Vertex,
} from '@offcut/geometry';
import { memoize, type Part, stockBounds } from '@offcut/model';
import type { OrientedShape, Spot } from '../placement/index.ts';
import type { MarkerMaker } from './marker.ts';

export type Version = 'v1' | 'v2' | 'v3' | 'reduced';

/** How many of the segments placed last the network sees. */
const WINDOW = 50;
/** Both ends' x and y; 1 for an arc; and 1 if that is convex or -1 if it is concave. */
const PER_SEGMENT = 6;
/** An endless roll is taken to end where the parts would use this share of it. */
const LEAST_UTILIZATION = 0.5;

const chord = ([from, to]: readonly Vertex[]): number => Math.hypot(to[0] - from[0], to[1] - from[1]);

/** The outline's true lines and arcs, clockwise. Of a long outline, the longest that the window holds. */
function segmentsOf({ outline }: Part, pose: Pose): number[] {
  const edges = ringEdges(clockwise(poseRing(outline, pose)));
  const longest = new Set([...edges].sort((a, b) => chord(b) - chord(a)).slice(0, WINDOW));
  return edges
    .filter((edge) => longest.has(edge))
    .flatMap(([from, to]) => {
      const sense = -Math.sign(bulgeOf(from)) || 0;
      return [from[0], from[1], to[0], to[1], Math.abs(sense), sense];
    });
}

/**
 * The inputs, in order: the segments placed last, newest part first; in `v2` and `v3` the segments of every
 * part; in `v3` the copies left of every part. `reduced` is `v1` with room for just one part's segments.
 */
export class InputEncoding {
  readonly count: number;
  private readonly window: number;
  private readonly outlines: Float64Array;
  /** The parts whose copies are counted. */
  private readonly counted: readonly Part[];
  private readonly mostCopies: number;
  /** Coordinates are given as shares of this rectangle. */
  private readonly frame: { x: number; y: number; length: number; width: number };

  constructor({ placer, parts }: Pick<MarkerMaker, 'placer' | 'parts'>, version: Version) {
    const { catalog, copies, job } = placer;
    const box = stockBounds(job.stock[0]);
    const width = boxWidth(box);
    const area = copies.reduce((sum, { id }) => sum + catalog.area(id), 0);
    const length = box.maxX < Infinity ? boxLength(box) : area / LEAST_UTILIZATION / width;
    this.frame = { x: box.minX, y: box.minY, length, width };

    const mostSegments = parts.reduce((most, { outline }) => Math.max(most, outline.length), 0);
    this.window = PER_SEGMENT * (version === 'reduced' ? Math.min(WINDOW, mostSegments) : WINDOW);
    const described = version === 'v2' || version === 'v3' ? parts : [];
    this.outlines = Float64Array.from(described.flatMap((part) => this.describe(part)));
    this.counted = version === 'v3' ? parts : [];
    this.mostCopies = parts.reduce((most, { quantity }) => Math.max(most, quantity), 0);
    this.count = this.window + this.outlines.length + this.counted.length;
  }

  /** Writes what stays the same throughout a marker. */
  begin(inputs: Float64Array): void {
    inputs.fill(0);
    inputs.set(this.outlines, this.window);
  }

  update(inputs: Float64Array, left: ReadonlyMap<Part, number>, last: Spot | undefined): void {
    if (last) {
      const segments = this.segments(last.shape);
      inputs.copyWithin(segments.length, 0, this.window - segments.length);
      this.write(inputs, segments, last.x - this.frame.x, last.y - this.frame.y);
    }
    let at = this.window + this.outlines.length;
    for (const part of this.counted) inputs[at++] = (left.get(part) ?? 0) / this.mostCopies;
  }

  private readonly segments = memoize((shape: OrientedShape) =>
    segmentsOf(shape.part, shape.placementAt(0, 0)),
  );

  /** As drawn, in the frame's corner. */
  private describe(part: Part): number[] {
    const { minX, minY } = ringBounds(part.outline);
    const segments = segmentsOf(part, IDENTITY_POSE);
    this.write(segments, segments, -minX, -minY);
    return segments;
  }

  private write(target: Float64Array | number[], segments: readonly number[], x: number, y: number): void {
    const { length, width } = this.frame;
    for (let at = 0; at < segments.length; at += PER_SEGMENT) {
      target[at] = (segments[at] + x) / length;
      target[at + 1] = (segments[at + 1] + y) / width;
      target[at + 2] = (segments[at + 2] + x) / length;
      target[at + 3] = (segments[at + 3] + y) / width;
      target[at + 4] = segments[at + 4];
      target[at + 5] = segments[at + 5];
    }
  }
}
