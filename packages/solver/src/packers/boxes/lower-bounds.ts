import { ROUNDING } from '@offcut/model/ranking';
import { Capacity } from './capacity.ts';
import { visitMixes } from './mixes.ts';
import type { Plan } from './plan.ts';
import type { Problem } from './problem.ts';

/** Lower bounds by area, which can show that a plan cannot be bettered. */
export class LowerBounds {
  private readonly capacities: readonly Capacity[];
  private readonly area: number;
  /** No sheet that holds everything is shorter. */
  private readonly longestKind: number;

  /** `first` is any plan. On a roll it caps the length that is worth considering. */
  constructor(
    private readonly problem: Problem,
    first: Plan,
  ) {
    const { bins, kinds, near } = problem;
    const longest = bins[0].length === Infinity ? first.lastLength + near : Infinity;
    this.capacities = bins.map((bin) => new Capacity(problem, bin, longest));
    this.area = kinds.reduce((sum, { count, area }) => sum + count * area, 0) * (1 - ROUNDING);
    this.longestKind = kinds.reduce(
      (most, { footprints }) => Math.max(most, Math.min(...footprints.map(({ length }) => length))),
      0,
    );
  }

  isBest(plan: Plan): boolean {
    const { capacities, area } = this;
    const { kinds, markerEnds, near } = this.problem;
    if (!plan.complete) {
      const room = capacities.reduce((sum, { bin, area }) => sum + (area > 0 ? bin.quantity * area : 0), 0);
      const placed = kinds[0].count - plan.missing[0] / kinds[0].partArea;
      return kinds.length === 1 && room < (placed + 0.5) * kinds[0].area;
    }
    const leavesNoShorter = (last: Capacity, lastArea: number, sheets: number): boolean =>
      Math.max(last.lengthFor(lastArea), sheets === 1 ? this.longestKind : 0) >= plan.lastLength - near;
    if (markerEnds !== undefined) return plan.loads.length === 1 && leavesNoShorter(capacities[0], area, 1);

    let proved = true;
    const supplies = capacities.map(({ bin, area }) => ({ bin, quantity: bin.quantity, holds: area }));
    const { finished } = visitMixes(
      supplies,
      { cost: plan.cost * (1 + ROUNDING), area },
      (counts, cost, holds) => {
        const sheets = counts.reduce((sum, count) => sum + count, 0);
        proved &&=
          cost >= plan.cost * (1 - ROUNDING) &&
          capacities.every(
            (last, at) => counts[at] === 0 || leavesNoShorter(last, area - holds + last.area, sheets),
          );
      },
    );
    return finished && proved;
  }
}
