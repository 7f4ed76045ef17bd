'use client';
import { type ComponentProps, useState } from 'react';
import { createPortal } from 'react-dom';
import { useFormat } from '../../format/use-format.tsx';
import { Dialog, FormActions } from '../../ui/dialog.tsx';
import { SelectField, TextField } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { useEdit } from '../saving/use-edit.ts';
import { useOrganization } from '../shell/organization.tsx';
import { idOfName, materialText } from './describe.ts';
import { CREATE_MATERIAL } from './operations.ts';
import { ThicknessField, useThickness } from './thickness-field.tsx';
import { useMaterials } from './use-materials.ts';

/** Takes a name and a thickness, and gives the material of those, which is made if there is none. */
function NewMaterialDialog({ onNamed, onClose }: { onNamed(id: string): void; onClose(): void }) {
  const organizationId = useOrganization().id;
  const { replica } = useMaterials();
  const create = useEdit(CREATE_MATERIAL);
  const [name, setName] = useState('');
  const thickness = useThickness(name);
  async function save(): Promise<void> {
    const named = { name, thickness: thickness.value };
    const find = (): string | undefined => idOfName(replica.get().data ?? [], named);
    if (!find()) await create.run({ organizationId, ...named });
    const id = find();
    if (id) onNamed(id);
  }
  return (
    <Dialog
      title="New material"
      description="Its price and the rest are on the Materials page."
      onClose={onClose}
    >
      <Form action={create} onSubmit={save} className="grid grid-cols-2 gap-4">
        <TextField label="Name" name="name" value={name} onChange={({ target }) => setName(target.value)} />
        <ThicknessField {...thickness} />
        <FormActions submit="Use this material" busy={create.busy} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}

interface MaterialPickerProps
  extends Omit<ComponentProps<typeof SelectField>, 'value' | 'onChange' | 'label'> {
  label?: string;
  /** A material's id, or null for none. Undefined shows `placeholder`, as for parts that differ. */
  value: string | null | undefined;
  placeholder?: string;
  onChange(materialId: string | null): unknown;
}

const NEW = 'new';
const UNSET = 'unset';

/** Chooses one of the organization's materials, or none, or a new one. */
export function MaterialPicker({
  label = 'Material',
  value,
  placeholder = 'Choose…',
  onChange,
  ...select
}: MaterialPickerProps) {
  const format = useFormat();
  const materials = useMaterials().data ?? [];
  const [isNaming, setNaming] = useState(false);
  const isListed = value === null || materials.some(({ id }) => id === value);
  function named(id: string): void {
    setNaming(false);
    onChange(id);
  }
  return (
    <>
      <SelectField
        label={label}
        {...select}
        value={isListed ? (value ?? '') : UNSET}
        onChange={({ target }) => (target.value === NEW ? setNaming(true) : onChange(target.value || null))}
      >
        {!isListed && (
          <option value={UNSET} disabled>
            {value ? '…' : placeholder}
          </option>
        )}
        <option value="">No material</option>
        {materials.map((material) => (
          <option key={material.id} value={material.id}>
            {materialText(material, format)}
          </option>
        ))}
        <option value={NEW}>New material…</option>
      </SelectField>
      {/* A form cannot stand in the form that the picker may be in. */}
      {isNaming &&
        createPortal(<NewMaterialDialog onNamed={named} onClose={() => setNaming(false)} />, document.body)}
    </>
  );
}
