'use client';
import { Field, Form } from './form.tsx';
import { mutate } from './request.ts';

export function Reset({ token }: { token?: string }) {
  if (!token) {
    const ask = (input: object) =>
      mutate('passwordResetRequest', input).then(
        () => 'If that address has an account, a link is on its way.',
      );
    return (
      <Form title="Reset your password" button="Send a link" onSubmit={ask}>
        <Field label="Email" name="email" type="email" autoComplete="email" />
      </Form>
    );
  }
  const reset = (input: object) =>
    mutate('passwordReset', { ...input, token }).then(() => 'Your password is changed.');
  return (
    <>
      <Form title="Choose a new password" button="Save" onSubmit={reset}>
        <Field
          label="New password"
          name="password"
          type="password"
          autoComplete="new-password"
          minLength={8}
        />
      </Form>
      <a href="/sign-in">Sign in</a>
    </>
  );
}
