import { cosSin, IDENTITY_POSE, type Pose, type Ring } from '@offcut/geometry';
import { type Edge, makeEdge } from './edge.ts';
import { type EdgeTree, edgeTreeOf } from './edge-tree.ts';

/** Everything on one side of a ring that lies on a sheet. Points and edges are in sheet space. */
export class Solid {
  readonly tree: EdgeTree;
  private readonly cos: number;
  private readonly sin: number;
  private readonly flip: number;
  /** 1 if the solid is on the ring's left before it is posed, else -1. */
  private readonly hand: number;
  private readonly originX: number;
  private readonly originY: number;

  constructor(
    ring: Ring,
    private readonly side: 'inside' | 'outside',
    pose: Pose = IDENTITY_POSE,
  ) {
    const turn = cosSin(pose.rotation);
    this.tree = edgeTreeOf(ring);
    this.cos = turn[0];
    this.sin = turn[1];
    this.flip = pose.mirrored ? -1 : 1;
    this.hand = this.tree.area > 0 === (side === 'inside') ? 1 : -1;
    this.originX = pose.x;
    this.originY = pose.y;
  }

  x(vertex: number): number {
    return this.flip * this.tree.xs[vertex] * this.cos - this.tree.ys[vertex] * this.sin + this.originX;
  }

  y(vertex: number): number {
    return this.flip * this.tree.xs[vertex] * this.sin + this.tree.ys[vertex] * this.cos + this.originY;
  }

  /** An edge, running the way that the ring does. */
  edge(index: number): Edge {
    const bulge = this.flip * this.tree.bulges[index];
    return makeEdge(this.x(index), this.y(index), this.x(index + 1), this.y(index + 1), bulge);
  }

  /** An edge, running so that the solid is on its left. */
  boundary(index: number): Edge {
    if (this.hand === this.flip) return this.edge(index);
    const bulge = -this.flip * this.tree.bulges[index];
    return makeEdge(this.x(index + 1), this.y(index + 1), this.x(index), this.y(index), bulge);
  }

  /** True if the solid wraps more than half way round a vertex, or may do so, as at a cusp. */
  isReflex(vertex: number): boolean {
    const { xs, ys, bulges, size } = this.tree;
    const before = (vertex || size) - 1;
    const inX = xs[vertex] - xs[before];
    const inY = ys[vertex] - ys[before];
    const outX = xs[vertex + 1] - xs[vertex];
    const outY = ys[vertex + 1] - ys[vertex];
    // Each arc's tangent leaves its chord by half its sweep. As a complex number that turn is (1 + i bulge)².
    const re = 1 - bulges[before] * bulges[vertex];
    const im = bulges[before] + bulges[vertex];
    const dot = inX * outX + inY * outY;
    const cross = inX * outY - inY * outX;
    const cos = dot * (re * re - im * im) + cross * 2 * re * im;
    const sin = cross * (re * re - im * im) - dot * 2 * re * im;
    return this.hand * sin < -1e-3 * cos;
  }

  /** True if a point is in the solid, and at least `depth` from its ring. */
  holds(x: number, y: number, depth: number): boolean {
    const ownX = this.flip * ((x - this.originX) * this.cos + (y - this.originY) * this.sin);
    const ownY = (y - this.originY) * this.cos - (x - this.originX) * this.sin;
    if (depth > 0 && this.tree.passesWithin(ownX, ownY, depth)) return false;
    return (this.tree.winding(ownX, ownY) !== 0) === (this.side === 'inside');
  }
}
