'use client';
import { Download } from 'lucide-react';
import { graphql } from '../../api/generated/index.ts';
import { useAction } from '../../api/use-action.ts';
import { Button, ButtonLink } from '../../ui/button.tsx';
import { TextField } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { Setting } from '../../ui/setting.tsx';
import { toast } from '../../ui/toast.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { UnitField, unitIn } from '../shell/unit-field.tsx';
import { DeleteSetting, LeaveSetting } from './farewells.tsx';

const UPDATE = graphql(`
  mutation OrganizationUpdate($input: OrganizationUpdateInput!) {
    organizationUpdate(input: $input) { organization { id name unit } userErrors { code field message } }
  }
`);

export function GeneralSettings() {
  const { id, name, unit, viewerCanManageSettings, viewerCanExport, viewerCanDelete } = useOrganization();
  const update = useAction(UPDATE, { inline: true });
  async function save(values: Record<string, string>): Promise<void> {
    if (await update.run({ organizationId: id, name: values.name, unit: unitIn(values) }))
      toast('The settings are saved.');
  }
  return (
    <div className="card">
      <Setting
        title="Organization"
        description="The unit changes how lengths are shown and typed, for everybody. No part or stock changes its size."
      >
        <Form action={update} onSubmit={save}>
          <TextField
            label="Name"
            name="name"
            required
            defaultValue={name}
            disabled={!viewerCanManageSettings}
          />
          <UnitField defaultValue={unit} disabled={!viewerCanManageSettings} />
          {viewerCanManageSettings && (
            <Button type="submit" variant="primary" busy={update.busy} className="self-start">
              Save
            </Button>
          )}
        </Form>
      </Setting>
      {viewerCanExport && (
        <Setting
          title="Export"
          description="One ZIP with every drawing, part, job and layout, the stock, the team and the ledger."
        >
          <ButtonLink href={`/api/organizations/${id}/export`} download icon={Download}>
            Export everything
          </ButtonLink>
        </Setting>
      )}
      <LeaveSetting />
      {viewerCanDelete && <DeleteSetting />}
    </div>
  );
}
