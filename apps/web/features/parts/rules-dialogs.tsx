'use client';
import { MAX_COPIES } from '@offcut/model';
import { useState } from 'react';
import { count } from '../../format/numbers.ts';
import { ConfirmDialog, Dialog, FormActions } from '../../ui/dialog.tsx';
import { Disclosure } from '../../ui/disclosure.tsx';
import { TextField } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import { useEdit } from '../saving/use-edit.ts';
import { useProject } from '../shell/project.tsx';
import { editsOf, useChanges } from './changes.ts';
import { LineFields } from './line-fields.tsx';
import { EDIT_PARTS, type Part, type Rules } from './operations.ts';
import { RulesFields } from './rules-fields.tsx';

interface Props {
  parts: readonly Part[];
  onClose(): void;
}

/** For one part, which can be renamed too, or for many. Unless `isOrder`, the fields of a line are folded away. */
export function RulesDialog({ parts, isOrder, onClose }: Props & { isOrder: boolean }) {
  const [rules, setRules] = useState<Rules>({});
  const [factor, setFactor] = useState<number | null>(null);
  const projectId = useProject().id;
  const update = useEdit(EDIT_PARTS);
  const apply = useChanges();
  const only = parts.length === 1 ? parts[0] : undefined;
  const largest = rules.quantity ?? Math.max(1, ...parts.map(({ quantity }) => quantity));
  const lineFields = <LineFields parts={parts} rules={rules} onChange={setRules} />;

  async function save({ name }: Record<string, string>): Promise<void> {
    const multiplied = (part: Part): Rules =>
      factor === null ? rules : { ...rules, quantity: factor * (rules.quantity ?? part.quantity) };
    const edits = only ? editsOf([{ part: only, rules: { ...rules, name: name.trim() } }]) : [];
    if (edits.length > 0 && !(await update.run({ projectId, edits }))) return;
    if (!only && (factor !== null || Object.keys(rules).length > 0))
      apply(parts.map((part) => ({ part, rules: multiplied(part) })));
    onClose();
  }

  return (
    <Dialog
      title={only ? 'Part settings' : `Edit ${count(parts.length, 'part')}`}
      description={only ? undefined : 'Only what you change here is applied.'}
      onClose={onClose}
    >
      <Form action={update} onSubmit={save} className="grid grid-cols-2 gap-4">
        {only && (
          <TextField className="col-span-2" label="Name" name="name" required defaultValue={only.name} />
        )}
        {isOrder && lineFields}
        <RulesFields parts={parts} rules={rules} onChange={setRules} />
        {!only && (
          <NumberField
            className="col-span-2"
            label="Multiply the quantities by"
            hint="For so many sets of these parts"
            placeholder="1"
            integer
            min={1}
            max={Math.floor(MAX_COPIES / largest)}
            value={factor}
            onChange={setFactor}
          />
        )}
        {!isOrder && (
          <Disclosure title="Material and customer" className="col-span-2">
            <div className="grid grid-cols-2 gap-4">{lineFields}</div>
          </Disclosure>
        )}
        <FormActions submit="Save" busy={update.busy} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}

export function DeleteDialog({ parts, onClose }: Props) {
  const apply = useChanges();
  return (
    <ConfirmDialog
      title={parts.length === 1 ? `Delete ${parts[0].name}?` : `Delete ${parts.length} parts?`}
      confirm="Delete"
      onConfirm={() => apply(parts.map((part) => ({ part, rules: { removed: true } })))}
      onClose={onClose}
    >
      To leave a part out of the next run only, set its quantity to 0.
    </ConfirmDialog>
  );
}
