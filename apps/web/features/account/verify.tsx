'use client';
import { useState } from 'react';
import { graphql } from '../../api/generated/index.ts';
import { useAction } from '../../api/use-action.ts';
import { ButtonLink } from '../../ui/button.tsx';
import { Form } from '../../ui/form.tsx';
import { paths } from '../shell/paths.ts';
import { Greeting, SubmitButton } from './pieces.tsx';

const VERIFY = graphql(`
  mutation EmailVerify($input: EmailVerifyInput!) {
    emailVerify(input: $input) { email userErrors { code field message } }
  }
`);

/** It takes a click, because mail scanners open links. */
export function Verify({ token = '' }: { token?: string }) {
  const verify = useAction(VERIFY, { inline: true });
  const [email, setEmail] = useState<string | null>();
  if (email)
    return (
      <>
        <Greeting title="Your address is verified">{email} is confirmed as yours.</Greeting>
        <ButtonLink href={paths.app} variant="primary" size="lg">
          Go to your projects
        </ButtonLink>
      </>
    );
  return (
    <>
      <Greeting title="Verify your email address">Confirm that it was you who signed up.</Greeting>
      <Form action={verify} onSubmit={async () => setEmail((await verify.run({ token }))?.email)}>
        <SubmitButton busy={verify.busy}>Verify my address</SubmitButton>
      </Form>
      {verify.errors.some(({ code }) => code === 'WRONG_ACCOUNT') ? (
        <ButtonLink href={paths.signIn(`/verify?${new URLSearchParams({ token })}`)}>Sign in</ButtonLink>
      ) : (
        verify.errors.length > 0 && <ButtonLink href={paths.account}>Get a new link</ButtonLink>
      )}
    </>
  );
}
