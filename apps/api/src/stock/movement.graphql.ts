import type { Rows } from '../access/rows.ts';
import { builder } from '../graphql/builder.ts';
import { connectionOf, pageArgs, pageOf } from '../graphql/fields.ts';
import { Layout, StockItem } from '../graphql/objects.ts';

const StockMovementKind = builder.enumType('StockMovementKind', {
  description: 'A SPLIT makes one piece of a stack an item of its own.',
  values: [
    'OPENING',
    'RECEIVED',
    'CORRECTION',
    'SPLIT',
    'CUT',
    'CUT_TAKEN_BACK',
    'REMNANT',
    'REMNANT_TAKEN_BACK',
  ] as const,
});

const StockMovement = builder.objectRef<Rows['stockMovement']>('StockMovement').implement({
  description: 'A change of what is on the shelf. It is never altered.',
  fields: (t) => ({
    id: t.exposeID('id'),
    kind: t.expose('kind', { type: StockMovementKind }),
    pieces: t.exposeInt('pieces', { description: 'Added, or below 0 taken. Unlimited counts as 0.' }),
    length: t.exposeFloat('length', { description: 'The same for the length of a roll.' }),
    quantityAfter: t.exposeInt('quantityAfter', { nullable: true }),
    lengthAfter: t.exposeFloat('lengthAfter', { nullable: true }),
    actor: t.exposeString('actor', { nullable: true, description: "An address, or an API key's name." }),
    note: t.exposeString('note', { nullable: true }),
    layout: t.field({
      type: Layout,
      nullable: true,
      description: 'With `pattern` and `repeat`, the sheet that was cut. Null once its project is deleted.',
      resolve: (row, _, context) => context.enter(row).load.one('layout', row.layoutId),
    }),
    pattern: t.exposeInt('pattern', { nullable: true, description: "Among the layout's `sheets`, from 0." }),
    repeat: t.exposeInt('repeat', { nullable: true, description: 'From 0.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
  }),
});

const StockMovements = connectionOf(StockMovement);

builder.objectField(StockItem, 'movements', (t) =>
  t.field({
    type: StockMovements,
    description: 'Newest first. They add up to `quantity` and `lengthOnHand`.',
    args: pageArgs(t.arg),
    resolve: (row, args, context) =>
      pageOf(
        context.enter(row),
        { kind: 'stockMovement', by: 'stockItemId', key: row.id, order: 'desc' },
        args,
      ),
  }),
);
