'use client';
import { MAX_COPIES } from '@offcut/model';
import { useState } from 'react';
import type { StockKind } from '../../api/generated/graphql.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Dialog, FormActions } from '../../ui/dialog.tsx';
import { Checkbox, TextField } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { LengthField, MoneyField, NumberField } from '../../ui/number-field.tsx';
import { MEASURES } from '../materials/describe.ts';
import { MaterialPicker } from '../materials/material-picker.tsx';
import { changesOf, useEdit } from '../saving/use-edit.ts';
import { useOrganization } from '../shell/organization.tsx';
import { documentOf, onHandOf } from './describe.ts';
import { CREATE_STOCK, type StockItem, UPDATE_STOCK } from './operations.ts';
import { RollLengthField } from './roll-length-field.tsx';
import { useLibrary } from './use-library.ts';

interface StockDialogProps {
  kind: StockKind;
  /** The item to change, or with `isCopy` the one to start from. */
  item?: StockItem;
  isCopy?: boolean;
  /** The project that is to choose it, if it is new. */
  projectId?: string;
  /** What a new one is made of, to begin with. */
  materialId?: string;
  onClose(): void;
}

const NOUNS = { SHEET: 'Sheet', ROLL: 'Roll', SHAPE: 'Piece' };
const SIDE = { min: 1, max: 1e6 };
const MOST_CENTS = 1e8;

export function StockDialog({ kind, item: live, isCopy, projectId, onClose, ...preset }: StockDialogProps) {
  // What a teammate changes while this is open is not this dialog's to put back.
  const [item] = useState(live);
  const format = useFormat();
  const organizationId = useOrganization().id;
  const create = useEdit(CREATE_STOCK);
  const update = useEdit(UPDATE_STOCK);
  const [typed, setNumbers] = useState({
    length: item?.length ?? null,
    width: item?.width ?? null,
    lengthOnHand: item?.lengthOnHand ?? null,
    quantity: item?.quantity,
    priceCents: item?.priceCents ?? null,
  });
  const [materialId, setMaterialId] = useState(item?.materialId ?? preset.materialId ?? null);
  const isCounted = useLibrary().data?.some(
    (other) => materialId && other.materialId === materialId && !other.isRemnant && onHandOf(other) !== null,
  );
  // An unlimited size beside counted ones would hide every shortage of the material.
  const { quantity = isCounted && kind !== 'ROLL' ? 1 : null } = typed;
  const numbers = { ...typed, quantity };
  const edited = isCopy ? undefined : item;
  const action = edited ? update : create;
  const field = (name: keyof typeof numbers) => ({
    name,
    value: numbers[name],
    onChange: (value: number | null) => setNumbers({ ...typed, [name]: value }),
  });
  const { length, width, ...details } = numbers;
  const isRoll = kind === 'ROLL';
  const measure = MEASURES[format.unit].LENGTH;
  const scaled = (cents: number | null, factor: number): number | null =>
    cents === null || !isRoll ? cents : Math.round(cents * factor);
  const size = width && (isRoll ? format.length(width) : length && format.size(length, width));
  const sizeName = [NOUNS[kind], size].filter(Boolean).join(' ');

  async function save(values: Record<string, string>): Promise<void> {
    const input = {
      name: values.name.trim() || sizeName,
      materialId,
      ...details,
      isRemnant: 'isRemnant' in values,
      ...(kind !== 'SHAPE' && { length, width }),
    };
    if (edited)
      return void (
        (await update.run({ stockItemId: edited.id, ...changesOf<Partial<typeof input>>(edited, input) })) &&
        onClose()
      );
    const stock = item && documentOf(item);
    const shape = stock?.kind === 'shape' && {
      outline: stock.outline,
      holes: stock.holes,
      zones: stock.zones.map(({ quality, outline }) => ({ quality, outline })),
    };
    if (await create.run({ organizationId, projectId, kind, ...input, ...shape })) onClose();
  }

  return (
    <Dialog title={edited ? `Edit ${edited.name}` : `Add a ${NOUNS[kind].toLowerCase()}`} onClose={onClose}>
      <Form action={action} onSubmit={save} className="grid grid-cols-2 gap-4">
        {kind === 'SHEET' && (
          <LengthField label="Length" hint="Along the grain" required {...SIDE} {...field('length')} />
        )}
        {kind !== 'SHAPE' && <LengthField label="Width" required {...SIDE} {...field('width')} />}
        {isRoll && (
          <LengthField label="Longest marker" placeholder="No limit" {...SIDE} {...field('length')} />
        )}
        <TextField
          className="col-span-2"
          label="Name"
          name="name"
          placeholder={sizeName}
          defaultValue={item && (isCopy ? `${item.name} copy` : item.name)}
        />
        <MaterialPicker
          className="col-span-2"
          name="materialId"
          value={materialId}
          onChange={setMaterialId}
        />
        <MoneyField
          label={isRoll ? `Price a ${measure.name}` : 'Price each'}
          name="priceCents"
          placeholder="Optional"
          hint={materialId ? 'Without one, its material gives it' : 'To show cost and savings'}
          max={MOST_CENTS}
          value={scaled(numbers.priceCents, measure.size)}
          onChange={(cents) => setNumbers({ ...typed, priceCents: scaled(cents, 1 / measure.size) })}
        />
        {isRoll && (
          <RollLengthField label="On the shelf" placeholder="Unlimited" {...field('lengthOnHand')} />
        )}
        <NumberField
          label={isRoll ? 'Markers at most' : 'On the shelf'}
          placeholder="Unlimited"
          integer
          min={0}
          max={MAX_COPIES}
          {...field('quantity')}
        />
        <Checkbox
          className="col-span-2"
          label="It is a remnant"
          name="isRemnant"
          defaultChecked={item?.isRemnant}
        />
        <FormActions submit={edited ? 'Save' : 'Add to the library'} busy={action.busy} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
