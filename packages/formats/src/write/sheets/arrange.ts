import { type Box, boxLength, boxWidth, type Point, pointBounds } from '@offcut/geometry';
import type { Job, SourceText, Unit } from '@offcut/model';
import { textWidth } from '../text/text-width.ts';
import { captionOf, letterHeight, type SheetView } from './sheet-view.ts';

/** What goes into one cut file. */
export interface CutFile {
  readonly name: string;
  /** With layers and colours that set its marks apart from its cuts. */
  readonly job: Job;
  /** With the layers and colours of its drawings. */
  readonly drawnJob: Job;
  readonly views: readonly SheetView[];
  readonly unit: Unit;
  readonly commonLine: boolean;
  readonly labels: boolean;
  readonly sheetOutline: boolean;
}

/** The layers that hold no part of any part. Drawings are read without them. */
export const SHEET_LAYER = 'OFFCUT-SHEET';
export const LABEL_LAYER = 'OFFCUT-LABELS';

export interface Spot {
  readonly view: SheetView;
  /** From the sheet's coordinates to the file's. */
  readonly offset: Point;
  /** Above the sheet, in its coordinates. */
  readonly caption: SourceText;
}

export interface Arrangement {
  readonly spots: readonly Spot[];
  /** Around all sheets, and their captions if those are drawn. */
  readonly bounds: Box;
  readonly gap: number;
}

/** A file without sheets still needs a size. */
const BLANK: Arrangement = { spots: [], bounds: { minX: 0, minY: 0, maxX: 200, maxY: 40 }, gap: 5 };

/** Sheets in rows of `columns`, read like text. The first keeps its own coordinates. */
export function arrange({ views, sheetOutline }: CutFile, columns = views.length): Arrangement {
  if (views.length === 0) return BLANK;
  const letter = views.reduce((tallest, view) => Math.max(tallest, letterHeight(view)), 0);
  // Several sheets are seen from further away.
  const height = views.length > 1 ? 1.3 * letter : letter;
  const gap = 4 * letter;
  const spots: Spot[] = [];
  const corners: Point[] = [];
  let bottom = views[0].bounds.minY;
  for (let first = 0; first < views.length; first += columns) {
    const row = views.slice(first, first + columns);
    const rowHeight =
      row.reduce((most, { bounds }) => Math.max(most, boxWidth(bounds)), 0) +
      (sheetOutline ? 2.2 * height : 0);
    if (first > 0) bottom -= rowHeight + gap;
    let left = views[0].bounds.minX;
    for (const view of row) {
      const { minX, minY, maxY } = view.bounds;
      const text = captionOf(view);
      const caption: SourceText = { text, at: [minX, maxY + height], height, rotation: 0 };
      const right = left + Math.max(boxLength(view.bounds), sheetOutline ? height * textWidth(text) : 0);
      spots.push({ view, offset: [left - minX, bottom - minY], caption });
      corners.push([left, bottom], [right, bottom + rowHeight]);
      left = right + gap;
    }
  }
  return { spots, bounds: pointBounds(corners), gap };
}
