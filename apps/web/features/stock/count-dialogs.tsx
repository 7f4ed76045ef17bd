'use client';
import { MAX_COPIES } from '@offcut/model';
import { useState } from 'react';
import { Dialog, FormActions } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import { useEdit } from '../saving/use-edit.ts';
import { onHandOf } from './describe.ts';
import { RECEIVE_STOCK, type StockItem, UPDATE_STOCK } from './operations.ts';
import { RollLengthField } from './roll-length-field.tsx';

interface Props {
  item: StockItem;
  onClose(): void;
}

export function CountDialog({ item, onClose }: Props) {
  const update = useEdit(UPDATE_STOCK);
  const [was] = useState(onHandOf(item));
  const [value, onChange] = useState(was);
  const name = item.kind === 'ROLL' ? 'lengthOnHand' : 'quantity';
  const field = { name, value, onChange, label: 'On the shelf', placeholder: 'Unlimited', min: 0 };
  const save = async ({ note }: Record<string, string>) =>
    (await update.run({ stockItemId: item.id, [name]: value, note, was: { [name]: was } })) && onClose();
  return (
    <Dialog title={`Count ${item.name}`} description="Count what is reserved too." onClose={onClose}>
      <Form action={update} onSubmit={save}>
        {item.kind === 'ROLL' ? (
          <RollLengthField {...field} />
        ) : (
          <NumberField integer max={MAX_COPIES} {...field} />
        )}
        <TextField label="Note" name="note" placeholder="Optional" />
        <FormActions submit="Save the count" busy={update.busy} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}

interface DeliveryProps extends Pick<Props, 'onClose'> {
  item: Pick<StockItem, 'id' | 'name' | 'kind' | 'quantity' | 'lengthOnHand'>;
  /** The amount to begin with: pieces, or millimetres of a roll. */
  suggested?: number;
}

export function DeliveryDialog({ item, suggested, onClose }: DeliveryProps) {
  const receive = useEdit(RECEIVE_STOCK);
  const [value, onChange] = useState(suggested ?? null);
  const name = item.kind === 'ROLL' ? 'length' : 'pieces';
  const field = { name, value, onChange, required: true, min: 1 };
  const save = async ({ note }: Record<string, string>) =>
    (await receive.run({ stockItemId: item.id, [name]: value, note })) && onClose();
  return (
    <Dialog
      title={`A delivery of ${item.name}`}
      description={onHandOf(item) === null && 'It is unlimited now, and is counted from this delivery on.'}
      onClose={onClose}
    >
      <Form action={receive} onSubmit={save}>
        {item.kind === 'ROLL' ? (
          <RollLengthField label="Length received" {...field} />
        ) : (
          <NumberField label="Pieces received" integer max={MAX_COPIES} {...field} />
        )}
        <TextField label="Note" name="note" placeholder="Such as the delivery note’s number" />
        <FormActions submit="Book the delivery" busy={receive.busy} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
