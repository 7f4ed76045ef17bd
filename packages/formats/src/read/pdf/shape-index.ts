import type { Point } from '@offcut/geometry';
import type { Allowance } from '../limits.ts';
import type { Page } from './page.ts';
import { isSamePath } from './path.ts';
import type { Shape } from './state.ts';

/** In millimetres. Copies of a shape on different pages agree this well. */
export const SLACK = 0.1;

interface Known {
  readonly shape: Shape;
  readonly shift: Point;
  readonly pages: Set<Page>;
}

const NOWHERE: ReadonlySet<Page> = new Set();

const looksAlike = (a: Shape, b: Shape): boolean =>
  a.layer.name === b.layer.name &&
  a.stroke?.ink.color === b.stroke?.ink.color &&
  a.fill?.ink.color === b.fill?.ink.color;

/** Tells on which pages a shape is drawn in the same place, once the pages are shifted. */
export class ShapeIndex {
  /** By the millimetre that their middles lie in. */
  private readonly cells = new Map<string, Known[]>();

  constructor(private readonly count: Allowance) {}

  /** False if it was already there. */
  add(shape: Shape, page: Page, shift: Point = [0, 0]): boolean {
    const known = this.find(shape, shift);
    known?.pages.add(page);
    if (known) return false;
    const key = shape.path.middle.map((at, axis) => Math.floor(at + shift[axis])).join();
    const cell = this.cells.get(key) ?? [];
    cell.push({ shape, shift, pages: new Set([page]) });
    this.cells.set(key, cell);
    return true;
  }

  pagesOf(shape: Shape, shift: Point = [0, 0]): ReadonlySet<Page> {
    return this.find(shape, shift)?.pages ?? NOWHERE;
  }

  private find(shape: Shape, shift: Point): Known | undefined {
    const [columns, rows] = shape.path.middle.map(
      (at, axis) => new Set([-SLACK, SLACK].map((off) => Math.floor(at + shift[axis] + off))),
    );
    for (const column of columns)
      for (const row of rows)
        for (const known of this.cells.get(`${column},${row}`) ?? []) {
          this.count.spend(5);
          const step: Point = [shift[0] - known.shift[0], shift[1] - known.shift[1]];
          if (isSamePath(shape.path, known.shape.path, step, SLACK) && looksAlike(shape, known.shape))
            return known;
        }
    return undefined;
  }
}
