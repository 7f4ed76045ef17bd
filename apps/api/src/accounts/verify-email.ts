import type { User } from '@offcut/db';
import { Refusal } from '@offcut/runtime';
import type { Actor } from '../access/actor.ts';
import { throttle } from '../access/throttle.ts';
import type { Services } from '../services.ts';
import { mailToken, redeemToken } from './mailed-tokens.ts';

export async function sendVerification(services: Services, user: User): Promise<void> {
  if (user.emailVerifiedAt) return;
  await throttle(services, `verify ${user.id}`, 5, 60);
  await mailToken(services, user, 'VERIFY_EMAIL');
}

export async function verifyEmail(services: Services, actor: Actor, token: string): Promise<User> {
  // The link alone shows who reads the mail, and not that the same person chose the password.
  const { id } = await redeemToken(services, token, 'VERIFY_EMAIL', ({ id, email }) => {
    if (id === actor.user?.id) return;
    throw new Refusal(
      'WRONG_ACCOUNT',
      `Sign in as ${email} first. If it was not you who signed up, reset the password instead.`,
    );
  });
  return services.db.system.user.update({ where: { id }, data: { emailVerifiedAt: new Date() } });
}
