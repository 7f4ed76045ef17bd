import type { Zone as ZoneShape } from '@offcut/model';
import { builder } from '../graphql/builder.ts';
import { connectionOf, pageArgs, pageOf, queryById } from '../graphql/fields.ts';
import { Layout, Organization, StockItem } from '../graphql/objects.ts';
import { inside } from '../organizations/organization.graphql.ts';
import { freeOf, reservedOf, reserversOf } from './free.ts';
import { stockItemLink } from './item-link.ts';
import { remnantLabelled } from './labelled.ts';
import { codeOf } from './remnant-names.ts';
import { shapeOf, sizeOf, stockOfItem } from './stock-document.ts';
import { worthOf } from './value.ts';

export const StockKind = builder.enumType('StockKind', {
  description: 'A SHAPE is a hide, or any piece that is no plain rectangle.',
  values: ['SHEET', 'ROLL', 'SHAPE'] as const,
});

const Zone = builder.objectRef<ZoneShape>('Zone').implement({
  description:
    'An area of lower quality. A part may lie on it only if its `minQuality` is at most this `quality`.',
  fields: (t) => ({ quality: t.exposeFloat('quality'), outline: t.expose('outline', { type: 'JSON' }) }),
});

StockItem.implement({
  description: "Material in the organization's library.",
  fields: (t) => ({
    id: t.exposeID('id'),
    name: t.exposeString('name'),
    kind: t.expose('kind', { type: StockKind }),
    materialId: t.exposeID('materialId', { nullable: true }),
    material: t.exposeString('material', {
      nullable: true,
      description: "Its material's name, as it was given.",
    }),
    thickness: t.exposeFloat('thickness', { nullable: true }),
    length: t.float({
      nullable: true,
      description: 'Along x. For a roll, the longest marker, if there is a limit.',
      resolve: (row) => sizeOf(row).length,
    }),
    width: t.float({ resolve: (row) => sizeOf(row).width }),
    area: t.float({
      nullable: true,
      description: 'In mm². Null for a roll.',
      resolve: (row) => sizeOf(row).area,
    }),
    quantity: t.exposeInt('quantity', { nullable: true, description: 'On the shelf. Null is unlimited.' }),
    lengthOnHand: t.exposeFloat('lengthOnHand', {
      nullable: true,
      description: 'Of a roll. Null is unlimited.',
    }),
    reservedQuantity: t.int({
      description: 'The pieces that accepted layouts have yet to cut.',
      resolve: async (row, _, context) => (await reservedOf(context.enter(row), row.id)).pieces,
    }),
    reservedLength: t.float({
      description: 'The same for the length of a roll.',
      resolve: async (row, _, context) => (await reservedOf(context.enter(row), row.id)).length,
    }),
    reservedBy: t.field({
      type: [Layout],
      description: 'Those layouts.',
      resolve: (row, _, context) => reserversOf(context.enter(row), row.id),
    }),
    freeQuantity: t.int({
      nullable: true,
      description: 'On the shelf and not reserved. Null is unlimited.',
      resolve: async (row, _, context) => freeOf(row, await reservedOf(context.enter(row), row.id)).quantity,
    }),
    freeLength: t.float({
      nullable: true,
      description: 'The same for the length of a roll.',
      resolve: async (row, _, context) =>
        freeOf(row, await reservedOf(context.enter(row), row.id)).lengthOnHand,
    }),
    valueCents: t.float({
      nullable: true,
      description: "Its `priceCents`, or else what its material's price or other stock makes that.",
      resolve: (row, _, context) => worthOf(context.enter(row), row),
    }),
    priceCents: t.exposeInt('priceCents', {
      nullable: true,
      description: 'For one piece, or one metre of a roll.',
    }),
    outline: t.field({
      type: 'JSON',
      nullable: true,
      description: "A shape's ring.",
      resolve: (row) => shapeOf(row)?.outline,
    }),
    holes: t.field({
      type: 'JSON',
      description: 'Rings that no part may cover: holes and defects.',
      extensions: { blank: [] },
      resolve: (row) => shapeOf(row)?.holes ?? [],
    }),
    zones: t.field({ type: [Zone], resolve: (row) => shapeOf(row)?.zones ?? [] }),
    document: t.field({
      type: 'JSON',
      description: 'Its geometry as the stock of a job.',
      extensions: { blank: { id: '', kind: 'shape', outline: [], holes: [], zones: [] } },
      resolve: stockOfItem,
    }),
    isRemnant: t.exposeBoolean('isRemnant'),
    code: t.string({
      nullable: true,
      description:
        "A remnant's short code, as on its label. Of a stack, what those of its pieces begin with.",
      resolve: codeOf,
    }),
    sourceLayout: t.field({
      type: Layout,
      nullable: true,
      description: 'The layout that left this remnant.',
      resolve: (row, _, context) => context.enter(row).load.one('layout', row.sourceLayoutId),
    }),
    organizationId: t.exposeID('organizationId'),
    url: t.string({
      description: 'Of its page.',
      resolve: ({ id }, _, { caller }) => stockItemLink(caller.origin, id),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
  }),
});

const StockItems = connectionOf(StockItem);

builder.objectFields(Organization, (t) => ({
  stockItems: t.field({
    type: StockItems,
    description: 'Oldest first. Items that are used up stay, with a quantity of 0.',
    args: { ...pageArgs(t.arg), isRemnant: t.arg.boolean() },
    resolve: (row, args, context) =>
      pageOf(
        inside(row, context),
        {
          kind: 'stockItem',
          by: 'organizationId',
          key: row.id,
          where: { isRemnant: args.isRemnant ?? undefined },
        },
        args,
      ),
  }),
  remnant: t.field({
    type: StockItem,
    nullable: true,
    description: 'The item that a labelled piece is. Null while its sheet is not cut, or if it was not kept.',
    args: { label: t.arg.string({ required: true, description: 'What follows `/sheet/` in its QR code.' }) },
    resolve: (row, { label }, context) => remnantLabelled(inside(row, context).db, label),
  }),
  rackUploadUrl: t.string({
    description: 'POST a list of the rack here as multipart/form-data.',
    resolve: ({ id }, _, { caller }) => `${caller.origin}/api/organizations/${id}/rack-uploads`,
  }),
  stockUploadUrl: t.string({
    description: 'POST drawings of hides or remnants here as multipart/form-data.',
    resolve: ({ id }, _, { caller }) => `${caller.origin}/api/organizations/${id}/stock-uploads`,
  }),
}));

queryById('stockItem', StockItem);
