'use client';
import { useState } from 'react';
import { graphql } from '../../api/generated/index.ts';
import { useAction } from '../../api/use-action.ts';
import { TextField } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { Link } from '../../ui/link.tsx';
import { paths } from '../shell/paths.ts';
import { UnitField, unitIn } from '../shell/unit-field.tsx';
import { enter } from './login.ts';
import { EmailField, NewPasswordField, SubmitButton } from './pieces.tsx';
import { OtherProviders } from './providers.tsx';

const SIGN_UP = graphql(`
  mutation UserSignUp($input: UserSignUpInput!) {
    userSignUp(input: $input) { organizationId userErrors { code field message } }
  }
`);

interface Invited {
  readonly token: string;
  readonly email: string;
}

/** Makes an account with an organization of its own, or in the one that has invited it. */
export function SignUpForm({ invited }: { invited?: Invited }) {
  const signUp = useAction(SIGN_UP, { inline: true });
  const [isEntering, setEntering] = useState(false);
  const callbackUrl = invited ? `/invitation?${new URLSearchParams({ token: invited.token })}` : paths.app;

  async function submit(values: Record<string, string>): Promise<void> {
    const { name, email, password, organizationName } = values;
    const made = await signUp.run({
      name,
      email,
      password,
      organizationName,
      unit: unitIn(values),
      invitationToken: invited?.token,
    });
    if (!made?.organizationId) return;
    setEntering(true);
    const home = paths.projects(made.organizationId);
    // The account exists by now, so the way on is to sign in.
    if (await enter(email, password, home)) location.assign(paths.signIn(home));
  }

  return (
    <>
      <Form action={signUp} onSubmit={submit}>
        <TextField label="Your name" name="name" autoComplete="name" autoFocus />
        <EmailField defaultValue={invited?.email} readOnly={Boolean(invited)} />
        <NewPasswordField />
        {!invited && (
          <div className="grid grid-cols-[3fr_2fr] gap-3">
            <TextField
              label="Workshop"
              name="organizationName"
              autoComplete="organization"
              placeholder="Optional"
            />
            <UnitField />
          </div>
        )}
        <SubmitButton busy={signUp.busy || isEntering}>Create account</SubmitButton>
      </Form>
      <OtherProviders callbackUrl={callbackUrl} />
      <p className="text-muted">
        Already have an account?{' '}
        <Link href={paths.signIn(invited && callbackUrl)} className="link">
          Sign in
        </Link>
      </p>
    </>
  );
}
