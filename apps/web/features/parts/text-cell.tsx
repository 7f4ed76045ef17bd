'use client';
import { useRef, useState } from 'react';
import { TextField, type TextFieldProps } from '../../ui/field.tsx';
import { useLastCall } from '../../ui/use-leave-warning.ts';

interface TextCellProps extends Omit<TextFieldProps, 'value' | 'onChange' | 'ref'> {
  value: string | null;
  /** Called when an edit is ended, by Enter or by leaving the cell or the page. `was` is what it began from. */
  onCommit(value: string | null, was: string | null): void;
}

/** A text or a date in the table. An empty one is null. */
export function TextCell({ value, onCommit, ...field }: TextCellProps) {
  const input = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<string>();
  const [error, setError] = useState<string>();
  // One key can end an edit twice, by itself and by moving the focus.
  const edit = useRef<{ was: string | null }>(undefined);

  function end(): void {
    edit.current = undefined;
    setDraft(undefined);
    setError(undefined);
  }
  function commit(): void {
    // Half a date reads as none, and must not be saved as that.
    if (input.current?.validity.valid === false) setError('Enter a whole date.');
    else {
      if (edit.current && draft !== undefined) onCommit(draft.trim() || null, edit.current.was);
      end();
    }
  }
  useLastCall(draft !== undefined, commit);

  return (
    <TextField
      autoComplete="off"
      {...field}
      ref={input}
      error={error}
      title={value ?? undefined}
      value={draft ?? value ?? ''}
      onChange={({ target }) => {
        edit.current ??= { was: value };
        setDraft(target.value);
      }}
      onFocus={({ target }) => target.select()}
      onBlur={commit}
      onKeyDown={({ key }) => {
        if (key === 'Enter') commit();
        if (key === 'Escape') end();
      }}
    />
  );
}
