'use client';
import { MAX_COPIES } from '@offcut/model';
import { useState } from 'react';
import { SelectField, TextField } from '../../ui/field.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import { MOST_PRIORITY } from './cells.ts';
import type { Part, Rules } from './operations.ts';
import { RULE_HINTS } from './parts-table.tsx';
import { parseAngles, TURNINGS, turningName } from './rotation.ts';

export interface RulesFieldsProps {
  parts: readonly Part[];
  /** Only what has been changed. */
  rules: Rules;
  onChange(rules: Rules): void;
}

export const MIXED = 'Mixed';
const LISTED = 'Listed angles';

/** The value that all the parts have, if they agree. */
export function common<Value>(parts: readonly Part[], read: (part: Part) => Value): Value | undefined {
  return parts.every((part) => read(part) === read(parts[0])) ? read(parts[0]) : undefined;
}

function RotationFields({ parts, rules, onChange }: RulesFieldsProps) {
  const present = common(parts, turningName);
  const [name, setName] = useState(present === undefined ? MIXED : TURNINGS.has(present) ? present : LISTED);
  const [angles, setAngles] = useState(parts[0].rotations.join(', ') || '0');
  function set(nextName: string, nextAngles: string): void {
    setName(nextName);
    setAngles(nextAngles);
    const rotations = parseAngles(nextAngles);
    onChange({ ...rules, ...(TURNINGS.get(nextName) ?? (rotations && { freeRotation: false, rotations })) });
  }
  const problem = parseAngles(angles) ? undefined : 'List angles from −360 to 360, such as 0, 45, 90.';
  return (
    <>
      <SelectField
        className={name === LISTED ? undefined : 'col-span-2'}
        label="Rotation"
        hint={RULE_HINTS.rotation}
        value={name}
        onChange={({ target }) => set(target.value, angles)}
      >
        {name === MIXED && <option>{MIXED}</option>}
        {[...TURNINGS.keys(), LISTED].map((each) => (
          <option key={each}>{each}</option>
        ))}
      </SelectField>
      {name === LISTED && (
        <TextField
          label="Angles"
          suffix="°"
          error={problem}
          ref={(input) => input?.setCustomValidity(problem ?? '')}
          value={angles}
          onChange={({ target }) => set(name, target.value)}
        />
      )}
    </>
  );
}

export function FlagField({
  parts,
  rules,
  onChange,
  rule,
  label,
}: RulesFieldsProps & { rule: 'mirror' | 'filler' | 'ignoresGrain'; label: string }) {
  const value = rules[rule] ?? common(parts, (part) => part[rule]);
  return (
    <SelectField
      label={label}
      hint={RULE_HINTS[rule]}
      value={value === undefined ? MIXED : value ? 'Yes' : 'No'}
      onChange={({ target }) => onChange({ ...rules, [rule]: target.value === 'Yes' })}
    >
      {value === undefined && <option>{MIXED}</option>}
      <option>No</option>
      <option>Yes</option>
    </SelectField>
  );
}

/** The rules of one part or of many. Where they differ, a field says so, and leaves them as they are. */
export function RulesFields(props: RulesFieldsProps) {
  const { parts, rules, onChange } = props;
  const number = (key: 'quantity' | 'tilt' | 'priority' | 'minQuality') => {
    const present = common(parts, (part) => part[key]);
    return {
      value: (key in rules ? rules[key] : present) ?? null,
      placeholder:
        present === undefined && !(key in rules) ? MIXED : key === 'minQuality' ? 'Best' : undefined,
      onChange(value: number | null) {
        const { [key]: _, ...others } = rules;
        onChange(value === null && key !== 'minQuality' ? others : { ...rules, [key]: value });
      },
    };
  };
  return (
    <>
      <NumberField label="Quantity" integer min={0} max={MAX_COPIES} {...number('quantity')} />
      <NumberField
        label="Tilt"
        suffix="°"
        hint="How far it may turn either side of its angles"
        min={0}
        max={180}
        {...number('tilt')}
      />
      <RotationFields {...props} />
      <FlagField {...props} rule="mirror" label="Mirror" />
      <FlagField {...props} rule="filler" label="Filler" />
      <NumberField
        label="Priority"
        hint={RULE_HINTS.priority}
        integer
        min={-MOST_PRIORITY}
        max={MOST_PRIORITY}
        {...number('priority')}
      />
      <NumberField label="Quality" hint={RULE_HINTS.quality} {...number('minQuality')} />
    </>
  );
}
