// The best-fit packer as a way to pack sheets, quickly or as thoroughly as a budget allows.
import { BestFit, type Effort } from '../../packers/best-fit/best-fit.ts';
import { copiesWanted } from '../../problem/plan.ts';
import type { Budget } from '../../run/budget.ts';
import type { Context } from '../kernel/world.ts';
import type { PackSheet } from './pack-sheet.ts';

function packerOf({ catalog: { job }, random, tuning }: Context, rows: number): BestFit {
  // A row more to each part costs the same for all, and very many copies cannot afford it.
  const { manyCopies, leastRows } = tuning.bestFit;
  const share = Math.min(1, Math.sqrt(manyCopies / copiesWanted(job)));
  return new BestFit(job, Math.max(leastRows, rows * share), random);
}

function packWith(packer: BestFit, effort: Effort): PackSheet {
  return (_, sheet, wants, { upTo } = {}) => {
    const added = packer.pack(sheet, wants, effort, upTo);
    return added.length > 0 ? { ...sheet, placements: [...sheet.placements, ...added] } : sheet;
  };
}

export function fitWith(context: Context, { rows, tries }: { rows: number; tries: number }): PackSheet {
  return packWith(packerOf(context, rows), { tries: () => tries, spend: context.spend });
}

/** Thrown when a paced packing has run too far past its budget to be of use. */
export class TooLate extends Error {}

/** Looks at as many kinds for each pocket as lets it finish just as the budget ends. */
export function fitWithin(context: Context, budget: Budget): PackSheet {
  const { thorough, leastTries, mostTries, paceEvery, mostOverrun } = context.tuning.bestFit;
  const copies = copiesWanted(context.catalog.job);
  let [tries, placed, lastProgress] = [thorough.tries, 0, Number.NaN];
  const every = Math.max(8, Math.ceil(paceEvery * copies));
  const pace = (): void => {
    const { progress } = budget;
    if (
      budget.stopped ||
      (progress >= 1 && placed < (1 - mostOverrun) * copies && copies > context.tuning.start.fewCopies)
    )
      throw new TooLate();
    const affordable = ((1 - progress) * every) / Math.max(every, copies - placed);
    const change = Math.max(0.5, Math.min(2, affordable / (progress - lastProgress) || 1));
    tries = progress >= 1 ? leastTries : Math.max(leastTries, Math.min(mostTries, tries * change));
    lastProgress = progress;
  };
  return packWith(packerOf(context, thorough.rows), {
    tries: () => tries,
    spend(steps, isPlaced) {
      budget.spend(steps);
      if (isPlaced && ++placed % every === 0) pace();
    },
  });
}
