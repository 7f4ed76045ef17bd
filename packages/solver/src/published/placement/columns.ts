// The fallback for when time is up: bounding boxes in columns, the longest first. It needs no no-fit polygon.
import { type Box, boxLength, boxWidth, growBox, type Polygon, ringEdges, type Span } from '@offcut/geometry';
import { memoize, type Part, type Stock } from '@offcut/model';
import type { OrientedShape } from '../../problem/shapes/oriented-shape.ts';
import type { Draft } from './draft.ts';
import type { Nest } from './nest.ts';
import type { Workspace } from './workspace.ts';

const QUARTER_TURN = [0, 90];
/** After a column that takes nothing, the next starts this share of the sheet further on. */
const SKIP = 1 / 100;

/** The part's shortest box that fits the room. The costly search for an angle is made only if no plain one fits. */
function shortestShape(workspace: Workspace, part: Part, room: Box): OrientedShape | undefined {
  const fitting = (shapes: readonly OrientedShape[]): OrientedShape[] =>
    shapes.filter(
      ({ length, width }) =>
        Math.max(length - boxLength(room), width - boxWidth(room)) <= workspace.tolerance,
    );
  const angles = part.rotations === 'free' ? QUARTER_TURN : part.rotations;
  const plain = fitting(angles.map((angle) => workspace.shape(part, angle)));
  const shapes = plain.length > 0 ? plain : fitting(workspace.orientations(part));
  return shapes.sort((a, b) => a.length - b.length)[0];
}

/** The range of y that a polygon takes between two values of x. */
function shadow(polygon: Polygon, from: number, to: number): Span {
  let low = Infinity;
  let high = -Infinity;
  for (const [a, b] of ringEdges(polygon)) {
    if (Math.max(a[0], b[0]) <= from || Math.min(a[0], b[0]) >= to) continue;
    for (const [x, y] of [a, b]) {
      const beyond = x - Math.max(from, Math.min(to, x));
      const crossing = beyond === 0 ? y : y - (beyond * (b[1] - a[1])) / (b[0] - a[0]);
      low = Math.min(low, crossing);
      high = Math.max(high, crossing);
    }
  }
  return [low, high];
}

/** The ranges of y that are clear of boxes and flaws all the way between two values of x. */
function gapsBetween(nest: Nest, boxes: readonly Box[], from: number, to: number): Span[] {
  const { tolerance } = nest.workspace;
  const crosses = ({ minX, maxX }: Box): boolean => minX < to - tolerance && maxX > from + tolerance;
  const flaws = nest.workspace.obstacles(nest.stock).filter(crosses);
  const taken = [
    ...boxes.filter(crosses).map(({ minY, maxY }): Span => [minY, maxY]),
    ...flaws.flatMap(({ body }) =>
      body.polygons.map((piece) => shadow(piece, from + tolerance, to - tolerance)),
    ),
  ];
  const gaps: Span[] = [];
  let y = nest.room.minY;
  for (const [low, high] of taken.filter(([low]) => low < nest.room.maxY).sort((a, b) => a[0] - b[0])) {
    if (low > y) gaps.push([y, low]);
    y = Math.max(y, high);
  }
  return [...gaps, [y, nest.room.maxY]];
}

/** Fills a sheet from the shapes, of which earlier ones go first. */
function fill(draft: Draft, nest: Nest, shapes: readonly OrientedShape[]): void {
  const { tolerance, job } = nest.workspace;
  const { spacing } = job;
  const boxes = nest.spots.map(({ shape, x, y }) =>
    growBox({ minX: x, minY: y, maxX: x + shape.length, maxY: y + shape.width }, spacing),
  );
  const clearFrom = nest.stock.kind === 'shape' ? Infinity : nest.end + spacing;
  const skip = SKIP * (Math.min(clearFrom, nest.room.maxX) - nest.room.minX);
  for (let x = nest.room.minX, waiting = shapes; ; ) {
    waiting = waiting.filter(
      ({ part, length }) => draft.left(part) > 0 && x + length <= nest.room.maxX + tolerance,
    );
    if (waiting.length === 0) return;
    let end = -Infinity;
    const reach = waiting[0].length;
    for (const [bottom, top] of gapsBetween(nest, boxes, x, x + reach)) {
      let y = bottom;
      for (const shape of waiting) {
        while (shape.length <= reach && y + shape.width <= top + tolerance && draft.left(shape.part) > 0) {
          draft.put(nest, { shape, x, y });
          y += shape.width + spacing;
          end = Math.max(end, x + shape.length);
        }
      }
    }
    if (end > -Infinity) x = end + spacing;
    else if (x < clearFrom) x = Math.min(clearFrom, x + skip);
    else return;
  }
}

/** Places all that is left by bounding boxes, which takes next to no time. */
export function finishInColumns(draft: Draft): void {
  const { workspace } = draft;
  const parts = workspace.job.parts.filter((part) => !part.filler && draft.left(part) > 0);
  const shapesFor = memoize((stock: Stock): OrientedShape[] => {
    const room = workspace.catalog.room(stock.id);
    const shapes = parts
      .flatMap((part) => shortestShape(workspace, part, room) ?? [])
      .sort((a, b) => b.length - a.length);
    return draft.byPriority(shapes.map(({ part }) => part)).map((index) => shapes[index]);
  });
  const last = draft.nests.at(-1);
  if (last) fill(draft, last, shapesFor(last.stock));
  const earlier = draft.nests.slice(0, -1);
  const useless = new Set<Stock>();
  for (;;) {
    const stock = draft.stockToOpen().find((each) => !useless.has(each));
    if (!stock) break;
    const nest = draft.open(stock.id);
    fill(draft, nest, shapesFor(stock));
    if (nest.spots.length === 0) useless.add(stock);
  }
  // Earlier sheets are nearly full, so they are worth the time only when the stock has run out.
  for (const nest of earlier) fill(draft, nest, shapesFor(nest.stock));
}
