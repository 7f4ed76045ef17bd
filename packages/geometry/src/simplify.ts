// Outward simplification. Every cut adds one triangle to the material and takes none away:
//
//   a reflex vertex is bridged         an edge is dropped by extending its neighbours
//        a.......c                              q
//         \     /                              . .
//      ####\ b /####                          b---c
//      #############                         /#####\
//                                           a#######d
import FlatQueue from 'flatqueue';
import { growBox, pointBounds } from './box.ts';
import { turn } from './polygon.ts';
import { shapeArea } from './ring.ts';
import type { Box, Point, Polygon, Region } from './types.ts';
import { untangled } from './untangle.ts';

export interface SimplifyLimits {
  /** The share of area that may be added. */
  readonly slack: number;
  /** Simplify past `slack` until no more than this many vertices are left. */
  readonly maxVertices: number;
}

/** One cut may use this share of the slack, so that a plain polygon keeps its few real corners. */
const LARGEST_CUT = 1 / 12;

class Corner {
  previous: Corner = this;
  next: Corner = this;
  removed = false;
  /** The cheapest way to remove this corner, if there is one. */
  cut: Cut | undefined;

  constructor(public point: Point) {}
}

interface Cut {
  readonly corner: Corner;
  readonly area: number;
  /** Where the next corner moves to, if the cut drops an edge. */
  readonly apex?: Point;
}

function link(polygon: Polygon): Corner[] {
  const corners = polygon.map((point) => new Corner(point));
  corners.forEach((corner, index) => {
    corner.next = corners[(index + 1) % corners.length];
    corner.next.previous = corner;
  });
  return corners;
}

function dropEdge(corner: Corner, bounds: Box): Cut | undefined {
  const a = corner.previous.point;
  const b = corner.point;
  const c = corner.next.point;
  const d = corner.next.next.point;
  const along = turn(c, d, a) / (turn(c, d, a) - turn(c, d, b));
  const apex: Point = [a[0] + along * (b[0] - a[0]), a[1] + along * (b[1] - a[1])];
  const beforeD = (d[0] - apex[0]) * (d[0] - c[0]) + (d[1] - apex[1]) * (d[1] - c[1]) > 0;
  const inBounds =
    apex[0] >= bounds.minX && apex[0] <= bounds.maxX && apex[1] >= bounds.minY && apex[1] <= bounds.maxY;
  const area = turn(b, apex, c) / 2;
  return a !== d && along > 0 && beforeD && inBounds && area >= 0 ? { corner, area, apex } : undefined;
}

function cheapestCut(corner: Corner, bounds: Box): Cut | undefined {
  if (corner.next === corner) return undefined;
  const bridged = -turn(corner.previous.point, corner.point, corner.next.point) / 2;
  const dropped = dropEdge(corner, bounds);
  return bridged >= 0 && !(dropped && dropped.area < bridged) ? { corner, area: bridged } : dropped;
}

/** A region with fewer vertices that contains this one and has the same bounding box. */
export function simplifyOutward(region: Region, { slack, maxVertices }: SimplifyLimits): Region {
  const area = shapeArea(region);
  const bounds = growBox(pointBounds(region.outline), 1e-12 * Math.sqrt(area));
  const rings = [region.outline, ...region.holes].map(link);
  const queue = new FlatQueue<Cut>();
  const plan = (corner: Corner): void => {
    corner.cut = cheapestCut(corner, bounds);
    if (corner.cut) queue.push(corner.cut, corner.cut.area);
  };
  const corners = ([] as Corner[]).concat(...rings);
  corners.forEach(plan);

  let vertices = corners.length;
  let allowed = slack * area;
  for (let cut = queue.pop(); cut; cut = queue.pop()) {
    const { corner } = cut;
    if (corner.removed || corner.cut !== cut) continue;
    if (vertices <= maxVertices && cut.area > Math.min(allowed, slack * area * LARGEST_CUT)) break;
    const { previous, next } = corner;
    corner.removed = true;
    previous.next = next;
    next.previous = previous;
    next.point = cut.apex ?? next.point;
    allowed -= cut.area;
    vertices--;
    plan(previous.previous);
    plan(previous);
    plan(next);
    plan(next.next);
  }

  const [outline, ...holes] = rings.map((ring) => ring.filter((c) => !c.removed).map((c) => c.point));
  const simplified = { outline, holes: holes.filter((hole) => hole.length >= 3) };
  // A triangle may reach over another stretch of the boundary. The union untangles that.
  return (vertices < corners.length && untangled(simplified)) || region;
}
