'use client';
import type { ComponentProps } from 'react';
import { useFormat } from '../../format/use-format.tsx';
import { MEASURES } from '../materials/describe.ts';
import { ScaledField } from '../materials/scaled-field.tsx';

/** Its values are millimetres, and it shows metres or yards. */
export function RollLengthField(props: Omit<ComponentProps<typeof ScaledField>, 'size'>) {
  const { name, size } = MEASURES[useFormat().unit].LENGTH;
  return <ScaledField suffix={`${name}s`} size={1000 * size} min={0} max={1e9} {...props} />;
}
