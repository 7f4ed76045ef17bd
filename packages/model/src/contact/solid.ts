import { cosSin, IDENTITY_POSE, type Point, type Pose, type Ring, signedArea } from '@offcut/geometry';
import { memoize } from '../memoize.ts';
import { type Edge, makeEdge } from './edge.ts';
import { type EdgeTree, edgeTreeOf } from './edge-tree.ts';

export const enclosedArea = memoize(signedArea);

/** The direction of an edge at its start (-1) or its end (1): that of its chord, turned by half the sweep. */
function tangent({ dx, dy, bulge }: Edge, end: number): Point {
  const cos = 1 - bulge * bulge;
  const sin = 2 * bulge * end;
  return [dx * cos - dy * sin, dx * sin + dy * cos];
}

/** Everything on one side of a ring that lies on a sheet. Points and edges are in sheet space. */
export class Solid {
  readonly tree: EdgeTree;
  private readonly cos: number;
  private readonly sin: number;
  private readonly flip: number;
  private readonly originX: number;
  private readonly originY: number;

  constructor(
    private readonly ring: Ring,
    private readonly side: 'inside' | 'outside',
    pose: Pose = IDENTITY_POSE,
  ) {
    const turn = cosSin(pose.rotation);
    this.tree = edgeTreeOf(ring);
    this.cos = turn[0];
    this.sin = turn[1];
    this.flip = pose.mirrored ? -1 : 1;
    this.originX = pose.x;
    this.originY = pose.y;
  }

  x(vertex: number): number {
    return this.flip * this.tree.xs[vertex] * this.cos - this.tree.ys[vertex] * this.sin + this.originX;
  }

  y(vertex: number): number {
    return this.flip * this.tree.xs[vertex] * this.sin + this.tree.ys[vertex] * this.cos + this.originY;
  }

  /** 1 if the solid is on the ring's left before it is posed, else -1. */
  private hand(): number {
    return enclosedArea(this.ring) > 0 === (this.side === 'inside') ? 1 : -1;
  }

  /** An edge, running the way that the ring does. */
  edge(index: number): Edge {
    const bulge = this.flip * this.tree.bulges[index];
    return makeEdge(this.x(index), this.y(index), this.x(index + 1), this.y(index + 1), bulge);
  }

  /** An edge, running so that the solid is on its left. */
  boundary(index: number): Edge {
    if (this.hand() === this.flip) return this.edge(index);
    const bulge = -this.flip * this.tree.bulges[index];
    return makeEdge(this.x(index + 1), this.y(index + 1), this.x(index), this.y(index), bulge);
  }

  /** True if the solid wraps more than half way round a vertex, or may do so, as at a cusp. */
  isReflex(vertex: number): boolean {
    const { tree } = this;
    const before = tangent(tree.edge((vertex || tree.size) - 1), 1);
    const after = tangent(tree.edge(vertex), -1);
    const left = this.hand() * (before[0] * after[1] - before[1] * after[0]);
    return left < (before[0] * after[0] + before[1] * after[1] < 0 ? 1e-3 : -1e-3);
  }

  /** True if a point is in the solid, and at least `depth` from its ring. */
  holds(x: number, y: number, depth: number): boolean {
    const ownX = this.flip * ((x - this.originX) * this.cos + (y - this.originY) * this.sin);
    const ownY = (y - this.originY) * this.cos - (x - this.originX) * this.sin;
    if ((this.tree.winding(ownX, ownY) !== 0) !== (this.side === 'inside')) return false;
    return depth === 0 || !this.tree.passesWithin(ownX, ownY, depth);
  }
}
