import type { Job } from '@offcut/model';
import { sum } from '../../../problem/counts.ts';
import type { Tuning } from '../../tuning.ts';
import { Order } from './order.ts';

/** True where repeating a few patterns beats nesting every copy: many sheets' worth of few kinds of part. */
export function isLargeOrder(job: Job, tuning: Tuning['patterns']): boolean {
  if (job.fill || job.pinned?.length || job.bundles?.length) return false;
  const { large } = tuning;
  const order = new Order(job, tuning);
  if (order.parts.length === 0 || order.supply.every((held) => held < 2)) return false;
  const [copies, kinds, sheets] = [sum(order.demand), order.parts.length, order.leastSheets];
  if (copies < large.copiesPerKind * kinds) return false;
  return copies > large.searchableCopies
    ? sheets >= 2
    : copies >= large.leastCopies && sheets >= Math.max(large.leastSheets, kinds);
}
