import { type Placement, type Sheet, type Stock, stockCost } from '@offcut/model';

/** A placement during the search. A pinned one never moves. */
export interface Planned extends Placement {
  readonly pinned?: true;
}

export interface PlannedSheet extends Sheet {
  readonly placements: readonly Planned[];
  /** The job's pins refer to this sheet, so it keeps its place and its stock. */
  readonly anchored?: true;
}

/** A layout in the making: single sheets, the anchored ones first and the one to keep short last. */
export type Plan = readonly PlannedSheet[];

export const emptySheet = (stock: string): PlannedSheet => ({ stock, repeat: 1, placements: [] });

export function expandRepeats(sheets: readonly Sheet[]): Plan {
  return sheets.flatMap((sheet) => Array.from({ length: sheet.repeat }, () => ({ ...sheet, repeat: 1 })));
}

export const copiesOn = (plan: Plan): number => plan.reduce((sum, sheet) => sum + sheet.placements.length, 0);

/** The parts on a sheet that may move. */
export function looseParts(sheet: PlannedSheet): string[] {
  return sheet.placements.filter(({ pinned }) => !pinned).map(({ part }) => part);
}

/** How many more sheets of a stock the plan may use. */
export function spareSheets(stock: Stock, plan: Plan): number {
  const endless = stock.kind === 'roll' && stock.maxLength === undefined;
  return (
    (endless ? 1 : (stock.quantity ?? Infinity)) - plan.filter((sheet) => sheet.stock === stock.id).length
  );
}

/** What one sheet of a stock costs. Markers on a roll all cost the same. */
export const sheetCost = (stock: Stock): number => (stock.kind === 'roll' ? 1 : stockCost(stock));

/** The plan as a layout's sheets: without the search's own marks, and with identical sheets as repeats. */
export function finishedSheets(plan: Plan): Sheet[] {
  const sheets = new Map<string | number, Sheet>();
  plan.forEach(({ stock, repeat, placements, anchored }, index) => {
    const bare = placements.map(({ pinned: _, ...placement }) => placement);
    const key = anchored || plan.length === 1 ? index : JSON.stringify([stock, bare]);
    const earlier = sheets.get(key)?.repeat ?? 0;
    sheets.delete(key); // so that the last sheet stays last
    sheets.set(key, { stock, repeat: repeat + earlier, placements: bare });
  });
  return [...sheets.values()];
}
