import { signIn, signOut } from 'next-auth/react';
import { userErrorOf } from '../../api/errors.ts';
import { toast } from '../../ui/toast.tsx';
import { paths } from '../shell/paths.ts';

const REASONS = new Map([
  ['CredentialsSignin', 'The email address or the password is wrong.'],
  ['TooManyAttempts', 'Too many attempts. Wait 15 minutes, or reset your password.'],
  ['EmailNotVerified', 'That provider has not verified your email address.'],
  [
    'AccountNotVerified',
    'An unverified account has this address. Verify it, or reset its password, and try again.',
  ],
  ['SignUpClosed', 'You need an invitation to use this service.'],
]);

export const reasonFor = (code?: string | null): string =>
  REASONS.get(code ?? '') ?? 'Signing in failed. Try again.';

/** Goes to `callbackUrl`, which next-auth keeps to this site, or returns why not. */
export async function enter(
  email: string,
  password: string,
  callbackUrl: string,
): Promise<string | undefined> {
  const result = await signIn('credentials', { email, password, callbackUrl, redirect: false }).catch(
    () => undefined,
  );
  if (!result?.url || result.error) return reasonFor(result?.error);
  location.assign(result.url);
  return undefined;
}

let isLeaving = false;

export function leave(callbackUrl: string): void {
  isLeaving = true;
  signOut({ callbackUrl }).catch((error) => {
    isLeaving = false;
    toast.error(userErrorOf(error).message);
  });
}

/** For a login that has ended, unless it is this page that is ending it. */
export function signInAgain(): void {
  if (!isLeaving) location.replace(paths.signIn(location.pathname + location.search));
}
