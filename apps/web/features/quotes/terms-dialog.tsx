import { useState } from 'react';
import type { QuoteTermsQuery } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { Dialog, FormActions } from '../../ui/dialog.tsx';
import { Checkbox, LinesField, TextField } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { MoneyField, NumberField } from '../../ui/number-field.tsx';
import { changesOf, useEdit } from '../saving/use-edit.ts';
import { useOrganization } from '../shell/organization.tsx';

const UPDATE = graphql(`
  mutation QuoteTermsUpdate($input: QuoteTermsUpdateInput!) { quoteTermsUpdate(input: $input) { userErrors { ...EditError } } }
`);

export type Terms = NonNullable<QuoteTermsQuery['organization']>['quoteTerms'];

export function TermsDialog({ terms, onClose }: { terms: Terms; onClose(): void }) {
  const organizationId = useOrganization().id;
  const update = useEdit(UPDATE);
  // What a teammate changes while this is open is not this dialog's to put back.
  const [before] = useState(terms);
  const [values, setValues] = useState(before);
  const set = (change: Partial<Terms>): void => setValues({ ...values, ...change });
  async function save({ quantities: typed }: Record<string, string>): Promise<void> {
    const quantities = (typed.match(/\d+/g) ?? []).map(Number);
    if (await update.run({ organizationId, ...changesOf(before, { ...values, quantities }) })) onClose();
  }
  const cents = (name: 'hourlyCents' | 'setupCents') => ({
    name,
    value: values[name],
    onChange: (value: number | null) => set({ [name]: value ?? 0 }),
  });
  const flag = (name: 'creditsRemnants' | 'creditsScrap') => ({
    checked: values[name],
    onChange: () => set({ [name]: !values[name] }),
  });
  const text = (name: 'address' | 'closing') => ({
    name,
    value: values[name],
    onChange: ({ target }: { target: { value: string } }) => set({ [name]: target.value }),
  });
  return (
    <Dialog title="Terms for quotes" description="They hold for all of your projects." onClose={onClose}>
      <Form action={update} onSubmit={save}>
        <div className="grid grid-cols-2 gap-3">
          <MoneyField
            label="Hourly rate"
            hint="Needs a cutting speed for each material"
            {...cents('hourlyCents')}
          />
          <MoneyField label="Set-up" hint="For each line" {...cents('setupCents')} />
          <NumberField
            name="markup"
            label="Mark-up"
            hint="On all costs"
            {...{ suffix: '%', min: 0, max: 10_000 }}
            value={100 * values.markup}
            onChange={(percent) => set({ markup: (percent ?? 0) / 100 })}
          />
          <TextField
            name="quantities"
            label="Other quantities"
            hint="Also priced, such as 10, 50"
            pattern="[ ,;]*([1-9]\d{0,5}([ ,;]+|$))*"
            defaultValue={before.quantities.join(', ')}
          />
        </div>
        <Checkbox label="Take off the remnants that are kept" {...flag('creditsRemnants')} />
        <Checkbox label="Take off what the scrap fetches" {...flag('creditsScrap')} />
        <LinesField label="Address" hint="Under your name on a customer's PDF" {...text('address')} />
        <LinesField
          label="Closing lines"
          hint="Such as how long a quote holds, and whether tax is included"
          {...text('closing')}
        />
        <FormActions submit="Save" busy={update.busy} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
