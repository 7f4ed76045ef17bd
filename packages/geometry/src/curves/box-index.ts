import Flatbush from 'flatbush';
import { boxesMeet, boxLength, boxWidth, growBox, pointBounds } from '../box.ts';
import type { Box, Point } from '../types.ts';
import { edgeBox } from './crossings.ts';
import { curvePoint, type Edge } from './evaluate.ts';
import type { Meter } from './types.ts';

/** Up to this many boxes, looking at each is quicker than building a tree. */
const FEW = 24;
/** In millimetres. */
const PIECE_SIZE = 20;
const MOST_PIECES = 16;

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
