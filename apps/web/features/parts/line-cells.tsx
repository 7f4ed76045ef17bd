'use client';
import { classes } from '../../ui/classes.ts';
import { SelectField } from '../../ui/field.tsx';
import { type CellsProps, cellsOf, WIDE } from './cells.ts';
import { DUE_LIMITS, dueText, LONGEST_TEXT } from './line-values.ts';
import { TextCell } from './text-cell.tsx';

const OTHER = 'other';
const CLOSE = classes(WIDE, 'px-1.5');

export function LineCells(props: CellsProps) {
  const { part, materials, onTask } = props;
  const { set, cell } = cellsOf(props);
  const text = (name: string, key: 'customer' | 'orderNumber' | 'due') => ({
    ...cell(name, key),
    value: part[key],
    onCommit: (value: string | null, was: string | null) => set({ [key]: value }, { [key]: was }),
  });
  return (
    <>
      <td className={CLOSE}>
        <SelectField
          {...cell('Material', 'materialId')}
          className="w-44"
          title={materials.get(part.materialId ?? '')}
          value={part.materialId ?? ''}
          onChange={({ target }) =>
            target.value === OTHER ? onTask('settings', part) : set({ materialId: target.value || null })
          }
        >
          <option value="">No material</option>
          {part.materialId && !materials.has(part.materialId) && <option value={part.materialId}>…</option>}
          {[...materials].map(([id, label]) => (
            <option key={id} value={id}>
              {label}
            </option>
          ))}
          <option value={OTHER}>Another material…</option>
        </SelectField>
      </td>
      <td className={CLOSE}>
        <TextCell {...text('Customer', 'customer')} className="w-32" maxLength={LONGEST_TEXT} />
      </td>
      <td className={CLOSE}>
        <TextCell {...text('Order number', 'orderNumber')} className="w-22" maxLength={LONGEST_TEXT} />
      </td>
      <td className={CLOSE}>
        <TextCell {...text('Due date', 'due')} {...DUE_LIMITS} type="date" className="w-35" />
      </td>
    </>
  );
}

export function PlainLineCells({ part: { materialId, customer, orderNumber, due }, materials }: CellsProps) {
  const texts = {
    material: materials.get(materialId ?? ''),
    customer,
    orderNumber,
    due: due && dueText(due),
  };
  return Object.entries(texts).map(([key, text]) => (
    <td key={key} title={text ?? undefined} className={classes(CLOSE, 'max-w-44 truncate pr-4')}>
      {text}
    </td>
  ));
}
