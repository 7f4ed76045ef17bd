import type { Job } from '@offcut/model';
import { sum } from '../../../problem/counts.ts';
import { Order } from './order.ts';

/** Up to here the ordinary search can still move every copy often. */
const SEARCHABLE_COPIES = 1000;

/** True where repeating a few patterns beats nesting every copy: many sheets' worth of few kinds of part. */
export function isLargeOrder(job: Job): boolean {
  if (job.fill || job.pinned?.length || job.bundles?.length) return false;
  const order = new Order(job);
  if (order.parts.length === 0 || order.supply.every((held) => held < 2)) return false;
  const [copies, kinds, sheets] = [sum(order.demand), order.parts.length, order.leastSheets];
  if (copies < 10 * kinds) return false;
  return copies > SEARCHABLE_COPIES ? sheets >= 2 : copies >= 100 && sheets >= Math.max(5, kinds);
}
