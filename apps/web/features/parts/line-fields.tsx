'use client';
import { TextField } from '../../ui/field.tsx';
import { MaterialPicker } from '../materials/material-picker.tsx';
import { DUE_LIMITS, LONGEST_TEXT } from './line-values.ts';
import { common, FlagField, MIXED, type RulesFieldsProps } from './rules-fields.tsx';

/** The material and the customer of one line or of many. Where they differ, they stay unless something is entered. */
export function LineFields(props: RulesFieldsProps) {
  const { parts, rules, onChange } = props;
  const text = (key: 'customer' | 'orderNumber' | 'due') => {
    const present = common(parts, (part) => part[key]);
    return {
      name: key,
      defaultValue: present ?? '',
      hint: present === undefined ? (rules[key] === null ? 'None will have one' : MIXED) : undefined,
      autoComplete: 'off',
      onChange: ({ target }: { target: HTMLInputElement }) =>
        onChange({ ...rules, [key]: target.value.trim() || null }),
    };
  };
  const { materialId = common(parts, (part) => part.materialId) } = rules;
  return (
    <>
      <MaterialPicker
        className="col-span-2"
        placeholder={MIXED}
        value={typeof materialId === 'number' ? String(materialId) : materialId}
        onChange={(id) => onChange({ ...rules, materialId: id })}
      />
      <TextField label="Customer" maxLength={LONGEST_TEXT} {...text('customer')} />
      <TextField label="Order number" maxLength={LONGEST_TEXT} {...text('orderNumber')} />
      <TextField label="Due date" type="date" {...DUE_LIMITS} {...text('due')} />
      <FlagField {...props} rule="ignoresGrain" label="Ignores the grain" />
    </>
  );
}
