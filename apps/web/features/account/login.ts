import { signIn, signOut } from 'next-auth/react';
import { userErrorOf } from '../../api/errors.ts';
import { toast } from '../../ui/toast.tsx';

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

export function leave(callbackUrl: string): void {
  signOut({ callbackUrl }).catch((error) => toast.error(userErrorOf(error).message));
}
