import { type CutPlan, planCuts } from '@offcut/formats';
import {
  buildLayout,
  type Fault,
  InputError,
  type Job,
  type Layout,
  type Measures,
  measureLayout,
  missingCopies,
  parseLayout,
  type Stock,
  settleFill,
  verifyLayout,
} from '@offcut/model';
import { type StockUse, stockUses } from '@offcut/planning';
import { remnantsOf } from '@offcut/solver';

export interface LayoutFigures extends Measures {
  /** Unplaced copies that are not fillers. */
  readonly missing: number;
  readonly uses: readonly StockUse[];
}

export function measure(job: Job, layout: Layout): LayoutFigures {
  return { ...measureLayout(job, layout), missing: missingCopies(job, layout), uses: stockUses(job, layout) };
}

/** Completes edited sheets to a layout and verifies it. Pins bind the solver, and not a person. */
export function checkEdit(
  { pinned: _, ...job }: Job,
  original: Layout,
  sheets: unknown,
): { layout: Layout; sent: Layout; faults: readonly Fault[] } {
  const parsed = parseLayout({ sheets, utilization: 0 }, 'The layout');
  const filled = parsed.sheets.filter(({ placements }) => placements.length > 0);
  if (filled.length === 0) throw new InputError('The layout places no part. Place at least one.');
  const reasons = new Map(original.unplaced.map(({ part, reason }) => [part, reason]));
  const reasonFor = ({ id }: { id: string }): string => reasons.get(id) ?? 'taken off by hand';
  const [layout, sent] = [filled, parsed.sheets].map((each) => buildLayout(job, each, reasonFor));
  // Faults number the sheets as they were sent, with the empty ones.
  return { layout, sent, faults: verifyLayout(job, layout).valid ? [] : verifyLayout(job, sent).faults };
}

export function cuttingOrder(
  job: Job,
  layout: Layout,
  sheet: number,
  commonLine: boolean,
): CutPlan | undefined {
  return layout.sheets[sheet] && planCuts(job, layout.sheets[sheet], { commonLine });
}

/** For each pattern, the remnants that one of its sheets leaves. */
export function leftovers(job: Job, layout: Layout, minSide?: number): Stock[][] {
  const settled = settleFill(job, layout);
  return layout.sheets.map((sheet) => remnantsOf(settled, { ...layout, sheets: [sheet] }, { minSide }));
}
