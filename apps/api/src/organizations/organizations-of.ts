import type { Context } from '../access/context.ts';
import type { Rows } from '../access/rows.ts';

export function organizationsOf(context: Context): Promise<Rows['organization'][]> {
  context.requireLogin();
  const where = { id: { in: [...context.actor.roles.keys()] } };
  return context.services.db.system.organization.findMany({ where, orderBy: { id: 'asc' } });
}
