'use client';
import { InputError } from '@offcut/model';
import { readThickness } from '@offcut/planning';
import { useEffect, useRef, useState } from 'react';
import { lengthText } from '../../format/length.ts';
import { useFormat } from '../../format/use-format.tsx';
import { TextField } from '../../ui/field.tsx';

interface Thickness {
  readonly text: string;
  setText(text: string): void;
  readonly value: number | null;
  readonly problem?: string;
}

/** A thickness as it is typed, and its millimetres. A gauge depends on the metal, so it follows the material's name. */
export function useThickness(material: string, stored: number | null = null): Thickness {
  const { unit, symbol } = useFormat();
  const [typed, setTyped] = useState<string>();
  const text = typed ?? (stored === null ? '' : lengthText(stored, unit));
  const field = { text, setText: setTyped };
  if (typed === undefined) return { ...field, value: stored };
  try {
    return { ...field, value: typed.trim() ? readThickness(typed, material, symbol) : null };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...field, value: null, problem: `“${typed.trim()}” ${error.message}` };
  }
}

export function ThicknessField({ text, setText, value, problem }: Thickness) {
  const format = useFormat();
  const input = useRef<HTMLInputElement>(null);
  const [isComplaining, setComplaining] = useState(false);
  useEffect(() => input.current?.setCustomValidity(problem ?? ''), [problem]);
  return (
    <TextField
      ref={input}
      label="Thickness"
      name="thickness"
      autoComplete="off"
      hint={
        value === null
          ? `Such as ${format.unit === 'MM' ? '3' : '0.25'}, 1/8" or 16 ga`
          : format.length(value)
      }
      error={isComplaining ? problem : undefined}
      value={text}
      onChange={({ target }) => setText(target.value)}
      onBlur={() => setComplaining(Boolean(problem))}
      onInvalid={() => setComplaining(true)}
    />
  );
}
