import type { Job } from '@offcut/model';
import { sum } from '../../../problem/counts.ts';
import type { Tuning } from '../../tuning.ts';
import { Order } from './order.ts';

/** True where a few patterns might beat nesting every copy: several sheets' worth of few kinds of part. */
export function suitsPatterns(job: Job, tuning: Tuning['patterns']): boolean {
  if (job.fill || job.pinned?.length) return false;
  const { copiesPerKind, leastCopies, leastSheets, sheetsPerKind } = tuning.suited;
  const order = new Order(job, tuning);
  if (order.parts.length === 0 || order.supply.every((held) => held < 2)) return false;
  const kinds = order.parts.length;
  return (
    sum(order.demand) >= Math.max(leastCopies, copiesPerKind * kinds) &&
    order.leastSheets >= Math.max(leastSheets, sheetsPerKind * kinds)
  );
}
