'use client';
import { pick } from 'es-toolkit';
import { Download } from 'lucide-react';
import { useState } from 'react';
import { graphql } from '../../api/generated/index.ts';
import { Button, ButtonLink } from '../../ui/button.tsx';
import { TextField } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { Setting } from '../../ui/setting.tsx';
import { toast } from '../../ui/toast.tsx';
import { TermsButton, TermsText } from '../quotes/terms.tsx';
import { changesOf, useEdit } from '../saving/use-edit.ts';
import { type Organization, useOrganization } from '../shell/organization.tsx';
import { UnitField, unitIn } from '../shell/unit-field.tsx';
import { DeleteSetting, LeaveSetting } from './farewells.tsx';

const UPDATE = graphql(`
  mutation OrganizationUpdate($input: OrganizationUpdateInput!) {
    organizationUpdate(input: $input) { userErrors { ...EditError } }
  }
`);

type Values = Pick<Organization, 'name' | 'unit'>;

const UNTOUCHED = { now: {}, was: {} };

export function GeneralSettings() {
  const { id, name, unit, viewerCanManageSettings, viewerCanExport, viewerCanDelete } = useOrganization();
  const update = useEdit(UPDATE);
  // A field follows what is saved until it is edited.
  const [draft, setDraft] = useState<{ now: Partial<Values>; was: Partial<Values> }>(UNTOUCHED);
  const shown = { name, unit, ...draft.now };
  const set = (change: Partial<Values>): void =>
    setDraft({
      now: { ...draft.now, ...change },
      was: { ...pick({ name, unit }, Object.keys(change) as (keyof Values)[]), ...draft.was },
    });
  async function save(): Promise<void> {
    if (!(await update.run({ organizationId: id, ...changesOf(draft.was, draft.now) }))) return;
    setDraft(UNTOUCHED);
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
            value={shown.name}
            onChange={({ target }) => set({ name: target.value })}
            disabled={!viewerCanManageSettings}
          />
          <UnitField
            value={shown.unit}
            onChange={({ target }) => set({ unit: unitIn({ unit: target.value }) })}
            disabled={!viewerCanManageSettings}
          />
          {viewerCanManageSettings && (
            <Button type="submit" variant="primary" busy={update.busy} className="self-start">
              Save
            </Button>
          )}
        </Form>
      </Setting>
      <Setting title="Quotes" description={<TermsText />}>
        <TermsButton />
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
