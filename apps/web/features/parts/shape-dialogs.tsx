'use client';
import { useState } from 'react';
import { useFormat } from '../../format/use-format.tsx';
import { TextField } from '../../ui/field.tsx';
import { toast } from '../../ui/toast.tsx';
import { useEdit } from '../saving/use-edit.ts';
import { useProject } from '../shell/project.tsx';
import { type SketchedShape, sketchOf } from '../sketch/sketch.ts';
import { SketchDialog } from '../sketch/sketch-dialog.tsx';
import { startingShapes } from '../sketch/starters.tsx';
import { rulesOf } from './changes.ts';
import { CopiesField } from './copies-field.tsx';
import { LINE_KEYS } from './line-values.ts';
import { CREATE_PART, type Part, RESHAPE_PART } from './operations.ts';
import { shapeOfPart } from './part-shape.ts';

const INHERITED = [
  'freeRotation',
  'rotations',
  'tilt',
  'mirror',
  'priority',
  'filler',
  'minQuality',
  ...LINE_KEYS,
];

/** Draws a part, from a ready-made shape or from the one that it is `like`. */
export function NewPartDialog({ like, onClose }: { like?: Part; onClose(): void }) {
  const projectId = useProject().id;
  const { unit } = useFormat();
  const [quantity, setQuantity] = useState<number | null>(1);
  const create = useEdit(CREATE_PART);
  async function save({ outline, holes }: SketchedShape, { name }: Record<string, string>): Promise<void> {
    const payload = await create.run({
      projectId,
      ...(like && rulesOf(like, INHERITED)),
      name,
      quantity,
      outline,
      holes,
    });
    if (!payload) return;
    toast(`Added ${payload.part?.name ?? name}`);
    onClose();
  }
  return (
    <SketchDialog
      title="Draw a part"
      subject="part"
      initial={like ? sketchOf(shapeOfPart(like)) : startingShapes(unit, 'part').rectangle}
      hasStarters={!like}
      confirm="Add part"
      action={create}
      onSave={save}
      onClose={onClose}
    >
      <div className="grid grid-cols-[1fr_5rem] gap-2">
        <TextField label="Name" name="name" required defaultValue={like?.name ?? 'Part'} />
        <CopiesField value={quantity} onChange={setQuantity} />
      </div>
    </SketchDialog>
  );
}

export function ReshapeDialog({ part, onClose }: { part: Part; onClose(): void }) {
  const reshape = useEdit(RESHAPE_PART);
  return (
    <SketchDialog
      title={`Edit ${part.name}`}
      description={
        part.drawingId && !part.reshaped
          ? 'Once saved, it is cut from this shape, without the marks, texts and layers of its file.'
          : undefined
      }
      subject="part"
      initial={sketchOf(shapeOfPart(part))}
      confirm="Save shape"
      action={reshape}
      onSave={async ({ outline, holes }) => {
        // An unchanged part keeps its marks.
        const isSame = JSON.stringify([outline, holes]) === JSON.stringify([part.outline, part.holes]);
        if (
          isSame ||
          (await reshape.run({
            partId: part.id,
            outline,
            holes,
            was: { shape: { outline: part.outline, holes: part.holes } },
          }))
        )
          onClose();
      }}
      onClose={onClose}
    />
  );
}
