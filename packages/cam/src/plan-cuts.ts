import { type Job, partOf, placedCounts, type Sheet } from '@offcut/model';
import type { CutPlan, Work } from './cut.ts';
import { partWork, totalWork } from './part-paths.ts';
import { type CutPlanOptions, sequenceCuts } from './sequence.ts';

export type { CutPlanOptions };

/** The work if every part is cut on its own. It takes no ordering to know. */
export function separateWork(job: Job, sheet: Sheet): Work {
  const counts = placedCounts([{ ...sheet, repeat: 1 }]);
  return totalWork([...counts].map(([id, count]) => [partWork(partOf(job, id)), count]));
}

/** What the machine does on one sheet, in the order of the cut files. */
export function planCuts(job: Job, sheet: Sheet, options: CutPlanOptions = {}): CutPlan {
  const sequence = sequenceCuts(job, sheet, options);
  const { cutLength, markLength } = separateWork(job, sheet);
  return {
    ...sequence,
    cutLength: cutLength - sequence.commonLineSaved,
    markLength,
    pierces: sequence.cuts.filter(({ role }) => role !== 'mark').length,
  };
}
