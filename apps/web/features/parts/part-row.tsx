'use client';
import { sortBy } from 'es-toolkit';
import { Copy, CopyPlus, FileSearch, PenLine, Rows3, SlidersHorizontal, Trash2 } from 'lucide-react';
import { memo } from 'react';
import { useFormat } from '../../format/use-format.tsx';
import { Badge } from '../../ui/badge.tsx';
import { classes } from '../../ui/classes.ts';
import { Checkbox } from '../../ui/field.tsx';
import { Menu, MenuItem, MenuSeparator } from '../../ui/menu.tsx';
import { ShapePicture } from '../canvas/shape-picture.tsx';
import { isMachined, roleText } from '../drawings/uses.ts';
import { useProject } from '../shell/project.tsx';
import type { CellsProps, PartTask, View } from './cells.ts';
import { LineCells, PlainLineCells } from './line-cells.tsx';
import { lineWords } from './line-values.ts';
import type { Part } from './operations.ts';
import { thumbnailOf } from './part-shape.ts';
import { turningName } from './rotation.ts';
import { PlainRuleCells, QuantityCell, RuleCells } from './rule-cells.tsx';

interface RowProps extends Omit<CellsProps, 'title'> {
  /** Its place in the table, from 0. */
  index: number;
  slot: number;
  view: View;
  canEdit: boolean;
  isChosen: boolean;
  /** Another line has its name. */
  hasNamesake: boolean;
  /** How far it has come, once any of it is nested. */
  progress: string | undefined;
  onChoose(part: Part, isRange: boolean): void;
}

const CELLS = {
  line: { Editable: LineCells, Plain: PlainLineCells },
  rules: { Editable: RuleCells, Plain: PlainRuleCells },
};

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
      {canEdit && item('repeat', CopyPlus, 'Order it again for another customer or material')}
      {canEdit && item('shape', PenLine, 'Edit the shape')}
      {canEdit && item('duplicate', Copy, 'Draw a part like this')}
      {part.drawingId && item('file', FileSearch, 'Open its file')}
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
  const { part, index, slot, view, canEdit, isChosen, hasNamesake, progress, materials, onChoose } = props;
  const format = useFormat();
  const line = lineWords(part, materials);
  const title = [part.name, ...(hasNamesake ? line : [])].join(', ');
  const Cells = canEdit ? CELLS[view].Editable : CELLS[view].Plain;
  const remarks = [
    part.tilt > 0 && `tilt ±${part.tilt}°`,
    part.ignoresGrain && 'ignores the grain',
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
            label={`Choose ${title}`}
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
            {line.length > 0 && (
              <p className={classes('wrap-anywhere font-normal text-xs', view === 'line' && 'lg:hidden')}>
                {line.join(' · ')}
              </p>
            )}
            {progress && <p className="font-normal text-xs">{progress}</p>}
            <p className="font-normal text-muted text-xs lg:hidden">{brief.filter(Boolean).join(' · ')}</p>
          </div>
        </div>
      </th>
      {canEdit ? (
        <QuantityCell {...props} title={title} />
      ) : (
        <td className="num font-medium">{part.quantity}</td>
      )}
      <Cells {...props} title={title} />
      <td className="pl-0">
        <Menu size="sm" label={`More for ${title}`}>
          <Tasks {...props} />
        </Menu>
      </td>
    </tr>
  );
});
