'use client';
import type { ComponentProps } from 'react';
import { NumberField } from '../../ui/number-field.tsx';

interface ScaledFieldProps extends Omit<ComponentProps<typeof NumberField>, 'size' | 'onCommit'> {
  /** How much of the stored value each 1 in the field is. `min` and `max` are as stored too. */
  size: number;
}

/** Shows a value in another measure than it is stored in. */
export function ScaledField({ size, value, min, max, onChange, ...field }: ScaledFieldProps) {
  return (
    <NumberField
      {...field}
      value={value && Number((value / size).toFixed(4))}
      min={min && min / size}
      max={max && max / size}
      onChange={(typed) => onChange?.(typed && Number((typed * size).toPrecision(12)))}
    />
  );
}
