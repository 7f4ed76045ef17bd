'use client';
import { type ClientSafeProvider, getProviders, signIn } from 'next-auth/react';
import { useEffect, useState } from 'react';
import { Field, Form } from './form.tsx';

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
const reasonFor = (code?: string | null): string =>
  REASONS.get(code ?? '') ?? 'Signing in failed. Try again.';

export async function signInWithPassword(
  email: string,
  password: string,
  callbackUrl = '/',
): Promise<string> {
  const result = await signIn('credentials', { email, password, callbackUrl, redirect: false });
  if (!result?.url || result.error) throw new Error(reasonFor(result?.error));
  location.assign(result.url);
  return 'Signed in.';
}

export function SignIn({ callbackUrl = '/', error }: { callbackUrl?: string; error?: string }) {
  const [providers, setProviders] = useState<ClientSafeProvider[]>([]);
  useEffect(() => {
    getProviders().then((all) =>
      setProviders(Object.values(all ?? {}).filter(({ type }) => type === 'oauth')),
    );
  }, []);
  return (
    <>
      <Form
        title="Sign in"
        button="Sign in"
        error={error && reasonFor(error)}
        onSubmit={({ email, password }) => signInWithPassword(email, password, callbackUrl)}
      >
        <Field label="Email" name="email" type="email" autoComplete="email" />
        <Field label="Password" name="password" type="password" autoComplete="current-password" />
      </Form>
      {providers.map(({ id, name }) => (
        <button
          key={id}
          type="button"
          className="rounded border p-2"
          onClick={() => signIn(id, { callbackUrl })}
        >
          Continue with {name}
        </button>
      ))}
      <a href="/sign-up">Create an account</a>
      <a href="/reset">Forgot your password?</a>
    </>
  );
}
