import type { RackItem } from '@offcut/planning';
import { Warning } from '../drawings/drawing.graphql.ts';
import { builder } from '../graphql/builder.ts';
import { Material, Project, StockItem } from '../graphql/objects.ts';
import { NO_MATERIAL } from '../jobs/material-order.ts';
import { distancesOf } from '../jobs/project-document.ts';
import { presentCostOf } from './placing.ts';
import { positionOf } from './position.ts';
import {
  type OrderPreview,
  type PreviewedMaterial,
  previewOrder,
  priceOfPreview,
  wouldRun,
} from './preview-order.ts';
import { isOrder, materialCountOf } from './project-facts.ts';
import { MaterialLabel, PurchaseType } from './purchase.graphql.ts';
import { purchasesOfProject } from './purchases.ts';

const FreeStock = builder.objectRef<RackItem & { organizationId: string }>('FreeStock').implement({
  fields: (t) => ({
    stockItem: t.field({
      type: StockItem,
      resolve: (item, _, context) => context.enter(item).load.parent('stockItem', String(item.id)),
    }),
    quantity: t.int({
      nullable: true,
      description: 'Null is unlimited.',
      resolve: ({ stock }) => stock.quantity,
    }),
    length: t.exposeFloat('lengthOnHand', { nullable: true, description: 'Of a roll. Null is unlimited.' }),
  }),
});

const Previewed = builder.objectRef<PreviewedMaterial>('PreviewedMaterial').implement({
  fields: (t) => ({
    key: t.id({
      description: `For \`materialIds\`: its id, or "${NO_MATERIAL}".`,
      resolve: ({ left }) => left.key,
    }),
    label: t.field({ type: MaterialLabel, nullable: true, resolve: ({ left }) => left.material }),
    material: t.field({
      type: Material,
      nullable: true,
      description: 'If it is not confirmed, its question may be why it has no stock.',
      resolve: (row, _, context) => context.enter(row).load.one('material', row.left.material?.id),
    }),
    lines: t.int({ resolve: ({ left }) => left.parts.length }),
    copies: t.int({ description: 'Left to nest, without fillers.', resolve: ({ left }) => left.copies }),
    spacing: t.float({ resolve: ({ left }) => distancesOf(left).spacing }),
    margin: t.float({ resolve: ({ left }) => distancesOf(left).margin }),
    runs: t.boolean({
      description: 'It would be nested. Otherwise `warnings` says why not.',
      resolve: wouldRun,
    }),
    stock: t.field({
      type: [FreeStock],
      description: 'What its job may use.',
      resolve: ({ organizationId, left, stockItemIds }) =>
        left.supplied.items
          .filter(({ id = '' }) => stockItemIds.includes(id))
          .map((item) => ({ ...item, organizationId })),
    }),
    isStockChosen: t.boolean({
      description: "The project has chosen its stock. Otherwise it has all of the material's.",
      resolve: ({ left }) => left.supplied.choices.length > 0,
    }),
    warnings: t.expose('warnings', { type: [Warning] }),
  }),
});

const Preview = builder.objectRef<OrderPreview>('OrderPreview').implement({
  fields: (t) => ({
    materials: t.expose('materials', {
      type: [Previewed],
      description: 'Those that have something left to nest.',
    }),
    quoteCents: t.int({
      description: "The most that the run can cost. What is left out is taken from the project's settings.",
      args: { seconds: t.arg.int(), fanOut: t.arg.int() },
      resolve: (preview, args, context) => priceOfPreview(context.enter(preview.project), preview, args),
    }),
    purchases: t.field({
      type: [PurchaseType],
      description: "The project's `purchases`.",
      extensions: { cost: 5000 },
      resolve: ({ project }, _, context) => purchasesOfProject(context.enter(project), project.id),
    }),
  }),
});

builder.objectFields(Project, (t) => ({
  orderPreview: t.field({
    type: Preview,
    description: 'What `orderRun` would do now.',
    extensions: { cost: 5000 },
    args: { materialIds: t.arg.idList() },
    resolve: (row, { materialIds }, context) => previewOrder(context.enter(row), row.id, materialIds),
  }),
  purchases: t.field({
    type: [PurchaseType],
    description:
      "What to buy now: for what is left to nest, is not placed by the latest run, and does not fit today's free stock in a trial.",
    extensions: { cost: 5000 },
    resolve: (row, _, context) => purchasesOfProject(context.enter(row), row.id),
  }),
  stockCents: t.float({
    nullable: true,
    description:
      "The stock of its accepted layouts, re-cuts included, and of the latest run's others. Null if any has no price.",
    extensions: { cost: 2000 },
    async resolve(row, _, context) {
      const { accepted, open } = await positionOf(context.enter(row), row.id);
      return presentCostOf([...accepted, ...open]);
    },
  }),
  materialCount: t.int({
    description: 'Of the parts that have a quantity. Those without a material count as one.',
    extensions: { cost: 20 },
    resolve: (row, _, context) => materialCountOf(context.enter(row), row.id),
  }),
  isOrder: t.boolean({
    description:
      'A part has a material, a customer, an order number or a spoiled copy, or the order has been run.',
    extensions: { cost: 20 },
    resolve: (row, _, context) => isOrder(context.enter(row), row.id),
  }),
}));
