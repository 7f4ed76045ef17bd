'use client';
import { pick } from 'es-toolkit';
import { useState } from 'react';
import { useFormat } from '../../format/use-format.tsx';
import { Checkbox, TextField } from '../../ui/field.tsx';
import { stockShape } from '../canvas/stock-shape.ts';
import { useEdit } from '../saving/use-edit.ts';
import { useOrganization } from '../shell/organization.tsx';
import { type SketchedShape, sketchOf } from '../sketch/sketch.ts';
import { SketchDialog } from '../sketch/sketch-dialog.tsx';
import { startingShapes } from '../sketch/starters.tsx';
import { documentOf } from './describe.ts';
import { CREATE_STOCK, type StockItem, UPDATE_STOCK } from './operations.ts';

interface Props {
  /** The project that is to choose a new piece. */
  projectId?: string;
  onClose(): void;
}

/** Draws one piece of stock: a new one, or one that differs `from` the other sheets of its stack. */
export function NewShapeDialog({ from, projectId, onClose }: Props & { from?: StockItem }) {
  const organizationId = useOrganization().id;
  const { unit } = useFormat();
  const create = useEdit(CREATE_STOCK);
  async function save(
    { outline, holes, zones }: SketchedShape,
    values: Record<string, string>,
  ): Promise<void> {
    const details = { materialId: from?.materialId, priceCents: from?.priceCents };
    const piece = {
      name: values.name,
      isRemnant: 'isRemnant' in values,
      quantity: 1,
      outline,
      holes,
      zones: [...zones],
    };
    if (
      await create.run({
        organizationId,
        projectId,
        fromStockItemId: from?.id,
        kind: 'SHAPE',
        ...piece,
        ...details,
      })
    )
      onClose();
  }
  return (
    <SketchDialog
      title={from ? `Mark one of ${from.name}` : 'Draw a piece of stock'}
      description={from && 'The marked sheet is taken from the stack, and becomes an item of its own.'}
      subject="stock"
      initial={from ? sketchOf(stockShape(documentOf(from), 0)) : startingShapes(unit, 'stock').rectangle}
      firstTool={from ? 'circle' : 'select'}
      hasStarters={!from}
      confirm="Add to the library"
      action={create}
      onSave={save}
      onClose={onClose}
    >
      <div className="flex flex-col gap-3">
        <TextField
          label="Name"
          name="name"
          required
          defaultValue={from ? `${from.name}, marked` : 'Remnant'}
        />
        <Checkbox label="It is a remnant" name="isRemnant" defaultChecked={from?.isRemnant ?? true} />
      </div>
    </SketchDialog>
  );
}

/** Marks defects and zones on a shaped piece, whose outline can be adjusted too. */
export function MarkDialog({ item, onClose }: Props & { item: StockItem }) {
  const update = useEdit(UPDATE_STOCK);
  const [was] = useState(() => ({ shape: pick(Object(item.document), ['outline', 'holes', 'zones']) }));
  return (
    <SketchDialog
      title={`Defects and zones of ${item.name}`}
      description={item.quantity === 1 ? undefined : 'They apply to every piece of this item.'}
      subject="stock"
      initial={sketchOf(stockShape(documentOf(item), 0))}
      firstTool="circle"
      confirm="Save"
      action={update}
      onSave={async ({ outline, holes, zones }) =>
        (await update.run({ stockItemId: item.id, outline, holes, zones: [...zones], was })) && onClose()
      }
      onClose={onClose}
    />
  );
}
