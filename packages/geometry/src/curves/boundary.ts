import Flatbush from 'flatbush';
import { boxesMeet, boxLength, boxWidth, growBox, pointBounds } from '../box.ts';
import { distance, turn } from '../polygon.ts';
import type { Box, Point } from '../types.ts';
import { edgeBox, edgeCrossings, SAME_POINT, splitEdge } from './crossings.ts';
import { distanceToEdge } from './edge-distance.ts';
import { arcOf, curvePoint, type Edge, edgeBulge } from './evaluate.ts';
import type { Meter } from './types.ts';

/** Up to this many boxes, looking at each is quicker than building a tree. */
const FEW = 24;
/** In millimetres. */
const PIECE_SIZE = 20;
const MOST_PIECES = 16;

/** Making a piece of an edge takes as long as this many comparisons. */
const PIECE_COST = 60;

export const boxAround = (point: Point, reach: number): Box => growBox(pointBounds([point]), reach);

export function enclosingBox(boxes: readonly Box[]): Box {
  return pointBounds(
    boxes.flatMap((box): Point[] => [
      [box.minX, box.minY],
      [box.maxX, box.maxY],
    ]),
  );
}

/** Finds items by their boxes. */
export class BoxIndex<Item> {
  readonly items: readonly Item[];
  readonly boxes: readonly Box[];
  protected readonly work?: Meter;
  private tree?: Flatbush;

  constructor(items: readonly Item[], boxOf: (item: Item) => Box, work?: Meter) {
    this.items = items;
    this.boxes = items.map(boxOf);
    this.work = work;
  }

  positionsIn(box: Box): number[] {
    const found = this.items.length > FEW ? this.searchTree(box) : this.scan(box);
    this.work?.spend(found.length);
    return found;
  }

  search(box: Box): Item[] {
    return this.positionsIn(box).map((position) => this.items[position]);
  }

  /** The items near an edge. A long diagonal is searched in pieces, since its box would hold nearly all. */
  along(edge: Edge, reach: number): Item[] {
    const box = edgeBox(edge);
    const side =
      edge.kind === 'line' && this.items.length > FEW ? Math.min(boxLength(box), boxWidth(box)) : 0;
    const pieces = Math.min(MOST_PIECES, Math.ceil(side / PIECE_SIZE));
    if (pieces < 2) return this.search(growBox(box, reach));
    const found = new Set<Item>();
    for (let piece = 0; piece < pieces; piece++) {
      const ends = [curvePoint(edge, piece / pieces), curvePoint(edge, (piece + 1) / pieces)];
      for (const item of this.search(growBox(pointBounds(ends), reach))) found.add(item);
    }
    return [...found];
  }

  private scan(box: Box): number[] {
    const found: number[] = [];
    for (let at = 0; at < this.boxes.length; at++) if (boxesMeet(this.boxes[at], box)) found.push(at);
    return found;
  }

  private searchTree({ minX, minY, maxX, maxY }: Box): number[] {
    if (!this.tree) {
      this.tree = new Flatbush(this.boxes.length);
      for (const box of this.boxes) this.tree.add(box.minX, box.minY, box.maxX, box.maxY);
      this.tree.finish();
    }
    return this.tree.search(minX, minY, maxX, maxY);
  }
}

/** Whether a ray from the point to the right crosses the edge an odd number of times. */
function crossesRay(edge: Edge, point: Point): boolean {
  const { from, to } = edge;
  // A point on the chord counts as lying a hair to the right, and a smaller hair up.
  const isLeft = (turn(from, to, point) || from[1] - to[1] || to[0] - from[0]) > 0;
  const crossesChord = from[1] > point[1] !== to[1] > point[1] && isLeft === to[1] > from[1];
  const arc = arcOf(edge);
  const isUnderArc = !!arc && isLeft === edgeBulge(edge) < 0 && distance(point, arc.center) < arc.radius;
  return crossesChord !== isUnderArc;
}

/** Lines and arcs, indexed for questions of nearness and of inside and outside. */
export class Boundary extends BoxIndex<Edge> {
  constructor(edges: readonly Edge[], work?: Meter) {
    super(edges, edgeBox, work);
  }

  passes(point: Point, reach: number): boolean {
    return this.search(boxAround(point, reach)).some((edge) => distanceToEdge(point, edge) <= reach);
  }

  /** By the even-odd rule. The edges must form closed rings. */
  encloses(point: Point): boolean {
    const ray = { minX: point[0], minY: point[1], maxX: Infinity, maxY: point[1] };
    return this.search(ray).reduce((inside, edge) => inside !== crossesRay(edge, point), false);
  }

  crossings(edge: Edge): Point[] {
    return this.along(edge, SAME_POINT).flatMap((own) => edgeCrossings(edge, own));
  }

  /** The edge in pieces that each lie on one side. */
  divide(edge: Edge): Edge[] {
    const crossings = this.crossings(edge);
    this.work?.spend(PIECE_COST * crossings.length);
    return splitEdge(edge, crossings);
  }

  /** Whether the edges run along this boundary from end to end. */
  covers(edges: readonly Edge[], reach: number): boolean {
    return edges.every((edge) => probesOf(edge).every((point) => this.passes(point, reach)));
  }
}

export const middleOf = (edge: Edge): Point => curvePoint(edge, 0.5);

function probesOf(edge: Edge): Point[] {
  return [0, 0.27, 0.5, 0.73, 1].map((share) => curvePoint(edge, share));
}
