import { invalid } from '../graphql/checks.ts';
import { hashPassword } from '../logins/password.ts';
import type { Services } from '../services.ts';

const LENGTH = { least: 8, most: 1000 };

export const PASSWORD_RULE = `At least ${LENGTH.least} characters.`;

export function checkNewPassword(password: string, field: string): string {
  if (password.length >= LENGTH.least && password.length <= LENGTH.most) return password;
  throw invalid(field, `Choose a password of ${LENGTH.least} to ${LENGTH.most} characters.`);
}

/** Ends every session and reset link of the user's, open subscriptions included, but for the session to keep. */
export async function replacePassword(
  { db, queue }: Services,
  userId: string,
  password: string,
  keptSession?: string,
): Promise<void> {
  const passwordHash = await hashPassword(password);
  await db.system.$transaction([
    db.system.user.update({ where: { id: userId }, data: { passwordHash } }),
    db.system.token.deleteMany({
      where: { userId, purpose: { not: 'VERIFY_EMAIL' }, hash: { not: keptSession } },
    }),
  ]);
  await queue.announceAccessChange({ userId });
}
