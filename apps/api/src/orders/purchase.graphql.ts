import { type MaterialName, materialLabel, type Purchase } from '@offcut/planning';
import { builder } from '../graphql/builder.ts';
import { StockItem } from '../graphql/objects.ts';
import type { ShopPurchase } from './purchases.ts';

export const MaterialLabel = builder.objectRef<MaterialName>('MaterialLabel').implement({
  description: 'What a material is called.',
  fields: (t) => ({
    name: t.exposeString('name'),
    thickness: t.exposeFloat('thickness', { nullable: true }),
    text: t.string({ description: 'Such as `S235, 3 mm`.', resolve: (material) => materialLabel(material) }),
  }),
});

const Item = builder
  .objectRef<Purchase['items'][number] & { organizationId: string }>('PurchaseItem')
  .implement({
    fields: (t) => ({
      name: t.string({ resolve: ({ stock }) => stock.id }),
      stockItem: t.field({
        type: StockItem,
        nullable: true,
        description: 'To book its delivery on.',
        resolve: (item, _, context) => context.enter(item).load.one('stockItem', item.itemId),
      }),
      length: t.float({
        nullable: true,
        description: 'Null for a roll.',
        resolve: ({ stock }) => (stock.kind === 'sheet' ? stock.length : null),
      }),
      width: t.float({ resolve: ({ stock }) => (stock.kind === 'shape' ? 0 : stock.width) }),
      amount: t.exposeFloat('amount', { description: 'Sheets, or metres of a roll.' }),
      costCents: t.exposeFloat('costCents', { nullable: true }),
    }),
  });

const Beyond = builder.objectRef<Purchase['beyond'][number]>('PurchasePart').implement({
  fields: (t) => ({
    name: t.exposeString('name'),
    quantity: t.exposeInt('quantity'),
    length: t.exposeFloat('length'),
    width: t.exposeFloat('width'),
  }),
});

export const PurchaseType = builder.objectRef<ShopPurchase>('Purchase').implement({
  description: 'What one material lacks.',
  fields: (t) => ({
    label: t.expose('material', { type: MaterialLabel, nullable: true }),
    materialId: t.id({ nullable: true, resolve: ({ material }) => material?.id }),
    copies: t.exposeInt('copies'),
    area: t.exposeFloat('area', { description: 'Of those copies, in mm².' }),
    weight: t.exposeFloat('weight', { nullable: true, description: 'In kilograms.' }),
    items: t.field({
      resolve: ({ items, organizationId }) => items.map((item) => ({ ...item, organizationId })),
      type: [Item],
      description: "Enough for them, in the sizes of the material's stock. A short search has shown that.",
    }),
    beyond: t.expose('beyond', {
      type: [Beyond],
      description: 'The parts that no known size holds, largest first.',
    }),
  }),
});
