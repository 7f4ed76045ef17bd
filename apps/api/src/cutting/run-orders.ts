import type { PlacedNest } from '@offcut/formats';
import { sortBy } from 'es-toolkit/array/sortBy';
import type { Tenant } from '../access/tenant.ts';

/**
 * A project's customers' orders, by which each has the same letter on every sheet and paper of every run. They go by
 * their oldest lines, the removed ones too, so that no line that comes or goes moves the letters of printed labels.
 */
export async function ordersOf({ load, db }: Tenant, projectId: string): Promise<PlacedNest['orders']> {
  const groups = await load.grouped('orders of lines', 'projectId', projectId, async (ids) => {
    const where = { projectId: { in: ids } };
    return await db.part.groupBy({ by: ['projectId', 'customer', 'orderNumber'], where, _min: { id: true } });
  });
  return sortBy(groups, [({ _min }) => _min.id]).map(({ customer, orderNumber }, rank) => ({
    customer: customer ?? undefined,
    order: orderNumber ?? undefined,
    rank,
  }));
}
