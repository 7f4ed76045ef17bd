import { partWork, planCuts, separateWork, totalWork, type Work } from '@offcut/cam';
import { boxLength, boxWidth, ringBounds } from '@offcut/geometry';
import { type Layout, type Measures, measureLayout, netArea, type Part, placedCounts } from '@offcut/model';
import type { CutFile } from '../sheets/arrange.ts';
import type { SheetView } from '../sheets/sheet-view.ts';

/** All but `placed` are of one copy. */
export interface PartFigures extends Work {
  /** The part's place in the job, from 1. */
  readonly number: number;
  readonly part: Part;
  readonly placed: number;
  readonly length: number;
  readonly width: number;
  readonly area: number;
}

export interface SheetFigures extends SheetView {
  readonly work: Work;
}

/** What the reports say, in millimetres. The totals count a sheet as often as it is cut. */
export interface Figures {
  readonly totals: Measures & Work;
  readonly sheets: readonly SheetFigures[];
  readonly parts: readonly PartFigures[];
}

export const scrapArea = ({ stockArea, partArea }: Measures): number => Math.max(0, stockArea - partArea);

export function figuresOf({ job, views, commonLine }: CutFile, layout: Layout): Figures {
  const sheets = views.map((view) => ({
    ...view,
    work: commonLine ? planCuts(job, view.sheet, { commonLine }) : separateWork(job, view.sheet),
  }));
  const placed = placedCounts(layout.sheets);
  return {
    totals: {
      ...measureLayout(job, layout),
      ...totalWork(sheets.map(({ work, sheet }) => [work, sheet.repeat])),
    },
    sheets,
    parts: job.parts.map((part, index) => ({
      number: index + 1,
      part,
      placed: placed.get(part.id) ?? 0,
      length: boxLength(ringBounds(part.outline)),
      width: boxWidth(ringBounds(part.outline)),
      area: netArea(part),
      ...partWork(part),
    })),
  };
}

/** A stock without a cost is priced by its area for nesting, and that is no figure to report. */
export function isPriced({ sheets }: Figures): boolean {
  return sheets.length > 0 && sheets.every(({ stock }) => stock.kind !== 'roll' && stock.cost !== undefined);
}
