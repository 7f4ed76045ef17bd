'use client';
import { useState } from 'react';
import type { InvitationCreateMutation, Role } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { useAction } from '../../api/use-action.ts';
import { date } from '../../format/time.ts';
import { CopyField } from '../../ui/copy-field.tsx';
import { Dialog, DoneButton, FormActions } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { INVITATIONS } from './invitations.tsx';
import { RoleField } from './roles.tsx';

const INVITE = graphql(`
  mutation InvitationCreate($input: InvitationCreateInput!) {
    invitationCreate(input: $input) { url mailed invitation { id email expiresAt } userErrors { code field message } }
  }
`);

export function InviteDialog({ onClose }: { onClose(): void }) {
  const organizationId = useOrganization().id;
  const invite = useAction(INVITE, { inline: true, refetch: [INVITATIONS] });
  const [role, setRole] = useState<Role>('MEMBER');
  const [made, setMade] = useState<InvitationCreateMutation['invitationCreate']>();

  if (made?.url && made.invitation) {
    const { email, expiresAt } = made.invitation;
    const sent = made.mailed
      ? `This link was mailed to ${email}.`
      : `No mail was sent, so give this link to ${email} yourself.`;
    return (
      <Dialog
        key="made"
        title="The invitation is ready"
        description={`${sent} It works until ${date(expiresAt)}, and is shown only now.`}
        onClose={onClose}
      >
        <CopyField label="Invitation link" value={made.url} />
        <DoneButton onClick={onClose} />
      </Dialog>
    );
  }
  return (
    <Dialog title="Invite someone" onClose={onClose}>
      <Form
        action={invite}
        onSubmit={async ({ email }) => setMade(await invite.run({ organizationId, email, role }))}
      >
        <TextField label="Email" name="email" type="email" required autoComplete="off" />
        <RoleField value={role} onChange={setRole} />
        <FormActions submit="Invite" busy={invite.busy} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
