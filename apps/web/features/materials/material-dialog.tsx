'use client';
import { usualDensity } from '@offcut/planning';
import { useState } from 'react';
import type { PriceBasis } from '../../api/generated/graphql.ts';
import { decimal } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Dialog, FormActions } from '../../ui/dialog.tsx';
import { Checkbox, SelectField, TextField } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { LengthField, NumberField } from '../../ui/number-field.tsx';
import { changesOf, useEdit } from '../saving/use-edit.ts';
import { useOrganization } from '../shell/organization.tsx';
import { MEASURES, materialText, type Named } from './describe.ts';
import { CREATE_MATERIAL, type Material, UPDATE_MATERIAL } from './operations.ts';
import { ScaledField } from './scaled-field.tsx';
import { SpellingsField } from './spellings-field.tsx';
import { ThicknessField, useThickness } from './thickness-field.tsx';

const BASES: readonly PriceBasis[] = ['SHEET', 'AREA', 'LENGTH', 'WEIGHT'];
const RATE = { min: 0, max: 1e9 };
const DISTANCE = { min: 0, max: 1e6, placeholder: 'The project’s' };

/** As the form holds them, and as the mutations take them. */
const valuesOf = (material?: Material) => ({
  name: material?.name ?? '',
  thickness: material?.thickness ?? null,
  spellings: (material?.spellings ?? []).map(({ name, thickness }): Named => ({ name, thickness })),
  grain: material?.grain ?? false,
  pricePer: material?.pricePer ?? null,
  priceCents: material?.priceCents ?? null,
  density: material?.density ?? null,
  scrapCents: material?.scrapCents ?? null,
  spacing: material?.spacing ?? null,
  margin: material?.margin ?? null,
  cutSpeed: material?.cutSpeed ?? null,
  pierceSeconds: material?.pierceSeconds ?? null,
});

type Values = ReturnType<typeof valuesOf>;
type Figure = Exclude<keyof Values, 'name' | 'spellings' | 'grain' | 'pricePer'>;

interface MaterialDialogProps {
  /** The one to change, or with `isCopy` the one to start from. */
  material?: Material;
  isCopy?: boolean;
  onClose(): void;
}

export function MaterialDialog({ material, isCopy, onClose }: MaterialDialogProps) {
  const format = useFormat();
  const organizationId = useOrganization().id;
  const [create, update] = [useEdit(CREATE_MATERIAL), useEdit(UPDATE_MATERIAL)];
  // What a teammate changes while this is open is not this dialog's to put back.
  const [before] = useState(() => valuesOf(material && isCopy ? { ...material, spellings: [] } : material));
  const [values, setValues] = useState(before);
  const thickness = useThickness(values.name, isCopy ? null : before.thickness);
  const edited = isCopy ? undefined : material;
  const action = edited ? update : create;
  const set = (change: Partial<Values>): void => setValues({ ...values, ...change });
  const field = (name: Figure) => ({
    name,
    value: values[name],
    onChange: (value: number | null) => set({ [name]: value }),
  });
  const measures = MEASURES[format.unit];
  const per = values.pricePer ?? 'SHEET';
  const usual = values.density === null ? usualDensity(values.name) : undefined;
  const needsWeight = (per === 'WEIGHT' && values.priceCents !== null) || values.scrapCents !== null;

  /** The amount in the field stays as it was typed. */
  function choosePer(pricePer: PriceBasis): void {
    const { priceCents } = values;
    set({ pricePer, priceCents: priceCents && (priceCents * measures[per].size) / measures[pricePer].size });
  }
  async function save(): Promise<void> {
    const input = {
      ...values,
      thickness: thickness.value,
      pricePer: values.priceCents === null ? null : per,
      spellings: values.spellings.filter((spelling) => spelling.name.trim() || spelling.thickness),
    };
    const saved = edited
      ? await update.run({ materialId: edited.id, ...changesOf(before, input) })
      : await create.run({ organizationId, ...input });
    if (saved) onClose();
  }

  return (
    <Dialog
      title={edited ? `Edit ${materialText(edited, format)}` : 'Add a material'}
      size="lg"
      onClose={onClose}
    >
      <Form action={action} onSubmit={save} className="grid grid-cols-2 gap-4 sm:grid-cols-4">
        <TextField
          label="Name"
          name="name"
          className="col-span-2"
          value={values.name}
          onChange={({ target }) => set({ name: target.value })}
        />
        <ThicknessField {...thickness} />
        <ScaledField
          label="Density"
          suffix={measures.density.name}
          size={measures.density.size}
          min={1}
          max={30_000}
          hint={
            usual ? (
              <button type="button" className="link" onClick={() => set({ density: usual })}>
                Use the usual {decimal(usual / measures.density.size)}
              </button>
            ) : (
              'For weights'
            )
          }
          {...field('density')}
        />
        <ScaledField
          label="Price"
          suffix={format.currency}
          size={100 / measures[per].size}
          hint="For stock without a price of its own"
          {...RATE}
          {...field('priceCents')}
        />
        <SelectField
          label="For each"
          hint={per === 'SHEET' ? 'The largest whole one' : undefined}
          value={per}
          onChange={({ target }) => choosePer(target.value as PriceBasis)}
        >
          {BASES.map((basis) => (
            <option key={basis} value={basis}>
              {measures[basis].name}
            </option>
          ))}
        </SelectField>
        <ScaledField
          label={`Scrap value a ${measures.WEIGHT.name}`}
          suffix={format.currency}
          size={100 / measures.WEIGHT.size}
          {...RATE}
          {...field('scrapCents')}
        />
        <Checkbox
          label="It has grain"
          hint="Parts turn only by half turns."
          className="pt-7"
          checked={values.grain}
          onChange={({ target }) => set({ grain: target.checked })}
        />
        {needsWeight && !(values.density && thickness.value) && (
          <p role="status" className="col-span-full text-warn text-xs">
            A price or a scrap value by weight counts only with a thickness and a density.
          </p>
        )}
        <LengthField label="Spacing" {...DISTANCE} {...field('spacing')} />
        <LengthField label="Margin" {...DISTANCE} {...field('margin')} />
        <ScaledField
          label="Cutting speed"
          suffix={measures.speed.name}
          size={measures.speed.size}
          min={1}
          max={1e6}
          {...field('cutSpeed')}
        />
        <NumberField label="Pierce time" suffix="s" min={0} max={3600} {...field('pierceSeconds')} />
        <SpellingsField value={values.spellings} onChange={(spellings) => set({ spellings })} />
        <FormActions submit={edited ? 'Save' : 'Add the material'} busy={action.busy} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
