// A ring's edges as a binary tree of runs. Every point of a run lies within the run's `spread` of its chord:
//
//          ___/\__           The run from vertex `first` to vertex `last` splits at the vertex halfway
//     ____/       \___       between. No two runs split at the same vertex, so one array holds the tree.
//    first - - - - - last
import { bulgeOf, type Ring, signedArea } from '@offcut/geometry';
import { memoize } from '../memoize.ts';
import { chordWinding, sideOfChord, squaredToChord } from './chord.ts';
import { besideMiddle, distanceToEdge, type Edge, leftOf, makeEdge, norm, spans } from './edge.ts';

/** Below this an arc's centre is so far off that its rounding exceeds the arc's height. */
const STRAIGHT_BULGE = 2e-8;

export const halfway = (first: number, last: number): number => (first + last) >> 1;

function inHalfTurns(ring: Ring): Ring {
  return ring.flatMap((start, index) => {
    const bulge = bulgeOf(start);
    if (Math.abs(bulge) <= 1) return [start];
    const end = ring[(index + 1) % ring.length];
    const half = Math.tan(Math.atan(bulge) / 2);
    const [x, y] = besideMiddle(makeEdge(start[0], start[1], end[0], end[1], bulge), 0);
    return [[start[0], start[1], half] as const, [x, y, half] as const];
  });
}

function polygonArea(xs: Float64Array, ys: Float64Array): number {
  let twice = 0;
  for (let at = 1; at < xs.length; at++) twice += (xs[at - 1] - xs[at]) * (ys[at - 1] + ys[at] - 2 * ys[0]);
  return twice / 2;
}

export class EdgeTree {
  /** The number of edges. Vertex `size` is vertex 0 again. */
  readonly size: number;
  /** Positive if the ring runs counter-clockwise. */
  readonly area: number;
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  readonly bulges: Float64Array;
  private readonly spreads: Float64Array;

  constructor(ring: Ring) {
    const curved = ring.some((corner) => corner.length > 2);
    const corners = curved ? inHalfTurns(ring) : ring;
    const size = corners.length;
    const cells = new Float64Array(4 * (size + 1));
    const [xs, ys, bulges, spreads] = [0, 1, 2, 3].map((k) =>
      cells.subarray(k * (size + 1), (k + 1) * (size + 1)),
    );
    for (let index = 0; index <= size; index++) {
      const corner = corners[index % size];
      xs[index] = corner[0];
      ys[index] = corner[1];
      if (curved && Math.abs(bulgeOf(corner)) >= STRAIGHT_BULGE) bulges[index] = bulgeOf(corner);
    }
    this.size = size;
    this.xs = xs;
    this.ys = ys;
    this.bulges = bulges;
    this.spreads = spreads;
    this.area = curved ? signedArea(ring) : polygonArea(xs, ys);
    this.measureRun(0, size);
  }

  private measureRun(first: number, last: number): number {
    if (last - first === 1) return this.spread(first, last);
    const middle = halfway(first, last);
    const halves = Math.max(this.measureRun(first, middle), this.measureRun(middle, last));
    this.spreads[middle] = halves + this.chordDistance(first, last, this.xs[middle], this.ys[middle]);
    return this.spreads[middle];
  }

  private chordDistance(first: number, last: number, x: number, y: number): number {
    const { xs, ys } = this;
    return Math.sqrt(squaredToChord(x, y, xs[first], ys[first], xs[last], ys[last]));
  }

  spread(first: number, last: number): number {
    if (last - first > 1) return this.spreads[halfway(first, last)];
    const { xs, ys, bulges } = this;
    if (bulges[first] === 0) return 0;
    return (Math.abs(bulges[first]) * norm(xs[last] - xs[first], ys[last] - ys[first])) / 2;
  }

  edge(index: number): Edge {
    const { xs, ys } = this;
    return makeEdge(xs[index], ys[index], xs[index + 1], ys[index + 1], this.bulges[index]);
  }

  /** How often the ring runs counter-clockwise round a point. A run that is clear of it counts as its chord. */
  winding(x: number, y: number, first = 0, last = this.size): number {
    const { xs, ys } = this;
    const spread = this.spread(first, last);
    const near = spread > 0 && this.chordDistance(first, last, x, y) <= spread * (1 + 1e-6);
    if (near && last - first > 1) {
      const middle = halfway(first, last);
      return this.winding(x, y, first, middle) + this.winding(x, y, middle, last);
    }
    const straight = chordWinding(x, y, xs[first], ys[first], xs[last], ys[last]);
    if (!near) return straight;
    const turn = Math.sign(this.bulges[first]);
    const onArcSide = sideOfChord(x, y, xs[first], ys[first], xs[last], ys[last]) !== turn;
    return onArcSide && leftOf(this.edge(first), x, y) * turn > 0 ? straight + turn : straight;
  }

  /** True if the ring comes nearer to a point than `reach`. */
  passesWithin(x: number, y: number, reach: number, first = 0, last = this.size): boolean {
    if (this.chordDistance(first, last, x, y) >= this.spread(first, last) + reach) return false;
    if (last - first === 1) return this.bulges[first] === 0 || distanceToEdge(this.edge(first), x, y) < reach;
    const middle = halfway(first, last);
    return this.passesWithin(x, y, reach, first, middle) || this.passesWithin(x, y, reach, middle, last);
  }

  /** How far the ring extends along the unit vector (dx, dy), or `known` if that is further. */
  extent(dx: number, dy: number, known = -Infinity, first = 0, last = this.size): number {
    const { xs, ys } = this;
    const ends = Math.max(xs[first] * dx + ys[first] * dy, xs[last] * dx + ys[last] * dy);
    const best = Math.max(known, ends);
    if (ends + this.spread(first, last) <= best) return best;
    if (last - first > 1) {
      const middle = halfway(first, last);
      return this.extent(dx, dy, this.extent(dx, dy, best, first, middle), middle, last);
    }
    const arc = this.edge(first);
    const x = arc.x + Math.abs(arc.radius) * dx;
    const y = arc.y + Math.abs(arc.radius) * dy;
    return spans(arc, x, y) ? Math.max(best, x * dx + y * dy) : best;
  }
}

export const edgeTreeOf = memoize((ring: Ring): EdgeTree => new EdgeTree(ring));

export const enclosedArea = (ring: Ring): number => Math.abs(edgeTreeOf(ring).area);
