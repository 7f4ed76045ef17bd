import { hashToken, newToken, type User } from '@offcut/db';
import { Refusal } from '@offcut/runtime';
import type { Services } from '../services.ts';

const PURPOSES = {
  VERIFY_EMAIL: {
    hours: 48,
    page: 'verify',
    subject: 'Verify your address for Offcut',
    aim: 'confirm that this address is yours',
  },
  RESET_PASSWORD: {
    hours: 2,
    page: 'reset',
    subject: 'Reset your Offcut password',
    aim: 'choose a new password',
  },
};

type Purpose = keyof typeof PURPOSES;

export async function mailToken({ db, mailer, url }: Services, user: User, purpose: Purpose): Promise<void> {
  const { hours, page, subject, aim } = PURPOSES[purpose];
  const token = newToken();
  const expiresAt = new Date(Date.now() + hours * 3_600_000);
  await db.system.token.create({ data: { hash: hashToken(token), purpose, userId: user.id, expiresAt } });
  const text = `Open this link within ${hours} hours to ${aim}:\n\n${url}/${page}?token=${token}\n\nIf you did not ask for this, do nothing.`;
  mailer.send({ to: user.email, subject, text });
}

const spent = (): Refusal =>
  new Refusal('INVALID_TOKEN', 'This link has been used or has expired. Ask for a new one.', 'token');

/** Uses the token up, unless `check` throws, and returns whose it was. */
export async function redeemToken(
  { db }: Services,
  token: string,
  purpose: Purpose,
  check?: (user: User) => void,
): Promise<User> {
  const where = { hash: hashToken(token), purpose, expiresAt: { gt: new Date() } };
  const found = await db.system.token.findFirst({ where, include: { user: true } });
  if (!found) throw spent();
  check?.(found.user);
  if ((await db.system.token.deleteMany({ where })).count === 0) throw spent();
  return found.user;
}
