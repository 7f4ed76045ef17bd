import type { Job, Part, Placement, Stock } from '@offcut/model';
import type { Budget } from '../budget.ts';
import { effort } from './effort.ts';
import { PartLattices } from './part-lattices.ts';

const MOST_STEPS = 150_000;

/**
 * The most copies of a part, up to `count`, that its lattices put on one sheet, or their shortest run on a
 * roll. They are packed toward x = 0 and listed in order of their right-hand ends.
 */
export function latticeSheet(job: Job, part: Part, stock: Stock, count: number, budget: Budget): Placement[] {
  if (count < 1) return [];
  const work = effort(budget, 1, MOST_STEPS);
  const lattices = new PartLattices(job, { ...part, quantity: count }, work.portion(0.5));
  return lattices.block(stock, count, work).placements;
}
