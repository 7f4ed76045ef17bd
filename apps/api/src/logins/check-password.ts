import type { User } from '@offcut/db';
import { excuse, throttle } from '../access/throttle.ts';
import { oneLine } from '../input/checks.ts';
import type { Services } from '../services.ts';
import { passwordMatches } from './password.ts';

const MINUTES = 15;

/** The user, if the password is theirs. Attempts count before the hash is made, so parallel ones cannot slip by. */
export async function checkPassword(
  services: Services,
  address: string,
  password: string,
  ip: string,
): Promise<User | undefined> {
  const email = oneLine(address).toLowerCase();
  const user = await services.db.system.user.findUnique({ where: { email } });
  // With the hash in the subject, a new password starts a new count: a reset lets the owner of a besieged account in.
  const account = `${email} ${user?.passwordHash}`;
  const limits = new Map([
    [`sign-in ${ip}`, 100],
    [`sign-in ${ip} ${account}`, 10],
    [`sign-in ${account}`, 50],
  ]);
  for (const [subject, most] of limits) await throttle(services, subject, most, MINUTES);
  if (!(await passwordMatches(password, user?.passwordHash, services.settings.passwordCost)) || !user)
    return undefined;
  for (const subject of limits.keys()) await excuse(services, subject);
  return user;
}
