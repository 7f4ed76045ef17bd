'use client';
import { MAX_COPIES } from '@offcut/model';
import { useState } from 'react';
import { useAction } from '../../api/use-action.ts';
import { count } from '../../format/numbers.ts';
import { ConfirmDialog, Dialog, FormActions } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import { useProject } from '../shell/project.tsx';
import { DELETE_PARTS, PARTS, type Part, type Rules, UPDATE_PART } from './operations.ts';
import { RulesFields } from './rules-fields.tsx';
import { useChanges } from './use-changes.ts';

interface Props {
  parts: readonly Part[];
  onClose(): void;
}

/** For one part, which can be renamed too, or for many. */
export function RulesDialog({ parts, onClose }: Props) {
  const [rules, setRules] = useState<Rules>({});
  const [factor, setFactor] = useState<number | null>(null);
  const update = useAction(UPDATE_PART, { inline: true });
  const apply = useChanges();
  const only = parts.length === 1 ? parts[0] : undefined;
  const largest = rules.quantity ?? Math.max(1, ...parts.map(({ quantity }) => quantity));

  async function save({ name }: Record<string, string>): Promise<void> {
    const multiplied = (part: Part): Rules =>
      factor === null ? rules : { ...rules, quantity: factor * (rules.quantity ?? part.quantity) };
    if (only && !(await update.run({ partId: only.id, name, ...rules }))) return;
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
        <FormActions submit="Save" busy={update.busy} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}

export function DeleteDialog({ parts, onClose }: Props) {
  const projectId = useProject().id;
  const removal = useAction(DELETE_PARTS, { refetch: [PARTS] });
  return (
    <ConfirmDialog
      title={parts.length === 1 ? `Delete ${parts[0].name}?` : `Delete ${parts.length} parts?`}
      confirm="Delete"
      onConfirm={() => removal.run({ projectId, partIds: parts.map(({ id }) => id) })}
      onClose={onClose}
    >
      This cannot be undone. To leave a part out of the next run only, set its quantity to 0.
    </ConfirmDialog>
  );
}
