'use client';
import { useState } from 'react';
import { Dialog, FormActions } from '../../ui/dialog.tsx';
import { Form } from '../../ui/form.tsx';
import { toast } from '../../ui/toast.tsx';
import { useEdit } from '../saving/use-edit.ts';
import { CopiesField } from './copies-field.tsx';
import { LineFields } from './line-fields.tsx';
import { type Part, REPEAT_PART, type Rules } from './operations.ts';

/** Adds another line of the same part. */
export function RepeatDialog({ part, onClose }: { part: Part; onClose(): void }) {
  const [rules, setRules] = useState<Rules>({});
  const [quantity, setQuantity] = useState<number | null>(part.quantity || 1);
  const repeat = useEdit(REPEAT_PART);
  async function save(): Promise<void> {
    const payload = await repeat.run({ ...rules, partId: part.id, quantity });
    if (!payload) return;
    toast(`Added a line of ${payload.part?.name ?? part.name}`);
    onClose();
  }
  return (
    <Dialog
      title={`Order ${part.name} again`}
      description="The new line has the same shape and rules."
      onClose={onClose}
    >
      <Form action={repeat} onSubmit={save} className="grid grid-cols-2 gap-4">
        <LineFields parts={[part]} rules={rules} onChange={setRules} />
        <CopiesField value={quantity} onChange={setQuantity} />
        <FormActions submit="Add line" busy={repeat.busy} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
