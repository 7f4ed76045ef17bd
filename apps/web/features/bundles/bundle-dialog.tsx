'use client';
import { sum, sumBy } from 'es-toolkit';
import { useState } from 'react';
import { count, decimal } from '../../format/numbers.ts';
import { Dialog, FormActions } from '../../ui/dialog.tsx';
import { Checkbox, TextField } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import { ShapePicture } from '../canvas/shape-picture.tsx';
import type { Part } from '../parts/operations.ts';
import { thumbnailOf } from '../parts/part-shape.ts';
import { useEdit } from '../saving/use-edit.ts';
import { useProject } from '../shell/project.tsx';
import { countIn, likelyCounts, likelyGarments, looseOf, quantityAfter } from './garments.ts';
import { type Bundle, inputOf, MOST_GARMENTS, SET_BUNDLE } from './operations.ts';

interface BundleDialogProps {
  /** Its pieces. */
  parts: readonly Part[];
  /** All that the project has. */
  bundles: readonly Bundle[];
  /** Those that were taken apart, latest first. */
  unbundled?: readonly Bundle[];
  /** The one to change. Without it a new one is made. */
  bundle?: Bundle;
  onClose(): void;
}

const totalText = (before: number, after: number): string =>
  `${decimal(after)} to cut, ${after === before ? 'as now' : `in place of ${decimal(before)}`}`;

export function BundleDialog({ parts, bundles, unbundled = [], bundle: live, onClose }: BundleDialogProps) {
  const projectId = useProject().id;
  const set = useEdit(SET_BUNDLE);
  // What a teammate changes while this is open is not this dialog's to put back.
  const [bundle] = useState(live);
  const [others] = useState(() => bundles.filter((other) => other !== live));
  const hasSamePieces = (other: Bundle): boolean =>
    other.pieces.length === parts.length && parts.every((part) => countIn(other, part));
  const [model] = useState(
    () =>
      bundle ??
      unbundled.find((other) => hasSamePieces(other) && bundles.every(({ name }) => name !== other.name)),
  );
  const [name, setName] = useState(model?.name ?? `Garment ${bundles.length + 1}`);
  const [quantity, setQuantity] = useState(
    model?.quantity ?? Math.min(MOST_GARMENTS, likelyGarments(parts, others)),
  );
  const [typed, setTyped] = useState<Record<string, number>>({});
  const likely = likelyCounts(parts, others, quantity);
  const counts = parts.map((part, index) => typed[part.id] ?? countIn(model, part) ?? likely[index]);
  const totals = parts.map((part, index) => quantityAfter(part, quantity * counts[index], others, bundle));
  const [before, after] = [sumBy(parts, (part) => part.quantity), sum(totals)];
  const loose = sum(
    looseOf(
      parts.map((part, index) => ({ ...part, quantity: totals[index] - quantity * counts[index] })),
      others,
    ),
  );
  const isTaken = !bundle && others.some((other) => other.name === name.trim());

  async function save(values: Record<string, string>): Promise<void> {
    const pieces = parts.map(({ id }, index) => ({ partId: id, count: counts[index] }));
    const was = bundle ? inputOf(bundle) : { isNew: true };
    if (
      !isTaken &&
      (await set.run({ projectId, name, quantity, sameDirection: 'sameDirection' in values, pieces, was }))
    )
      onClose();
  }

  return (
    <Dialog
      title={bundle ? `Edit ${bundle.name}` : 'Bundle into a garment'}
      description="Its pieces’ quantities cover the garments. Copies beyond that stay, as spares."
      onClose={onClose}
    >
      <Form action={set} onSubmit={save}>
        <div className="flex gap-4">
          {!bundle && (
            <TextField
              className="grow"
              label="Name"
              name="name"
              required
              error={isTaken ? 'Another garment has this name.' : undefined}
              value={name}
              onChange={({ target }) => setName(target.value)}
            />
          )}
          <NumberField
            className="w-28"
            label="Garments"
            name="quantity"
            required
            integer
            min={1}
            max={MOST_GARMENTS}
            value={quantity}
            onChange={(value) => setQuantity(value ?? 1)}
          />
        </div>
        <Checkbox
          label="All pieces of a garment lie the same way"
          hint="For cloth with a nap or a sheen"
          name="sameDirection"
          defaultChecked={model?.sameDirection}
        />
        <fieldset className="min-w-0">
          <legend className="eyebrow mb-2">Pieces in one garment</legend>
          {parts.map((part, index) => (
            <div key={part.id} className="flex items-center gap-3 border-t py-1.5">
              <ShapePicture shape={thumbnailOf(part)} className="h-9 w-12 shrink-0" />
              <span className="min-w-0 grow">
                <span className="block truncate">{part.name}</span>
                <span
                  className={`text-xs ${totals[index] === part.quantity ? 'text-muted' : 'font-medium text-warn'}`}
                >
                  {totalText(part.quantity, totals[index])}
                </span>
              </span>
              <NumberField
                className="w-18 shrink-0"
                label={`Count of ${part.name}`}
                hideLabel
                required
                integer
                min={1}
                value={counts[index]}
                onChange={(value) => setTyped({ ...typed, [part.id]: value ?? 1 })}
              />
            </div>
          ))}
        </fieldset>
        <p role="status" className="font-medium">
          {count(quantity, 'garment')} of {count(sum(counts), 'piece')}. In all, {totalText(before, after)}.
          {loose > 0 && ` Of these, ${count(loose, 'is a spare', 'are spares')} outside any garment.`}
        </p>
        <FormActions submit="Save" busy={set.busy} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
