import { type Job, type Placement, type Sheet, type Stock, stockCost, usedLength } from '@offcut/model';
import { supplyOf } from './supply.ts';

/** A placement during the search. A pinned one never moves. */
export interface Planned extends Placement {
  readonly pinned?: true;
  /** A pinned one that lies beyond a window of a marker, and so moves with the window's end. */
  readonly rides?: true;
}

export interface PlannedSheet extends Sheet {
  readonly placements: readonly Planned[];
  /** The job's pins refer to this sheet, so it keeps its place and its stock. */
  readonly anchored?: true;
}

/** A layout in the making: single sheets, the anchored ones first and the one to keep short last. */
export type Plan = readonly PlannedSheet[];

export interface Wanted {
  readonly part: string;
  readonly count: number;
}

/** The most copies that a job which fills its stock is given beyond its quantities. */
export const MOST_EXTRAS = 50_000;

export const emptySheet = (stock: string): PlannedSheet => ({ stock, repeat: 1, placements: [] });

export function expandRepeats(sheets: readonly Sheet[]): Plan {
  return sheets.flatMap((sheet) => Array.from({ length: sheet.repeat }, () => ({ ...sheet, repeat: 1 })));
}

export const copiesOn = (plan: Plan): number => plan.reduce((sum, sheet) => sum + sheet.placements.length, 0);

/** Without fillers. */
export const copiesWanted = ({ parts }: Job): number =>
  parts.reduce((sum, part) => sum + (part.filler ? 0 : part.quantity), 0);

/** The parts on a sheet that may move. */
export function looseParts(sheet: PlannedSheet): string[] {
  return sheet.placements.filter(({ pinned }) => !pinned).map(({ part }) => part);
}

/** How many more sheets of a stock the plan may use. */
export function spareSheets(stock: Stock, plan: Plan): number {
  return (
    supplyOf(stock) - plan.reduce((used, sheet) => used + (sheet.stock === stock.id ? sheet.repeat : 0), 0)
  );
}

/** What one sheet of a stock costs. Markers on a roll all cost the same. */
export const sheetCost = (stock: Stock): number => (stock.kind === 'roll' ? 1 : stockCost(stock));

/**
 * The plan as a layout's sheets, without the search's own marks. Sheets that hold the same parts become repeats of
 * the shortest of them, so that the machine needs fewer programs.
 */
export function finishedSheets(job: Job, plan: Plan): Sheet[] {
  const sheets = new Map<string | number, Sheet>();
  plan.forEach(({ stock, repeat, placements, anchored }, index) => {
    const sheet = { stock, repeat, placements: placements.map(({ pinned: _, ...placement }) => placement) };
    const alone = anchored || plan.length === 1;
    const key = alone ? index : JSON.stringify([stock, placements.map(({ part }) => part).sort()]);
    const twin = sheets.get(key);
    const shorter = twin && usedLength(job, twin) < usedLength(job, sheet) ? twin : sheet;
    sheets.delete(key); // so that the last sheet stays last
    sheets.set(key, { ...shorter, repeat: repeat + (twin?.repeat ?? 0) });
  });
  return [...sheets.values()];
}
