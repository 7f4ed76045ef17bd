import type { Box } from '@offcut/geometry';
import { memoize, type Stock } from '@offcut/model';
import { type OrientedShape, partsOf, type Spot } from '../../problem/shapes/oriented-shape.ts';
import { type Obstacle, obstacleAt } from './collisions.ts';
import { emptyRoom, type FreeRegion, updated } from './free-region.ts';
import type { Workspace } from './workspace.ts';

/** A sheet forgets its free regions when it has this many. */
const MOST_REGIONS = 2000;

/** One sheet or marker in the making. */
export class Nest {
  /** The largest x of any part. */
  end: number;
  /** The placed parts' net area. */
  area = 0;
  /** Nothing is placed before this x. It is the start of the room until `giveUpBefore` moves it. */
  floor: number;
  private placed: Spot[] = [];
  /** Spots become obstacles only when something is tested against them. */
  private fixedSpots = 0;
  private regions = new Map<OrientedShape, FreeRegion>();

  constructor(
    readonly workspace: Workspace,
    readonly stock: Stock,
    /** Inside the margin. */
    readonly room: Box,
    private obstacles: Obstacle[],
    /** The same stock while empty, which keeps the free regions that all its sheets start from. */
    private blank?: Nest,
  ) {
    this.end = room.minX;
    this.floor = room.minX;
  }

  /** Single parts, in the order in which they were placed. */
  get spots(): readonly Spot[] {
    return this.placed;
  }

  /** The positions at which the shape is within the room. Undefined if it is too large. */
  walls(shape: OrientedShape): Box | undefined {
    const { room, floor, workspace } = this;
    const maxX = Math.min(room.maxX, workspace.horizon) - shape.length;
    const maxY = room.maxY - shape.width;
    if (maxX < floor - workspace.tolerance || maxY < room.minY - workspace.tolerance) return undefined;
    return { minX: floor, minY: room.minY, maxX: Math.max(floor, maxX), maxY: Math.max(room.minY, maxY) };
  }

  fits(shape: OrientedShape, x: number, y: number): boolean {
    const { room, workspace } = this;
    const { tolerance } = workspace;
    if (x < this.floor - tolerance || x + shape.length > room.maxX + tolerance) return false;
    if (y < room.minY - tolerance || y + shape.width > room.maxY + tolerance) return false;
    return workspace.collisions.isClear(this.standing(), shape, x, y);
  }

  /** The boundary of the free region, as x and y of each edge's two ends. Empty once time has run out. */
  edges(shape: OrientedShape): readonly number[] {
    return this.region(shape)?.edges ?? [];
  }

  /** The corners of the free region, as x and y in turn. Most are there twice. An endless roll has no far corners. */
  vertices(shape: OrientedShape): readonly number[] {
    const edges = this.edges(shape);
    if (this.room.maxX < Infinity) return edges;
    const far = this.workspace.horizon - shape.length - this.workspace.tolerance;
    const vertices: number[] = [];
    for (let at = 0; at < edges.length; at += 2) if (edges[at] < far) vertices.push(edges[at], edges[at + 1]);
    return vertices;
  }

  /** The free position of least x, and of those the one of least y. */
  leftmost(shape: OrientedShape): Spot | undefined {
    const edges = this.edges(shape);
    const { tolerance, meter } = this.workspace;
    let x = Infinity;
    let y = Infinity;
    for (let at = 0; at < edges.length; at += 2) {
      if (edges[at] < x - tolerance || (edges[at] <= x + tolerance && edges[at + 1] < y)) {
        x = edges[at];
        y = edges[at + 1];
      }
    }
    meter.charge(0.3 + 0.003 * edges.length);
    return x < Infinity ? { shape, x, y } : undefined;
  }

  /** How far the shape can move from a free position along the unit direction (dx, dy). */
  slide(shape: OrientedShape, x: number, y: number, dx: number, dy: number): number {
    const { segment } = this.workspace.collisions;
    const reach = this.cast(shape, x, y, dx, dy, Infinity, true);
    return segment.size > 0 && segment.spans[0] * reach <= this.workspace.tolerance
      ? segment.spans[1] * reach
      : 0;
  }

  /** How far along the unit direction (dx, dy) the first free position is, if there is one within reach. */
  firstFree(
    shape: OrientedShape,
    x: number,
    y: number,
    dx: number,
    dy: number,
    reach = Infinity,
  ): number | undefined {
    const { segment } = this.workspace.collisions;
    const length = this.cast(shape, x, y, dx, dy, reach, false);
    return segment.size > 0 ? segment.spans[0] * length : undefined;
  }

  /** Does not check that the spot is free. */
  place(spot: Spot): void {
    for (const part of partsOf(spot)) this.placed.push(part);
    this.end = Math.max(this.end, spot.x + spot.shape.length);
    this.area += spot.shape.area;
  }

  /** Leaves the gaps before this x empty for good, so that the parts there cost no more time. */
  giveUpBefore(x: number): void {
    if (x <= this.floor) return;
    this.floor = x;
    this.obstacles = this.standing().filter(({ maxX }) => maxX > x - this.workspace.job.spacing);
    this.regions = new Map();
    this.blank = undefined;
  }

  copy(): Nest {
    const copy = new Nest(this.workspace, this.stock, this.room, this.obstacles.slice(), this.blank);
    copy.placed = this.placed.slice();
    copy.end = this.end;
    copy.area = this.area;
    copy.floor = this.floor;
    copy.fixedSpots = this.fixedSpots;
    copy.regions = new Map(this.regions);
    this.workspace.meter.charge(0.3 + 0.003 * this.placed.length + 0.04 * this.regions.size);
    return copy;
  }

  private standing(): readonly Obstacle[] {
    while (this.fixedSpots < this.placed.length) {
      const { shape, x, y } = this.placed[this.fixedSpots++];
      this.obstacles.push(obstacleAt(shape.spaced, x, y));
    }
    return this.obstacles;
  }

  private region(shape: OrientedShape): FreeRegion | undefined {
    const { collisions, meter } = this.workspace;
    const walls = this.walls(shape);
    if (!walls || meter.late) return undefined;
    const known = this.regions.get(shape);
    const start = known ?? this.blank?.region(shape) ?? emptyRoom(walls);
    const region = updated(start, this.standing(), shape, walls, collisions);
    if (region && region !== known) {
      if (this.regions.size >= MOST_REGIONS) this.regions.clear();
      this.regions.set(shape, region);
    }
    return region;
  }

  /** Leaves the free stretches of a ray in the shared segment, and returns that segment's whole length. */
  private cast(
    shape: OrientedShape,
    x: number,
    y: number,
    dx: number,
    dy: number,
    reach: number,
    firstSpan: boolean,
  ): number {
    const { collisions } = this.workspace;
    const walls = this.walls(shape);
    collisions.segment.size = 0;
    if (!walls) return 0;
    const farthest =
      Math.abs((dx < 0 ? walls.minX : walls.maxX) - x) * Math.abs(dx) +
      Math.abs((dy < 0 ? walls.minY : walls.maxY) - y) * Math.abs(dy);
    const length = Math.min(reach, farthest);
    const obstacles = this.standing();
    collisions.segment.reset(x, y, x + length * dx, y + length * dy);
    collisions.segment.confine(walls);
    collisions.cut(obstacles, shape, collisions.extent(obstacles, shape), 0, firstSpan);
    collisions.charge(20 + obstacles.length);
    return length;
  }
}

const blanksOf = memoize((workspace: Workspace) =>
  memoize((stock: Stock): Nest => {
    const empty = (blank?: Nest): Nest =>
      new Nest(workspace, stock, workspace.catalog.room(stock.id), [...workspace.obstacles(stock)], blank);
    return empty(stock.kind === 'shape' ? empty() : undefined);
  }),
);

export const emptyNest = (workspace: Workspace, stock: string): Nest =>
  blanksOf(workspace)(workspace.catalog.stock(stock)).copy();
