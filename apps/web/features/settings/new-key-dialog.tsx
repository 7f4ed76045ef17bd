'use client';
import { useState } from 'react';
import type { Role } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { useAction } from '../../api/use-action.ts';
import { CopyField } from '../../ui/copy-field.tsx';
import { Dialog, DoneButton, FormActions } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { RoleField } from '../team/roles.tsx';

const CREATE = graphql(`
  mutation ApiKeyCreate($input: ApiKeyCreateInput!) {
    apiKeyCreate(input: $input) { secret userErrors { code field message } }
  }
`);

export function NewKeyDialog({ onClose }: { onClose(): void }) {
  const organizationId = useOrganization().id;
  const create = useAction(CREATE, { inline: true, refetch: ['ApiKeys'] });
  const [role, setRole] = useState<Role>('MEMBER');
  const [secret, setSecret] = useState<string | null>();

  if (secret)
    return (
      <Dialog
        key="made"
        title="Copy your key now"
        description="It is shown only this once. Send it in the Authorization header, after the word Bearer."
        onClose={onClose}
      >
        <CopyField label="API key" value={secret} />
        <CopyField label="Organization ID" value={organizationId} />
        <CopyField label="GraphQL address" value={`${location.origin}/graphql`} />
        <DoneButton onClick={onClose} />
      </Dialog>
    );
  return (
    <Dialog title="New API key" onClose={onClose}>
      <Form
        action={create}
        onSubmit={async ({ name }) => setSecret((await create.run({ organizationId, name, role }))?.secret)}
      >
        <TextField label="Name" name="name" required autoComplete="off" placeholder="Order system" />
        <RoleField value={role} onChange={setRole} highest="ADMIN" />
        <FormActions submit="Create key" busy={create.busy} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
