import { decisionsInput, wasInput } from '../edits/merge.graphql.ts';
import { builder } from '../graphql/builder.ts';
import { type InputBuilder, mutation } from '../graphql/mutation.ts';
import { StockItem } from '../graphql/objects.ts';
import { createStockItem } from './create-stock-item.ts';
import { deleteStockItem, restoreStockItem } from './delete-stock-item.ts';
import { receiveStock } from './receive-stock.ts';
import { StockKind } from './stock-item.graphql.ts';
import { updateStockItem } from './update-stock-item.ts';

const ZoneInput = builder.inputType('ZoneInput', {
  fields: (t) => ({
    quality: t.float({ required: true }),
    outline: t.field({ type: 'JSON', required: true }),
  }),
});

const stockInput = (t: InputBuilder) => ({
  materialId: t.id(),
  material: t.string({
    description: 'With `thickness`, another way to give `materialId`. A material that is new is made.',
  }),
  thickness: t.float(),
  quantity: t.int({ description: 'On the shelf. Null is unlimited.' }),
  lengthOnHand: t.float({ description: 'Of a roll. Null is unlimited.' }),
  priceCents: t.int({ description: 'For one piece, or one metre of a roll.' }),
  isRemnant: t.boolean(),
  length: t.float({ description: "A sheet's length, or a roll's longest marker." }),
  width: t.float({ description: 'Of a sheet or a roll.' }),
  outline: t.field({ type: 'JSON', description: "A shape's ring." }),
  holes: t.field({
    type: 'JSON',
    description: 'Rings of holes and defects. A sheet that is given any becomes a shape.',
  }),
  zones: t.field({ type: [ZoneInput], description: 'A sheet that is given any becomes a shape.' }),
});

mutation('stockItemCreate', {
  description:
    'Adds to the library. A sheet needs `length` and `width`, a roll `width`, and a shape `outline`.',
  on: 'organization',
  needs: 'edit',
  input: (t) => ({
    name: t.string({ required: true }),
    kind: t.field({ type: StockKind, required: true }),
    ...stockInput(t),
    projectId: t.id({
      description: 'A project that chooses it, in place of any stock that cannot be used with it.',
    }),
    fromStockItemId: t.id({
      description: 'A stack that it is taken from, and that has one piece fewer then.',
    }),
  }),
  output: { stockItem: StockItem },
  run: async ({ tenant, input }) => ({ stockItem: await createStockItem(tenant, input) }),
});

mutation('stockItemUpdate', {
  description:
    'What is left out stays, and null clears a value. Jobs that were submitted keep the stock as it was.',
  on: 'stockItem',
  needs: 'edit',
  input: (t) => ({
    name: t.string(),
    ...stockInput(t),
    note: t.string({ description: 'For the correction that a new `quantity` or `lengthOnHand` writes.' }),
    ...wasInput(t, ' For rings, give `{ shape: { outline, holes, zones } }`.'),
    ...decisionsInput(t),
  }),
  output: { stockItem: StockItem },
  run: async ({ tenant, row, input }) => ({ stockItem: await updateStockItem(tenant, row, input) }),
});

mutation('stockItemReceive', {
  description:
    'Books a delivery: `pieces`, or the `length` of a roll. An unlimited item is counted from then on.',
  on: 'stockItem',
  needs: 'edit',
  input: (t) => ({ pieces: t.int(), length: t.float(), note: t.string() }),
  output: { stockItem: StockItem },
  run: async ({ tenant, row, input }) => ({ stockItem: await receiveStock(tenant, row, input) }),
});

mutation('stockItemDelete', {
  description: 'Removes it from the library and from every project. Layouts on it stay.',
  on: 'stockItem',
  needs: 'edit',
  output: { deletedId: 'ID' },
  run: async ({ tenant, row }) => ({ deletedId: await deleteStockItem(tenant, row) }),
});

mutation('stockItemRestore', {
  description: 'Brings back an item that was deleted within the last day.',
  on: 'organization',
  needs: 'edit',
  input: (t) => ({ stockItemId: t.id({ required: true }) }),
  output: { stockItem: StockItem },
  run: async ({ tenant, input }) => ({ stockItem: await restoreStockItem(tenant, input.stockItemId) }),
});
