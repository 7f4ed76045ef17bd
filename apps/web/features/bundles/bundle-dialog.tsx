'use client';
import { useState } from 'react';
import { useAction } from '../../api/use-action.ts';
import { Dialog, FormActions } from '../../ui/dialog.tsx';
import { Checkbox, TextField } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import { ShapePicture } from '../canvas/shape-picture.tsx';
import { PARTS, type Part } from '../parts/operations.ts';
import { shapeOfPart } from '../parts/part-shape.ts';
import { useProject } from '../shell/project.tsx';
import { type Bundle, MOST_GARMENTS, SET_BUNDLE } from './operations.ts';

interface BundleDialogProps {
  /** Its pieces. */
  parts: readonly Part[];
  /** All that the project has. */
  bundles: readonly Bundle[];
  /** The one to change. Without it a new one is made. */
  bundle?: Bundle;
  onClose(): void;
}

export function BundleDialog({ parts, bundles, bundle, onClose }: BundleDialogProps) {
  const projectId = useProject().id;
  const set = useAction(SET_BUNDLE, { refetch: [PARTS], inline: true });
  const [name, setName] = useState(bundle?.name ?? `Garment ${bundles.length + 1}`);
  const [quantity, setQuantity] = useState(bundle?.quantity ?? 1);
  const [counts, setCounts] = useState(() =>
    parts.map(({ id, quantity: copies }) => {
      const pieceIn = ({ pieces }: Bundle) => pieces.find(({ part }) => part.id === id);
      // A pattern file's quantities are those of one garment.
      return (bundle ? [bundle] : bundles).map(pieceIn).find(Boolean)?.count ?? Math.max(1, copies);
    }),
  );
  const isTaken = !bundle && bundles.some((other) => other.name === name.trim());

  async function save(values: Record<string, string>): Promise<void> {
    const pieces = parts.map(({ id }, index) => ({ partId: id, count: counts[index] }));
    if (
      !isTaken &&
      (await set.run({ projectId, name, quantity, sameDirection: 'sameDirection' in values, pieces }))
    )
      onClose();
  }

  return (
    <Dialog
      title={bundle ? `Edit ${bundle.name}` : 'Bundle into a garment'}
      description="The quantities of its pieces follow the number of garments."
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
          defaultChecked={bundle?.sameDirection}
        />
        <fieldset className="min-w-0">
          <legend className="eyebrow mb-2">Pieces in one garment</legend>
          {parts.map((part, index) => (
            <div key={part.id} className="flex items-center gap-3 border-t py-1.5">
              <ShapePicture shape={shapeOfPart(part)} className="h-9 w-12 shrink-0" />
              <span className="grow truncate">{part.name}</span>
              <NumberField
                className="w-18 shrink-0"
                label={`Count of ${part.name}`}
                hideLabel
                required
                integer
                min={1}
                value={counts[index]}
                onChange={(value) => setCounts(counts.with(index, value ?? 1))}
              />
            </div>
          ))}
        </fieldset>
        <FormActions submit="Save" busy={set.busy} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
