// What is still empty of a sheet, as the edges round it. Each has the gap on its left.
import { distance, type Point, type Polygon, type Radians, ringEdges, turn } from '@offcut/geometry';

export type Edge = readonly [from: Point, to: Point];

/** A convex corner. The gap lies between `direction` and that turned left by `angle`. */
export interface Corner {
  readonly at: Point;
  readonly direction: Radians;
  readonly angle: Radians;
  /** The lengths of the edge that leaves it, and of the one that arrives. */
  readonly ahead: number;
  readonly behind: number;
}

export const SAME_ANGLE = 1e-6;
const FULL_TURN = 2 * Math.PI;

const directionOf = (from: Point, to: Point): Radians => Math.atan2(to[1] - from[1], to[0] - from[0]);

export function cornerAt(before: Point, at: Point, after: Point): Corner {
  const direction = directionOf(at, after);
  const angle = (directionOf(at, before) - direction + 2 * FULL_TURN) % FULL_TURN;
  return { at, direction, angle, ahead: distance(at, after), behind: distance(at, before) };
}

/** Distances up to `near` count as none. */
export class Gap {
  constructor(
    readonly edges: readonly Edge[],
    private readonly near: number,
  ) {}

  private same(a: Point, b: Point): boolean {
    return Math.abs(a[0] - b[0]) <= this.near && Math.abs(a[1] - b[1]) <= this.near;
  }

  /** The sharpest first. */
  corners(): Corner[] {
    const corners: Corner[] = [];
    for (const [at, after] of this.edges) {
      // Where parts meet at a point, several edges arrive there. The gap ends at the first.
      const [corner] = this.edges
        .filter((edge) => this.same(edge[1], at))
        .map(([before]) => cornerAt(before, at, after))
        .sort((a, b) => a.angle - b.angle);
      if (corner && corner.angle < Math.PI - SAME_ANGLE) corners.push(corner);
    }
    return corners.sort((a, b) => a.angle - b.angle);
  }

  /** True if an edge of the gap runs through a convex polygon that is moved by (dx, dy). */
  cuts(piece: Polygon, dx: number, dy: number): boolean {
    for (const [from, to] of this.edges) {
      let [enter, leave] = [0, 1];
      for (let at = 0, before = piece.length - 1; at < piece.length && enter < leave; before = at++) {
        const a = piece[before];
        const x = piece[at][0] - a[0];
        const y = piece[at][1] - a[1];
        const margin = this.near * Math.sqrt(x * x + y * y);
        const first = x * (from[1] - dy - a[1]) - y * (from[0] - dx - a[0]) - margin;
        const last = x * (to[1] - dy - a[1]) - y * (to[0] - dx - a[0]) - margin;
        if (first <= 0 && last <= 0) leave = 0;
        else if (first < 0) enter = Math.max(enter, first / (first - last));
        else if (last < 0) leave = Math.min(leave, first / (first - last));
      }
      if (enter < leave) return true;
    }
    return false;
  }

  /** The gap without a polygon that lies in it. */
  without(polygon: Polygon): Gap {
    const edges = [...this.edges];
    const waiting = ringEdges(polygon).map(([from, to]): Edge => [to, from]);
    for (let edge = waiting.pop(); edge; edge = waiting.pop()) {
      const added = edge;
      if (this.same(added[0], added[1])) continue;
      const inLine = edges.filter((other) => this.inLine(added, other));
      const against = inLine.find((other) => this.overlapsBackward(added, other));
      const met =
        against ?? inLine.find((other) => this.continues(added, other) || this.continues(other, added));
      if (!met) {
        edges.push(added);
        continue;
      }
      edges.splice(edges.indexOf(met), 1);
      // Two edges that run against each other cancel, and leave what sticks out at either end.
      if (against) waiting.push([added[0], met[1]], [met[0], added[1]]);
      else waiting.push(this.continues(added, met) ? [added[0], met[1]] : [met[0], added[1]]);
    }
    return new Gap(edges, this.near);
  }

  private inLine([a, b]: Edge, [c, d]: Edge): boolean {
    const [ab, cd] = [distance(a, b), distance(c, d)];
    return ab > cd
      ? Math.max(Math.abs(turn(a, b, c)), Math.abs(turn(a, b, d))) <= this.near * ab
      : Math.max(Math.abs(turn(c, d, a)), Math.abs(turn(c, d, b))) <= this.near * cd;
  }

  private overlapsBackward([a, b]: Edge, [c, d]: Edge): boolean {
    const length = distance(a, b);
    const along = ([x, y]: Point): number =>
      ((x - a[0]) * (b[0] - a[0]) + (y - a[1]) * (b[1] - a[1])) / length;
    return Math.min(length, along(c)) - Math.max(0, along(d)) > this.near;
  }

  private continues([a, b]: Edge, [c, d]: Edge): boolean {
    return this.same(b, c) && (b[0] - a[0]) * (d[0] - c[0]) + (b[1] - a[1]) * (d[1] - c[1]) > 0;
  }
}
