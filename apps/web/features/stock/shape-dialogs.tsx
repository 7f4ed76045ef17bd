'use client';
import { useAction } from '../../api/use-action.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Checkbox, TextField } from '../../ui/field.tsx';
import { stockShape } from '../canvas/stock-shape.ts';
import { useOrganization } from '../shell/organization.tsx';
import { type SketchedShape, sketchOf } from '../sketch/sketch.ts';
import { SketchDialog } from '../sketch/sketch-dialog.tsx';
import { startingShapes } from '../sketch/starters.tsx';
import { documentOf } from './describe.ts';
import { CREATE_STOCK, LIBRARY, type StockItem, UPDATE_STOCK } from './operations.ts';

interface Props {
  onAdded?(items: StockItem[]): unknown;
  onClose(): void;
}

/** Draws one piece of stock: a new one, or one that differs `from` the other sheets of its stack. */
export function NewShapeDialog({ from, onAdded, onClose }: Props & { from?: StockItem }) {
  const organizationId = useOrganization().id;
  const { unit } = useFormat();
  const create = useAction(CREATE_STOCK, { refetch: [LIBRARY], inline: true });
  const update = useAction(UPDATE_STOCK);
  async function save(
    { outline, holes, zones }: SketchedShape,
    values: Record<string, string>,
  ): Promise<void> {
    const details = { material: from?.material, thickness: from?.thickness, priceCents: from?.priceCents };
    const piece = {
      name: values.name,
      isRemnant: 'isRemnant' in values,
      quantity: 1,
      outline,
      holes,
      zones: [...zones],
    };
    const added = (await create.run({ organizationId, kind: 'SHAPE', ...piece, ...details }))?.stockItem;
    if (!added) return;
    if (from?.quantity) await update.run({ stockItemId: from.id, quantity: from.quantity - 1 });
    onAdded?.([added]);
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
      action={{ errors: create.errors, busy: create.busy || update.busy }}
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
  const update = useAction(UPDATE_STOCK, { inline: true });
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
        (await update.run({ stockItemId: item.id, outline, holes, zones: [...zones] })) && onClose()
      }
      onClose={onClose}
    />
  );
}
