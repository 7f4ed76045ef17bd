'use client';
import { useState } from 'react';
import { TextField } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { Link } from '../../ui/link.tsx';
import { Notice } from '../../ui/notice.tsx';
import { paths } from '../shell/paths.ts';
import { enter, reasonFor } from './login.ts';
import { EmailField, Greeting, SubmitButton } from './pieces.tsx';
import { OtherProviders } from './providers.tsx';

export function SignIn({
  callbackUrl = paths.app,
  error,
  isSignUpOpen,
}: {
  callbackUrl?: string;
  error?: string;
  isSignUpOpen: boolean;
}) {
  const [state, setState] = useState<{ problem?: string; isBusy?: boolean }>({
    problem: error && reasonFor(error),
  });
  async function submit({ email, password }: Record<string, string>): Promise<void> {
    setState({ isBusy: true });
    const problem = await enter(email, password, callbackUrl);
    if (problem) setState({ problem });
  }
  return (
    <>
      <Greeting title="Sign in">Welcome back to the workshop.</Greeting>
      <Form onSubmit={submit}>
        <EmailField autoFocus />
        <TextField
          label="Password"
          name="password"
          type="password"
          autoComplete="current-password"
          required
        />
        {state.problem && <Notice tone="bad">{state.problem}</Notice>}
        <SubmitButton busy={state.isBusy}>Sign in</SubmitButton>
      </Form>
      <OtherProviders callbackUrl={callbackUrl} />
      <p className="flex flex-wrap justify-between gap-2">
        <Link href="/reset" className="link">
          Forgot your password?
        </Link>
        {isSignUpOpen && (
          <Link href="/sign-up" className="link">
            Create an account
          </Link>
        )}
      </p>
    </>
  );
}
