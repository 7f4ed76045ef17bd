import type { Point } from '@offcut/geometry';
import {
  type Job,
  memoize,
  partOf,
  poseCurve,
  poseText,
  type Sheet,
  stockBounds,
  stockOf,
} from '@offcut/model';
import { commonLineTolerance, cutSharedEdgesOnce } from './common-line.ts';
import { outerCopies } from './copies.ts';
import type { Cut, CutPlan, CutText } from './cut.ts';
import { orderCuts } from './cut-order.ts';
import { arcPaths, partPaths } from './part-paths.ts';
import { chooseStarts } from './start-points.ts';
import { tabsOf } from './tabs.ts';

export interface CutPlanOptions {
  /** Cut edges that coincide once. */
  readonly commonLine?: boolean;
  /** Replace splines and ellipses by lines and arcs, within 0.005 mm. */
  readonly arcsOnly?: boolean;
}

/** A plan without its lengths, which cut files do not need and which are slow to measure on splines. */
export type Sequence = Pick<CutPlan, 'texts' | 'cuts' | 'travel' | 'commonLineSaved'>;

/** Several files are usually written from one layout, and they share its sequences. */
const knownSequences = memoize((_: Job) => memoize((_: Sheet) => new Map<string, Sequence>()));

export function sequenceCuts(job: Job, sheet: Sheet, options: CutPlanOptions = {}): Sequence {
  const commonLine = Boolean(options.commonLine) && job.spacing < commonLineTolerance(job);
  const arcsOnly = Boolean(options.arcsOnly) && job.parts.some((part) => arcPaths(part) !== partPaths(part));
  const known = knownSequences(job)(sheet);
  const key = `${commonLine} ${arcsOnly}`;
  const sequence = known.get(key) ?? makeSequence(job, sheet, { commonLine, arcsOnly });
  known.set(key, sequence);
  return sequence;
}

function makeSequence(job: Job, sheet: Sheet, options: CutPlanOptions): Sequence {
  const { minX, minY } = stockBounds(stockOf(job, sheet.stock));
  const origin: Point = [minX, minY];
  const outer = outerCopies(job, sheet, options.arcsOnly ? arcPaths : partPaths);
  const tolerance = commonLineTolerance(job);
  const shared = options.commonLine
    ? cutSharedEdgesOnce(
        orderCuts(outer, { origin, commonLineTolerance: tolerance }),
        placedTabs(job, sheet),
        tolerance,
      )
    : undefined;
  const saved = shared?.saved ?? 0;
  const { cuts, travel } = chooseStarts(
    shared && saved > 0 ? shared.cuts : orderCuts(outer, { origin }),
    origin,
  );
  return { texts: textsOf(job, sheet, cuts), cuts, travel, commonLineSaved: saved };
}

/** Each copy's holding tabs, as a cut that is never made. */
function placedTabs(job: Job, { placements }: Sheet): Cut[] {
  return placements.flatMap((pose, placement): Cut[] => {
    const curves = tabsOf(partOf(job, pose.part)).map((tab) => poseCurve(tab, pose));
    return curves.length > 0 ? [{ role: 'outline', closed: false, curves, placement, part: pose.part }] : [];
  });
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
