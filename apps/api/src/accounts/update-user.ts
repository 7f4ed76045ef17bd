import type { User } from '@offcut/db';
import { checkName, type Optional } from '../input/checks.ts';
import type { Services } from '../services.ts';

export function updateUser(
  { db }: Services,
  { id }: User,
  { name }: Optional<{ name: string }>,
): Promise<User> {
  return db.system.user.update({ where: { id }, data: { name: checkName(name) } });
}
