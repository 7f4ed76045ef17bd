import type { ComponentProps } from 'react';
import type { Unit } from '../../format/length.ts';
import { SelectField } from '../../ui/field.tsx';

export const unitIn = ({ unit }: Record<string, string>): Unit => (unit === 'INCH' ? 'INCH' : 'MM');

export function UnitField(props: Omit<ComponentProps<typeof SelectField>, 'label'>) {
  return (
    <SelectField label="Lengths in" name="unit" {...props}>
      <option value="MM">Millimetres</option>
      <option value="INCH">Inches</option>
    </SelectField>
  );
}
