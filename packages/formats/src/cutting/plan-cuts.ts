import type { Point } from '@offcut/geometry';
import {
  type Job,
  memoize,
  partOf,
  placedCounts,
  poseText,
  type Sheet,
  stockBounds,
  stockOf,
} from '@offcut/model';
import { commonLineTolerance, cutSharedEdgesOnce } from './common-line.ts';
import { outerCopies } from './copies.ts';
import type { Cut, CutPlan, CutText, Work } from './cut.ts';
import { orderCuts } from './cut-order.ts';
import { arcPaths, partPaths, partWork, totalWork } from './part-paths.ts';
import { chooseStarts } from './start-points.ts';

export interface CutPlanOptions {
  /** Cut edges that coincide once. */
  readonly commonLine?: boolean;
  /** Replace splines and ellipses by lines and arcs, within 0.005 mm. */
  readonly arcsOnly?: boolean;
}

/** Several files are usually written from one layout, and they share its plans. */
const knownPlans = memoize((_: Job) => memoize((_: Sheet) => new Map<string, CutPlan>()));

/** What the machine does on one sheet, in order. */
export function planCuts(job: Job, sheet: Sheet, options: CutPlanOptions = {}): CutPlan {
  const commonLine = Boolean(options.commonLine) && job.spacing < commonLineTolerance(job);
  const arcsOnly = Boolean(options.arcsOnly) && job.parts.some((part) => arcPaths(part) !== partPaths(part));
  const plans = knownPlans(job)(sheet);
  const key = `${commonLine} ${arcsOnly}`;
  const plan = plans.get(key) ?? makePlan(job, sheet, { commonLine, arcsOnly });
  plans.set(key, plan);
  return plan;
}

function makePlan(job: Job, sheet: Sheet, options: CutPlanOptions): CutPlan {
  const { minX, minY } = stockBounds(stockOf(job, sheet.stock));
  const origin: Point = [minX, minY];
  const rules = { origin, pathsOf: options.arcsOnly ? arcPaths : partPaths };
  const outer = outerCopies(job, sheet);
  const tolerance = commonLineTolerance(job);
  const shared = options.commonLine
    ? cutSharedEdgesOnce(orderCuts(outer, { ...rules, commonLineTolerance: tolerance }), tolerance)
    : undefined;
  const saved = shared?.saved ?? 0;
  const { cuts, travel } = chooseStarts(shared && saved > 0 ? shared.cuts : orderCuts(outer, rules), origin);
  const { cutLength, markLength } = separateWork(job, sheet);
  return {
    texts: textsOf(job, sheet, cuts),
    cuts,
    cutLength: cutLength - saved,
    markLength,
    travel,
    pierces: cuts.filter(({ role }) => role !== 'mark').length,
    commonLineSaved: saved,
  };
}

/** The work if every part is cut on its own. It takes no ordering to know. */
export function separateWork(job: Job, sheet: Sheet): Work {
  const counts = placedCounts([{ ...sheet, repeat: 1 }]);
  return totalWork([...counts].map(([id, count]) => [partWork(partOf(job, id)), count]));
}

function textsOf(job: Job, { placements }: Sheet, cuts: readonly Cut[]): CutText[] {
  // A part whose neighbours cut its whole outline may have no cut of its own.
  const order = new Set([...cuts.map(({ placement }) => placement), ...placements.keys()]);
  return [...order].flatMap((placement) => {
    const { id, source } = partOf(job, placements[placement].part);
    return (source?.texts ?? []).map((text) => ({
      ...poseText(text, placements[placement]),
      placement,
      part: id,
    }));
  });
}
