'use client';
import { useRouter } from 'next/navigation';
import { graphql } from '../../api/generated/index.ts';
import { useAction } from '../../api/use-action.ts';
import { Dialog, FormActions } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { paths } from './paths.ts';
import { SESSION } from './signed-in.tsx';
import { UnitField, unitIn } from './unit-field.tsx';

const CREATE = graphql(`
  mutation OrganizationCreate($input: OrganizationCreateInput!) {
    organizationCreate(input: $input) { organization { id } userErrors { code field message } }
  }
`);

export function NewOrganizationDialog({ onClose }: { onClose(): void }) {
  const router = useRouter();
  const create = useAction(CREATE, { inline: true, refetch: [SESSION] });
  async function submit(values: Record<string, string>): Promise<void> {
    const made = await create.run({ name: values.name, unit: unitIn(values) });
    if (!made?.organization) return;
    router.push(paths.projects(made.organization.id));
    onClose();
  }
  return (
    <Dialog
      title="New organization"
      description="It has its own projects, stock, team and credit."
      onClose={onClose}
    >
      <Form action={create} onSubmit={submit}>
        <TextField label="Name" name="name" required autoComplete="organization" />
        <UnitField />
        <FormActions submit="Create organization" busy={create.busy} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
