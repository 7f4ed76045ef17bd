'use client';
import { Form } from './form.tsx';
import { mutate } from './request.ts';

/** It takes a click, because mail scanners open links. */
export function Verify({ token = '' }: { token?: string }) {
  const verify = () => mutate('emailVerify', { token }).then(() => 'Your address is verified.');
  return <Form title="Verify your email address" button="Verify" onSubmit={verify} />;
}
