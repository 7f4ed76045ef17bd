'use client';

import type { Shape } from '@offcut/geometry';
import type { ReactNode } from 'react';
import type { Conflict } from '../../api/errors.ts';
import { count } from '../../format/numbers.ts';
import { type Format, useFormat } from '../../format/use-format.tsx';
import { capitalized } from '../../format/voice.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog, DialogActions } from '../../ui/dialog.tsx';
import { Table } from '../../ui/table.tsx';
import { ShapePicture } from '../canvas/shape-picture.tsx';
import { MaterialName } from '../parts/material-names.tsx';
import { turningName } from '../parts/rotation.ts';
import { type StrategyChoice, variantOf } from '../strategies/choice.ts';

const MOST_SHOWN = 50;

const LABELS: Record<string, string> = {
  rotations: 'Rotation',
  minQuality: 'Quality',
  materialId: 'Material',
  orderNumber: 'Order number',
  ignoresGrain: 'Ignores the grain',
  removed: 'In the project',
  priceCents: 'Price',
  isRemnant: 'Remnant',
  lengthOnHand: 'On the shelf',
  pricePer: 'Price for each',
  scrapCents: 'Scrap value a kg',
  cutSpeed: 'Cutting speed, in mm/min',
  pierceSeconds: 'Pierce time, in seconds',
  most: 'Use',
  seconds: 'Time, in seconds',
  fanOut: 'Workers',
  fill: 'Fill the stock',
  sameDirection: 'All the same way',
};

function shownValue(field: string, value: unknown, format: Format): ReactNode {
  if (field === 'most')
    return value === 0 ? 'Not chosen' : value === null ? 'As many as needed' : `At most ${value}`;
  if (value === null) return ['quantity', 'lengthOnHand'].includes(field) ? 'Unlimited' : 'None';
  if (field === 'removed') return value ? 'Deleted' : 'Kept, with your change';
  if (field === 'shape')
    return <ShapePicture shape={value as Shape} label="The shape" className="h-16 w-24" />;
  if (field.endsWith('Cents')) return format.money(Number(value));
  if (field === 'lengthOnHand') return format.longLength(Number(value));
  if (field === 'spellings')
    return (value as { name: string }[]).map(({ name }) => name).join(', ') || 'None';
  if (field === 'materialId') return <MaterialName id={String(value)} />;
  if (field === 'unit') return value === 'INCH' ? 'Inches' : 'Millimetres';
  if (field === 'stock') return (value as string[]).join(', ');
  if (field === 'pieces') return (value as { count: number }[]).map((piece) => piece.count).join(' + ');
  if (field === 'rotations')
    return turningName({
      freeRotation: value === 'free',
      rotations: value === 'free' ? [] : (value as number[]),
    });
  if (field === 'strategy')
    return [(value as StrategyChoice).strategy || 'The recommended one', variantOf(value as StrategyChoice)]
      .filter(Boolean)
      .join(', ');
  if (['length', 'width', 'thickness', 'spacing', 'margin'].includes(field))
    return format.length(Number(value));
  return typeof value === 'boolean' ? (value ? 'Yes' : 'No') : String(value);
}

interface ConflictDialogProps {
  conflicts: readonly Conflict[];
  onDecide(decision: 'keepMine' | 'keepTheirs'): void;
  onClose(): void;
}

export function ConflictDialog({ conflicts, onDecide, onClose }: ConflictDialogProps) {
  const format = useFormat();
  return (
    <Dialog
      title="This was changed meanwhile"
      description="Someone else, or another tab, saved another value first. The rest of your change is saved either way."
      size="lg"
      onClose={onClose}
    >
      <Table label="Conflicts" className="shrink-0">
        <thead>
          <tr>
            <th>What</th>
            <th>Yours</th>
            <th>Theirs</th>
          </tr>
        </thead>
        <tbody>
          {conflicts.slice(0, MOST_SHOWN).map(({ key, name, field, mine, theirs }) => (
            <tr key={key} className="wrap-anywhere">
              <th scope="row">
                {name}{' '}
                <span className="block font-normal text-muted text-xs">
                  {LABELS[field] ?? capitalized(field)}
                </span>
              </th>
              <td>{shownValue(field, mine, format)}</td>
              <td>{shownValue(field, theirs, format)}</td>
            </tr>
          ))}
        </tbody>
      </Table>
      {conflicts.length > MOST_SHOWN && (
        <p className="text-muted">And {count(conflicts.length - MOST_SHOWN, 'more', 'more')}.</p>
      )}
      <DialogActions>
        <Button onClick={() => onDecide('keepTheirs')}>Keep theirs</Button>
        <Button onClick={() => onDecide('keepMine')}>Keep mine</Button>
      </DialogActions>
    </Dialog>
  );
}
