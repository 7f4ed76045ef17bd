'use client';
import { useState } from 'react';
import { graphql } from '../../api/generated/index.ts';
import { useAction } from '../../api/use-action.ts';
import { Button } from '../../ui/button.tsx';
import { TextField } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { Setting } from '../../ui/setting.tsx';
import { toast } from '../../ui/toast.tsx';
import { useSession } from '../shell/service.tsx';
import { NewPasswordField } from './pieces.tsx';
import { REQUEST_RESET } from './reset.tsx';

const CHANGE = graphql(`
  mutation PasswordChange($input: PasswordChangeInput!) {
    passwordChange(input: $input) { userErrors { code field message } }
  }
`);

export function PasswordSetting() {
  const { email, hasPassword } = useSession().viewer;
  const [change, ask] = [useAction(CHANGE, { inline: true }), useAction(REQUEST_RESET)];
  // A new key empties the form.
  const [changes, setChanges] = useState(0);
  async function submit({ currentPassword, newPassword }: Record<string, string>): Promise<void> {
    if (!(await change.run({ currentPassword, newPassword }))) return;
    toast('Your password is changed.');
    setChanges(changes + 1);
  }

  if (!hasPassword)
    return (
      <Setting
        title="Password"
        description="You sign in through another provider, and have no password here."
      >
        <Button
          busy={ask.busy}
          onClick={async () => (await ask.run({ email })) && toast(`A link was sent to ${email}.`)}
        >
          Send a link to set one
        </Button>
      </Setting>
    );
  return (
    <Setting title="Password" description="Changing it signs you out everywhere else.">
      <Form key={changes} action={change} onSubmit={submit}>
        <input hidden readOnly autoComplete="username" value={email} />
        <TextField
          label="Current password"
          name="currentPassword"
          type="password"
          autoComplete="current-password"
          required
        />
        <NewPasswordField label="New password" name="newPassword" />
        <Button type="submit" busy={change.busy} className="self-start">
          Change password
        </Button>
      </Form>
    </Setting>
  );
}
