'use client';
import { useState } from 'react';
import { graphql } from '../../api/generated/index.ts';
import { useAction } from '../../api/use-action.ts';
import { Form } from '../../ui/form.tsx';
import { Link } from '../../ui/link.tsx';
import { Notice } from '../../ui/notice.tsx';
import { paths } from '../shell/paths.ts';
import { enter } from './login.ts';
import { EmailField, Greeting, NewPasswordField, SubmitButton } from './pieces.tsx';

export const REQUEST_RESET = graphql(`
  mutation PasswordResetRequest($input: PasswordResetRequestInput!) {
    passwordResetRequest(input: $input) { userErrors { code field message } }
  }
`);

const RESET = graphql(`
  mutation PasswordReset($input: PasswordResetInput!) {
    passwordReset(input: $input) { email userErrors { code field message } }
  }
`);

export function AskForReset({ sendsMail }: { sendsMail: boolean }) {
  const ask = useAction(REQUEST_RESET, { inline: true });
  const [sentTo, setSentTo] = useState<string>();
  return (
    <>
      <Greeting title="Reset your password">You get a link with which to choose a new one.</Greeting>
      {sentTo ? (
        <Notice tone="good">
          If {sentTo} has an account,{' '}
          {sendsMail
            ? 'a link is on its way.'
            : 'a link is now in the outbox folder of this server, which sends no mail. Ask its operator for it.'}
        </Notice>
      ) : (
        <Form action={ask} onSubmit={async ({ email }) => (await ask.run({ email })) && setSentTo(email)}>
          <EmailField autoFocus />
          <SubmitButton busy={ask.busy}>Send the link</SubmitButton>
        </Form>
      )}
      <Link href={paths.signIn()} className="link self-start">
        Back to sign in
      </Link>
    </>
  );
}

export function ChoosePassword({ token }: { token: string }) {
  const reset = useAction(RESET, { inline: true });
  const [isEntering, setEntering] = useState(false);
  async function submit({ password }: Record<string, string>): Promise<void> {
    const done = await reset.run({ token, password });
    if (!done?.email) return;
    setEntering(true);
    if (await enter(done.email, password, paths.app)) location.assign(paths.signIn());
  }
  return (
    <>
      <Greeting title="Choose a new password">This signs you out everywhere else.</Greeting>
      <Form action={reset} onSubmit={submit}>
        <NewPasswordField label="New password" />
        <SubmitButton busy={reset.busy || isEntering}>Save and sign in</SubmitButton>
      </Form>
      <Link href="/reset" className="link self-start">
        Ask for a new link
      </Link>
    </>
  );
}
