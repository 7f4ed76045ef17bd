import { Warning } from '../drawings/drawing.graphql.ts';
import { builder } from '../graphql/builder.ts';
import { mutation } from '../graphql/mutation.ts';
import { Job, Layout, Material, OrderRun } from '../graphql/objects.ts';
import { NO_MATERIAL } from '../jobs/material-order.ts';
import { keyInput, shortInput } from '../jobs/mutations.graphql.ts';
import { presentLines } from '../jobs/present-lines.ts';
import { materialNow } from '../materials/find-material.ts';
import { settingsInput } from '../projects/settings.graphql.ts';
import { materialsOfRun, type RunMaterial } from './overview.ts';
import { pictureOf, previewPictureOf } from './picture.ts';
import { placingOf, presentCostOf } from './placing.ts';
import { MaterialLabel, PurchaseType } from './purchase.graphql.ts';
import { purchasesOfProject } from './purchases.ts';
import { runOrder } from './run-order.ts';

const OrderMaterial = builder.objectRef<RunMaterial>('OrderMaterial').implement({
  fields: (t) => ({
    label: t.expose('material', {
      type: MaterialLabel,
      nullable: true,
      description: 'As it was called then.',
    }),
    material: t.field({
      type: Material,
      nullable: true,
      description: 'After a merge, the one that was kept.',
      async resolve(row, _, context) {
        const { load, db } = context.enter(row);
        return (await load.one('material', row.materialId)) ?? materialNow(db, row.materialId);
      },
    }),
    lines: t.exposeInt('lines'),
    copies: t.exposeInt('copies', { description: 'What was left to nest, without fillers.' }),
    warnings: t.expose('warnings', { type: [Warning] }),
    job: t.expose('job', {
      type: Job,
      nullable: true,
      description: 'Its job, or the latest that continues it. Null if it had no stock, as `warnings` says.',
    }),
    layout: t.expose('layout', {
      type: Layout,
      nullable: true,
      description: 'Of those jobs, the layout that is accepted, or else the latest.',
    }),
    costCents: t.float({
      nullable: true,
      description: "The stock that the layout uses, at today's prices. Null if any has none.",
      extensions: { cost: 200 },
      async resolve(row, _, context) {
        const tenant = context.enter(row);
        if (!row.layout || !row.job) return null;
        return presentCostOf([
          await placingOf(tenant, row.layout, await presentLines(tenant, row.job.projectId)),
        ]);
      },
    }),
  }),
});

OrderRun.implement({
  description: 'A group with a job for each material of a project.',
  fields: (t) => ({
    materials: t.field({
      type: [OrderMaterial],
      extensions: { cost: 100 },
      resolve: (row, _, context) => materialsOfRun(context.enter(row), row),
    }),
    purchases: t.field({
      type: [PurchaseType],
      description: "The project's `purchases`.",
      extensions: { cost: 5000 },
      resolve: (row, _, context) => purchasesOfProject(context.enter(row), row.projectId),
    }),
  }),
});

builder.objectField(Layout, 'picture', (t) =>
  t.field({
    type: 'JSON',
    nullable: true,
    description: 'Its first sheet, as a small `{ job, layout }` to draw.',
    extensions: { cost: 100 },
    resolve: (row, _, context) => pictureOf(context.enter(row), row),
  }),
);

builder.objectField(Job, 'previewPicture', (t) =>
  t.field({
    type: 'JSON',
    nullable: true,
    description: "As a layout's `picture`, of its `preview`.",
    extensions: { cost: 1000 },
    resolve: (row, _, context) => previewPictureOf(context.enter(row), row),
  }),
);

mutation('orderRun', {
  description:
    "Nests what is left to nest of the project's lines, each material on its own free stock. Each is a job with its own charge, and a material with no stock, or on whose stock nothing fits, is named and left out. All the others are submitted, or none. `spacing` and `margin` hold for every material, whatever its own.",
  on: 'project',
  needs: 'runJobs',
  input(t) {
    const { fill: _, ...settings } = settingsInput(t);
    return {
      materialIds: t.idList({
        description: `Only these, with "${NO_MATERIAL}" for the lines that have none.`,
      }),
      ...settings,
      ...shortInput(t),
      ...keyInput(t),
    };
  },
  output: { orderRun: OrderRun },
  run: async ({ tenant, row, input }) => ({ orderRun: await runOrder(tenant, row, input) }),
});
