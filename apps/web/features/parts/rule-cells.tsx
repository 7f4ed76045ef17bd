'use client';
import { MAX_COPIES } from '@offcut/model';
import { classes } from '../../ui/classes.ts';
import { Checkbox, SelectField } from '../../ui/field.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import { type CellsProps, cellsOf, MOST_PRIORITY, WIDE } from './cells.ts';
import { TURNINGS, turningName } from './rotation.ts';

const OTHER = 'Other angles…';
const NUMBER = {
  onFocus: ({ target }: { target: HTMLInputElement }) => target.select(),
  className: 'ml-auto w-18 [&_input]:text-right',
};

export function QuantityCell(props: CellsProps) {
  const { part } = props;
  const { set, cell } = cellsOf(props);
  return (
    <td>
      <NumberField
        {...cell('Quantity', 'quantity')}
        {...NUMBER}
        required
        integer
        min={0}
        max={MAX_COPIES}
        value={part.quantity}
        onCommit={(quantity, was) => set({ quantity }, { quantity: was ?? 0 })}
      />
    </td>
  );
}

export function RuleCells(props: CellsProps) {
  const { part, onTask } = props;
  const { set, cell } = cellsOf(props);
  const turning = turningName(part);
  return (
    <>
      <td className={WIDE}>
        <SelectField
          {...cell('Rotation', 'freeRotation rotations')}
          className="w-40"
          value={turning}
          onChange={({ target }) =>
            target.value === OTHER ? onTask('settings', part) : set({ ...TURNINGS.get(target.value) })
          }
        >
          {[...new Set([...TURNINGS.keys(), turning, OTHER])].map((name) => (
            <option key={name}>{name}</option>
          ))}
        </SelectField>
      </td>
      <td className={classes(WIDE, 'text-center')}>
        <Checkbox
          {...cell('Mirroring', 'mirror')}
          className="p-1 align-middle"
          checked={part.mirror}
          onChange={({ target }) => set({ mirror: target.checked })}
        />
      </td>
      <td className={WIDE}>
        <NumberField
          {...cell('Priority', 'priority')}
          {...NUMBER}
          integer
          min={-MOST_PRIORITY}
          max={MOST_PRIORITY}
          value={part.priority}
          onCommit={(priority, was) => set({ priority: priority ?? 0 }, { priority: was ?? 0 })}
        />
      </td>
      <td className={classes(WIDE, 'text-center')}>
        <Checkbox
          {...cell('Filler use', 'filler')}
          className="p-1 align-middle"
          checked={part.filler}
          onChange={({ target }) => set({ filler: target.checked })}
        />
      </td>
      <td className={WIDE}>
        <NumberField
          {...cell('Quality', 'minQuality')}
          {...NUMBER}
          placeholder="Best"
          value={part.minQuality ?? null}
          onCommit={(minQuality, was) => set({ minQuality }, { minQuality: was })}
        />
      </td>
    </>
  );
}

export function PlainRuleCells({ part }: CellsProps) {
  return (
    <>
      <td className={WIDE}>{turningName(part)}</td>
      <td className={classes(WIDE, 'text-center')}>{part.mirror ? 'Yes' : 'No'}</td>
      <td className={classes(WIDE, 'num')}>{part.priority}</td>
      <td className={classes(WIDE, 'text-center')}>{part.filler ? 'Yes' : 'No'}</td>
      <td className={classes(WIDE, 'num')}>{part.minQuality ?? 'Best'}</td>
    </>
  );
}
