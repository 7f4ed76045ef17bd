import {
  type Box,
  boxesMeet,
  boxLength,
  boxWidth,
  growBox,
  type Point,
  type Pose,
  pointBounds,
  ringBounds,
  type Shape,
} from '@offcut/geometry';
import { type Job, type Part, partOf, posedBounds, type Sheet, type Stock, stockOf } from '@offcut/model';
import { partHolds } from './part-spots.ts';
import { sheetShape } from './stock-shape.ts';

/** A sheet where it lies among the others. */
export interface Panel {
  readonly index: number;
  readonly sheet: Sheet;
  readonly stock: Stock;
  /** In the sheet's own space. */
  readonly shape: Shape;
  /** From the sheet's space to the scene's. */
  readonly offset: Point;
  readonly box: Box;
}

/** A copy of a part, in the scene's space. */
export interface Piece {
  readonly sheet: number;
  readonly index: number;
  readonly part: Part;
  readonly pose: Pose;
  readonly box: Box;
}

/** All the sheets of a layout, side by side. */
export interface Scene {
  readonly job: Job;
  readonly panels: readonly Panel[];
  readonly pieces: readonly Piece[];
  readonly box: Box;
}

export function boxAround(boxes: readonly Box[]): Box {
  return pointBounds(
    boxes.flatMap(({ minX, minY, maxX, maxY }): Point[] => [
      [minX, minY],
      [maxX, maxY],
    ]),
  );
}

/** The number of columns at which the sheets are largest in a view of this shape. */
function bestColumns(count: number, cellLength: number, cellWidth: number, aspect: number): number {
  const scaleAt = (columns: number): number =>
    Math.min(aspect / (columns * cellLength), 1 / (Math.ceil(count / columns) * cellWidth));
  let best = 1;
  for (let columns = 2; columns <= count; columns++) if (scaleAt(columns) > scaleAt(best)) best = columns;
  return best;
}

function arrange(job: Job, sheets: readonly Sheet[], aspect: number): Panel[] {
  const shapes = sheets.map((sheet) => sheetShape(job, sheet));
  const boxes = shapes.map(({ outline }) => ringBounds(outline));
  const length = Math.max(...boxes.map(boxLength));
  const width = Math.max(...boxes.map(boxWidth));
  // Markers stay in one column, at places that do not depend on their lengths.
  const isRoll = job.stock[0].kind === 'roll';
  const gap = 0.2 * (isRoll ? width : Math.sqrt(length * width));
  const columns = isRoll ? 1 : bestColumns(sheets.length, length + gap / 2, width + gap, aspect);
  return sheets.map((sheet, index) => {
    const own = boxes[index];
    const minX = (index % columns) * (length + gap / 2);
    const maxY = -Math.floor(index / columns) * (width + gap);
    return {
      index,
      sheet,
      stock: stockOf(job, sheet.stock),
      shape: shapes[index],
      offset: [minX - own.minX, maxY - own.maxY],
      box: { minX, minY: maxY - boxWidth(own), maxX: minX + boxLength(own), maxY },
    };
  });
}

export function pieceAt(piece: Omit<Piece, 'pose' | 'box'>, pose: Pose): Piece {
  return { ...piece, pose, box: posedBounds(piece.part.outline, pose) };
}

export function shifted<Posed extends Pose>(pose: Posed, dx: number, dy: number): Posed {
  return { ...pose, x: pose.x + dx, y: pose.y + dy };
}

/** `aspect` is the view's width over its height. Without sheets, the scene shows the first stock, empty. */
export function buildScene(job: Job, sheets: readonly Sheet[], aspect: number): Scene {
  const shown = sheets.length > 0 ? sheets : [{ stock: job.stock[0].id, repeat: 1, placements: [] }];
  const panels = arrange(job, shown, aspect);
  const pieces = panels.flatMap(({ index: sheet, sheet: { placements }, offset }) =>
    placements.map((placement, index) =>
      pieceAt({ sheet, index, part: partOf(job, placement.part) }, shifted(placement, ...offset)),
    ),
  );
  return { job, panels, pieces, box: boxAround(panels.map(({ box }) => box)) };
}

/** The piece whose material is at a point. Failing that, one that is within `slack` of it. */
export function findPiece({ pieces }: Scene, [x, y]: Point, slack = 0): Piece | undefined {
  const reach = growBox(pointBounds([[x, y]]), slack);
  const near = pieces.filter(({ box }) => boxesMeet(box, reach));
  const tries: Point[] = [
    [x, y],
    [x - slack, y],
    [x + slack, y],
    [x, y - slack],
    [x, y + slack],
  ];
  for (const point of tries) {
    const found = near.findLast(({ part, pose }) => partHolds(part, pose, point));
    if (found) return found;
  }
  return undefined;
}

export function nearestPanel({ panels }: Scene, [x, y]: Point): Panel {
  const away = ({ box }: Panel): number =>
    Math.hypot(Math.max(box.minX - x, 0, x - box.maxX), Math.max(box.minY - y, 0, y - box.maxY));
  return panels.reduce((best, panel) => (away(panel) < away(best) ? panel : best));
}
