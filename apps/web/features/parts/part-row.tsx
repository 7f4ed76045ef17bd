'use client';
import { MAX_COPIES } from '@offcut/model';
import { sortBy } from 'es-toolkit';
import { Copy, FileSearch, PenLine, Rows3, SlidersHorizontal, Trash2 } from 'lucide-react';
import { memo } from 'react';
import { useFormat } from '../../format/use-format.tsx';
import { Badge } from '../../ui/badge.tsx';
import { classes } from '../../ui/classes.ts';
import { Checkbox, SelectField } from '../../ui/field.tsx';
import { Menu, MenuItem, MenuSeparator } from '../../ui/menu.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import { ShapePicture } from '../canvas/shape-picture.tsx';
import { isMachined, roleText } from '../drawings/uses.ts';
import { useProject } from '../shell/project.tsx';
import type { ApplyChanges } from './changes.ts';
import type { Part, Rules } from './operations.ts';
import { thumbnailOf } from './part-shape.ts';
import { TURNINGS, turningName } from './rotation.ts';

export type PartTask = 'settings' | 'shape' | 'duplicate' | 'file' | 'delete';

export const MOST_PRIORITY = 1e6;
/** On a narrow screen these columns are in the part's settings instead. */
export const WIDE = 'max-lg:hidden';
const OTHER = 'Other angles…';

interface RowProps {
  part: Part;
  /** Its place in the table, from 0. */
  index: number;
  slot: number;
  canEdit: boolean;
  isChosen: boolean;
  apply: ApplyChanges;
  onChoose(part: Part, isRange: boolean): void;
  onTask(task: PartTask, part: Part): void;
}

function RuleCells({ part, apply, onTask }: RowProps) {
  /** `seen` is what a cell held when the typing began, which a teammate may have changed since. */
  const set = (rules: Rules, seen?: Partial<Part>): void => apply([{ part: { ...part, ...seen }, rules }]);
  const cell = (name: string, column: string) => ({
    label: `${name} of ${part.name}`,
    hideLabel: true,
    'data-column': column,
  });
  const number = {
    onFocus: ({ target }: { target: HTMLInputElement }) => target.select(),
    className: 'ml-auto w-18 [&_input]:text-right',
  };
  const turning = turningName(part);
  return (
    <>
      <td>
        <NumberField
          {...cell('Quantity', 'quantity')}
          {...number}
          required
          integer
          min={0}
          max={MAX_COPIES}
          value={part.quantity}
          onCommit={(quantity, was) => set({ quantity }, { quantity: was ?? 0 })}
        />
      </td>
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
          {...number}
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
          {...number}
          placeholder="Best"
          value={part.minQuality ?? null}
          onCommit={(minQuality, was) => set({ minQuality }, { minQuality: was })}
        />
      </td>
    </>
  );
}

function PlainCells({ part }: RowProps) {
  return (
    <>
      <td className="num font-medium">{part.quantity}</td>
      <td className={WIDE}>{turningName(part)}</td>
      <td className={classes(WIDE, 'text-center')}>{part.mirror ? 'Yes' : 'No'}</td>
      <td className={classes(WIDE, 'num')}>{part.priority}</td>
      <td className={classes(WIDE, 'text-center')}>{part.filler ? 'Yes' : 'No'}</td>
      <td className={classes(WIDE, 'num')}>{part.minQuality ?? 'Best'}</td>
    </>
  );
}

function Tasks({ part, canEdit, onTask }: RowProps) {
  const { paths } = useProject();
  const item = (task: PartTask, icon: typeof Copy, text: string) => (
    <MenuItem icon={icon} danger={task === 'delete'} onSelect={() => onTask(task, part)}>
      {text}
    </MenuItem>
  );
  return (
    <>
      {canEdit && item('settings', SlidersHorizontal, 'Name and settings')}
      {canEdit && item('shape', PenLine, 'Edit the shape')}
      {canEdit && item('duplicate', Copy, 'Draw a part like this')}
      {part.drawing && item('file', FileSearch, 'Open its file')}
      <MenuItem icon={Rows3} href={`${paths.blank}?part=${part.id}`}>
        Blank strip
      </MenuItem>
      {canEdit && <MenuSeparator />}
      {canEdit && item('delete', Trash2, 'Delete')}
    </>
  );
}

/** An edit redraws only its own row. */
export const PartRow = memo((props: RowProps) => {
  const { part, index, slot, canEdit, isChosen, onChoose } = props;
  const format = useFormat();
  const remarks = [
    part.tilt > 0 && `tilt ±${part.tilt}°`,
    part.reshaped && 'shape edited',
    ...sortBy(part.operations, [(each) => Number(!isMachined(each))]).map(({ operation, depth }) =>
      roleText(operation, depth, format.length).toLowerCase(),
    ),
  ];
  const caption = [format.size(part.length, part.width), ...remarks].filter(Boolean).join(' · ');
  const brief = [
    turningName(part),
    part.mirror && 'mirror',
    part.filler && 'filler',
    part.priority !== 0 && `priority ${part.priority}`,
    part.minQuality !== null && `quality ${part.minQuality}`,
  ];
  return (
    <tr
      aria-rowindex={index + 2}
      className={classes(
        '*:py-1.5 max-sm:*:px-1.5 [&_:is(input,select)]:scroll-my-28',
        isChosen && 'bg-accent-soft/60',
      )}
    >
      {canEdit && (
        <td className="pr-0">
          <Checkbox
            label={`Choose ${part.name}`}
            hideLabel
            data-column="chosen"
            className="p-1 align-middle"
            checked={isChosen}
            onChange={({ nativeEvent }) =>
              onChoose(part, nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)
            }
          />
        </td>
      )}
      <th scope="row" className="w-full max-w-0">
        <div className="flex items-center gap-2 sm:gap-3">
          <ShapePicture
            shape={thumbnailOf(part)}
            slot={slot}
            className={classes(
              'size-12 shrink-0 rounded-md bg-sunken p-1 sm:w-18',
              part.quantity === 0 && 'opacity-40',
            )}
          />
          <div className="min-w-0">
            <p className="flex items-center gap-2">
              <span className="truncate" title={part.name}>
                {part.name}
              </span>
              {part.quantity === 0 && <Badge>Left out</Badge>}
              {part.isUnsaved && (
                <span
                  role="img"
                  aria-label="Not saved yet"
                  title="Not saved yet"
                  className="size-2 shrink-0 rounded-full bg-warn"
                />
              )}
            </p>
            <p className="line-clamp-2 font-normal text-muted text-xs leading-3.5" title={caption}>
              {caption}
            </p>
            <p className="font-normal text-muted text-xs lg:hidden">{brief.filter(Boolean).join(' · ')}</p>
          </div>
        </div>
      </th>
      {canEdit ? <RuleCells {...props} /> : <PlainCells {...props} />}
      <td className="pl-0">
        <Menu size="sm" label={`More for ${part.name}`}>
          <Tasks {...props} />
        </Menu>
      </td>
    </tr>
  );
});
