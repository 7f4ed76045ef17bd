import { invalid } from '../input/checks.ts';
import { hashPassword } from '../logins/password.ts';
import type { Services } from '../services.ts';

const LENGTH = { least: 8, most: 1000 };

export const PASSWORD_RULE = `At least ${LENGTH.least} characters.`;

export function checkNewPassword(password: string, field: string): string {
  if (password.length >= LENGTH.least && password.length <= LENGTH.most) return password;
  throw invalid(field, `Choose a password of ${LENGTH.least} to ${LENGTH.most} characters.`);
}

/**
 * Ends every session and reset link of the user's, open subscriptions included, but for the session to keep.
 * With a `passwordHash`, it does nothing and says so unless that is still the user's.
 */
export async function replacePassword(
  { db, queue, settings }: Services,
  user: { id: string; passwordHash?: string | null },
  password: string,
  keptSession?: string,
): Promise<boolean> {
  const userId = user.id;
  const passwordHash = await hashPassword(password, settings.passwordCost);
  return db.system.$transaction(async (tx) => {
    const where = { id: userId, passwordHash: user.passwordHash };
    if ((await tx.user.updateMany({ where, data: { passwordHash } })).count === 0) return false;
    await tx.token.deleteMany({
      where: { userId, purpose: { not: 'VERIFY_EMAIL' }, hash: { not: keptSession } },
    });
    await queue.announceAccessChange({ userId }, tx);
    return true;
  });
}
