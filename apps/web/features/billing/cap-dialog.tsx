'use client';
import { useState } from 'react';
import { graphql } from '../../api/generated/index.ts';
import { useAction } from '../../api/use-action.ts';
import { Dialog, FormActions } from '../../ui/dialog.tsx';
import { Form } from '../../ui/form.tsx';
import { MoneyField } from '../../ui/number-field.tsx';
import { useOrganization } from '../shell/organization.tsx';

const SET_CAP = graphql(`
  mutation SpendingCapSet($input: SpendingCapSetInput!) {
    spendingCapSet(input: $input) { organization { id monthlyCapCents } userErrors { code field message } }
  }
`);

export function CapDialog({ capCents, onClose }: { capCents: number | null; onClose(): void }) {
  const organizationId = useOrganization().id;
  const save = useAction(SET_CAP, { inline: true });
  const [monthlyCapCents, setCents] = useState(capCents);
  return (
    <Dialog
      title="Monthly cap"
      description="A run is refused if its price would take the month's spending over the cap."
      onClose={onClose}
    >
      <Form
        action={save}
        onSubmit={async () => (await save.run({ organizationId, monthlyCapCents })) && onClose()}
      >
        <MoneyField
          label="Most to spend in a month"
          name="monthlyCapCents"
          hint="Leave it empty for no cap."
          value={monthlyCapCents}
          onChange={setCents}
        />
        <FormActions submit="Save" busy={save.busy} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
