import type { DrawingUnit } from '../../api/generated/graphql.ts';
import { SelectField } from '../../ui/field.tsx';
import { DRAWING_UNITS } from './units.ts';

interface UnitFieldProps {
  value: DrawingUnit | null;
  hint?: string;
  onChange(unit: DrawingUnit | null): void;
}

export function UnitField({ value, hint, onChange }: UnitFieldProps) {
  return (
    <SelectField
      label="Unit"
      hint={hint}
      value={value ?? ''}
      onChange={({ target }) => onChange((target.value as DrawingUnit) || null)}
    >
      <option value="">From the file</option>
      {Object.entries(DRAWING_UNITS).map(([unit, { name }]) => (
        <option key={unit} value={unit}>
          {name}
        </option>
      ))}
    </SelectField>
  );
}
