// No-fit polygons that are cheap enough to make by the hundred thousand.
import { type Decomposition, EDGE, PARALLEL } from './decomposition.ts';
import type { Segment } from './segment.ts';
import { type Sums, sumsContain, sumsOf } from './sums.ts';

/** The work of a segment's visit to one sum, in steps of about a microsecond. */
export const STEPS_PER_VISIT = 0.03;

/** What no-fit polygons share. */
export interface Tracer {
  /** For tracing boundaries, which may happen while another segment is being cut. */
  readonly segment: Segment;
  /** Notes the memory and the work that a result took. */
  count(numbers: number, steps: number): void;
}

/**
 * Appends each edge of `edged` as moved by each convex corner of `cornered` that can slide along it. Of two
 * parallel edges, `tie` says which is taken first, so that together they cover their sum once.
 */
function convolve(edged: Decomposition, cornered: Decomposition, tie: number, edges: number[]): void {
  for (const corners of cornered.rings) {
    for (let corner = EDGE; corner < corners.length; corner += EDGE) {
      const beforeX = corners[corner - EDGE];
      const beforeY = corners[corner - EDGE + 1];
      const afterX = corners[corner];
      const afterY = corners[corner + 1];
      if (beforeX * afterY - beforeY * afterX < 0) continue;
      const x = corners[corner + 2];
      const y = corners[corner + 3];
      for (const ring of edged.rings) {
        for (let at = 0; at + EDGE < ring.length; at += EDGE) {
          if (beforeX * ring[at + 1] - beforeY * ring[at] < tie) continue;
          if (ring[at] * afterY - ring[at + 1] * afterX < -tie) continue;
          edges.push(ring[at + 2] + x, ring[at + 3] + y, ring[at + EDGE + 2] + x, ring[at + EDGE + 3] + y);
        }
      }
    }
  }
}

/** Drops the edges of no length that only repeat the end of another edge. */
function withoutEchoes(edges: readonly number[], tolerance: number): number[] {
  const near = (a: number, b: number): boolean =>
    Math.abs(edges[a] - edges[b]) + Math.abs(edges[a + 1] - edges[b + 1]) <= tolerance;
  const kept: number[] = [];
  for (let at = 0; at < edges.length; at += 4) {
    let echo = false;
    if (near(at, at + 2)) {
      for (let other = 0; other < edges.length && !echo; other += 4) {
        echo = (near(at, other) || near(at, other + 2)) && (other < at || !near(other, other + 2));
      }
    }
    if (!echo) kept.push(edges[at], edges[at + 1], edges[at + 2], edges[at + 3]);
  }
  return kept.slice();
}

/** The positions of a moving solid at which it overlaps a fixed one that is at the origin. */
export class NoFit {
  readonly sums: Sums;
  private boundary: readonly number[] | undefined;
  private meetings: readonly number[] | undefined;

  constructor(
    private readonly fixed: Decomposition,
    private readonly moving: Decomposition,
    private readonly tracer: Tracer,
  ) {
    this.sums = sumsOf(fixed, moving.opposite);
  }

  /** Touching is not overlap. */
  contains(x: number, y: number): boolean {
    return sumsContain(this.sums, x, y, this.tracer.segment.tolerance);
  }

  /** Every touching position, as x and y of each edge's two ends. An exact fit is an edge of no length. */
  get edges(): readonly number[] {
    this.boundary ??= this.trace();
    return this.boundary;
  }

  /** The positions at which a corner of one solid is on a corner of the other without overlap, as x and y in turn. */
  get cornerToCorner(): readonly number[] {
    this.meetings ??= this.meet();
    return this.meetings;
  }

  private meet(): number[] {
    const { fixed, moving, sums, tracer } = this;
    const points: number[] = [];
    let tests = 0;
    for (const ours of fixed.rings) {
      for (const theirs of moving.opposite.rings) {
        for (let a = EDGE; a < ours.length; a += EDGE) {
          for (let b = EDGE; b < theirs.length; b += EDGE, tests++) {
            const x = ours[a + 2] + theirs[b + 2];
            const y = ours[a + 3] + theirs[b + 3];
            if (!sumsContain(sums, x, y, tracer.segment.tolerance)) points.push(x, y);
          }
        }
      }
    }
    tracer.count(points.length, 1 + tests * (0.04 + 0.004 * Math.sqrt(sums.length)));
    return points.slice();
  }

  private trace(): number[] {
    const { fixed, moving, sums, tracer } = this;
    const { segment } = tracer;
    const slides: number[] = [];
    convolve(fixed, moving.opposite, PARALLEL, slides);
    convolve(moving.opposite, fixed, -PARALLEL, slides);
    const edges: number[] = [];
    segment.visits = 0;
    for (let at = 0; at < slides.length; at += 4) {
      segment.reset(slides[at], slides[at + 1], slides[at + 2], slides[at + 3]);
      segment.cut(sums, 0, 0);
      segment.writeTo(edges);
    }
    tracer.count(edges.length, 2 + 0.05 * slides.length + STEPS_PER_VISIT * segment.visits);
    return withoutEchoes(edges, tracer.segment.tolerance);
  }
}
