'use client';
import { Field, Form } from './form.tsx';
import { mutate } from './request.ts';
import { signInWithPassword } from './sign-in.tsx';

export function SignUp({ invitation }: { invitation?: string }) {
  const signUp = async (values: Record<string, string>): Promise<string> => {
    await mutate('userSignUp', { ...values, invitationToken: invitation });
    return signInWithPassword(values.email, values.password);
  };
  return (
    <Form title="Create an account" button="Sign up" onSubmit={signUp}>
      <Field label="Name" name="name" autoComplete="name" />
      <Field label="Email" name="email" type="email" autoComplete="email" />
      <Field label="Password" name="password" type="password" autoComplete="new-password" minLength={8} />
    </Form>
  );
}
