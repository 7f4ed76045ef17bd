'use client';
import { Plus, X } from 'lucide-react';
import { useFormat } from '../../format/use-format.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { TextField } from '../../ui/field.tsx';
import type { Named } from './describe.ts';

interface SpellingsFieldProps {
  value: readonly Named[];
  onChange(spellings: Named[]): void;
}

/** One that a merge brought keeps the thickness that it had. */
export function SpellingsField({ value, onChange }: SpellingsFieldProps) {
  const format = useFormat();
  return (
    <fieldset className="col-span-full flex min-w-0 flex-col items-start gap-2">
      <legend className="mb-1.5 font-medium text-[0.8125rem]">Other spellings</legend>
      {value.map((spelling, at) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a spelling has nothing else that stays as it is typed
        <div key={at} className="flex w-full gap-1">
          <TextField
            label={`Spelling ${at + 1}`}
            hideLabel
            className="grow"
            autoFocus={!spelling.name && spelling.thickness === null}
            suffix={spelling.thickness === null ? undefined : format.length(spelling.thickness)}
            value={spelling.name}
            onChange={({ target }) => onChange(value.with(at, { ...spelling, name: target.value }))}
          />
          <IconButton
            label={`Remove spelling ${at + 1}`}
            icon={X}
            onClick={() => onChange(value.toSpliced(at, 1))}
          />
        </div>
      ))}
      <Button size="sm" icon={Plus} onClick={() => onChange([...value, { name: '', thickness: null }])}>
        Add a spelling
      </Button>
    </fieldset>
  );
}
