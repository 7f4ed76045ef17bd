import { type Box, boxLength, boxPolygon, boxWidth, type Shape } from '@offcut/geometry';
import {
  type Job,
  type Layout,
  type Measures,
  measureLayout,
  type Sheet,
  type Stock,
  stockBounds,
  stockOf,
  type Unit,
  usedLength,
  type Zone,
} from '@offcut/model';
import { printable } from '../text/text-width.ts';
import { counted, figureIn, percent, shortened } from '../text/wording.ts';

/** One pattern of a layout, with what every output says about it. */
export interface SheetView {
  /** From 1. */
  readonly number: number;
  readonly sheet: Sheet;
  readonly stock: Stock;
  /** The stock that is used: a roll ends after the last part and the margin. */
  readonly shape: Shape;
  readonly zones: readonly Zone[];
  readonly bounds: Box;
  /** Of one sheet, however often it is cut. */
  readonly measures: Measures;
  /** Such as `Sheet 2 of 3`. */
  readonly title: string;
  /** Such as `plate, 3000 x 1500 mm`. */
  readonly stockName: string;
}

/** `place` is that of the first sheet, where they are part of a larger layout. */
export function sheetViews(
  job: Job,
  layout: Layout,
  unit: Unit,
  place = { number: 1, count: layout.sheets.length },
): SheetView[] {
  return layout.sheets.map((sheet, index) => {
    const stock = stockOf(job, sheet.stock);
    const bounds = { ...stockBounds(stock), ...(stock.kind === 'roll' && { maxX: usedLength(job, sheet) }) };
    const size = `${figureIn(unit, boxLength(bounds))} x ${figureIn(unit, boxWidth(bounds))} ${unit}`;
    // The command line names a sheet by its size in millimetres, which need not be said twice.
    const isSize =
      stock.id === [boxLength(bounds), boxWidth(bounds)].map((side) => figureIn('mm', side)).join('x');
    return {
      number: place.number + index,
      sheet,
      stock,
      shape: stock.kind === 'shape' ? stock : { outline: boxPolygon(bounds), holes: [] },
      zones: stock.kind === 'shape' ? stock.zones : [],
      bounds,
      measures: measureLayout(job, { sheets: [{ ...sheet, repeat: 1 }], unplaced: [] }),
      title: `${stock.kind === 'roll' ? 'Marker' : 'Sheet'} ${place.number + index} of ${place.count}`,
      stockName: isSize ? size : `${shortened(printable(stock.id), 40)}, ${size}`,
    };
  });
}

/** Its own words are ASCII, which every plotter and controller can show. */
export function captionOf({ title, stockName, sheet, measures }: SheetView): string {
  const use = `${counted(measures.placed, 'part')}, ${percent(measures.utilization)} used`;
  return `${title} | cut ${sheet.repeat}x | ${stockName} | ${use}`;
}

/** The height of a capital letter that reads well when the whole sheet is in view. */
export function letterHeight({ bounds }: SheetView): number {
  const [length, width] = [boxLength(bounds), boxWidth(bounds)];
  return Math.min(Math.max(length, width) / 90, width / 16);
}

/** A line that shows when the whole sheet is in view, and that does not clog small parts. */
export function strokeWidth(view: SheetView): number {
  const { partArea, placed } = view.measures;
  return Math.min(letterHeight(view) / 18, placed > 0 ? Math.sqrt(partArea / placed) / 50 : Infinity);
}
