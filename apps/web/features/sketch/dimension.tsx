import type { ReactNode } from 'react';
import { LengthField } from '../../ui/number-field.tsx';

/** In millimetres. */
export const LEAST_LENGTH = 0.01;
const MOST_LENGTH = 1e6;

interface DimensionProps {
  label: string;
  value: number;
  min?: number;
  max?: number;
  onCommit(value: number): void;
}

/** A length of the sketch. It applies when the edit is ended, as one step to undo. */
export function Dimension({ onCommit, ...field }: DimensionProps) {
  return (
    <LengthField
      required
      min={-MOST_LENGTH}
      max={MOST_LENGTH}
      {...field}
      onCommit={(value) => value !== null && onCommit(value)}
    />
  );
}

/** A group of fields, two to a row. */
export function Fields({ title, children }: { title: string; children: ReactNode }) {
  return (
    <fieldset className="min-w-0">
      <legend className="eyebrow mb-2">{title}</legend>
      <div className="grid grid-cols-2 gap-x-2 gap-y-3">{children}</div>
    </fieldset>
  );
}
