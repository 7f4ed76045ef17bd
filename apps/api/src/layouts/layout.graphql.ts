import { builder } from '../graphql/builder.ts';
import { queryById } from '../graphql/fields.ts';
import { Job, Layout, StockItem, User } from '../graphql/objects.ts';
import { cuttingOrderOf } from './cutting-order.ts';
import { jobOfLayout, storedLayout } from './documents.ts';
import { downloadArgs, downloadUrl } from './download.graphql.ts';
import type { LayoutFigures } from './examine.task.ts';
import { materialCostOf, type PricedUse, stockUseOf } from './material-cost.ts';
import { figuresOf } from './measures.ts';

export const LayoutMeasures = builder.objectRef<LayoutFigures>('LayoutMeasures').implement({
  description: 'A repeated sheet counts as often as it is cut.',
  fields: (t) => ({
    utilization: t.exposeFloat('utilization'),
    length: t.exposeFloat('length', { description: 'Millimetres of roll, and 0 on other stock.' }),
    sheets: t.exposeInt('sheets', { description: 'Sheets, hides or markers.' }),
    material: t.exposeFloat('material', {
      description: '`sheets`, with the emptiest counted by the share of its length that is used.',
    }),
    patterns: t.exposeInt('patterns', { description: 'Different sheets.' }),
    placed: t.exposeInt('placed'),
    unplaced: t.exposeInt('missing', {
      description: 'Required copies that were left out. Fillers do not count.',
    }),
    partArea: t.exposeFloat('partArea', { description: 'In mm².' }),
    stockArea: t.exposeFloat('stockArea', { description: 'In mm².' }),
  }),
});

const StockUse = builder.objectRef<PricedUse>('StockUse').implement({
  fields: (t) => ({
    stock: t.exposeString('stock', { description: 'Its id in the documents.' }),
    pieces: t.exposeInt('pieces'),
    costCents: t.exposeInt('costCents', { nullable: true }),
    stockItem: t.field({
      type: StockItem,
      nullable: true,
      resolve: (use, _, context) => context.enter(use).load.one('stockItem', use.stockItemId),
    }),
  }),
});

Layout.implement({
  description: "A verified result of a job. Version 1 is the solver's, and later ones were edited by hand.",
  fields: (t) => ({
    id: t.exposeID('id'),
    version: t.exposeInt('version'),
    utilization: t.exposeFloat('utilization'),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    cutAt: t.expose('cutAt', {
      type: 'DateTime',
      nullable: true,
      description: 'Null until every sheet is cut.',
    }),
    createdBy: t.field({
      type: User,
      nullable: true,
      resolve: (row, _, context) => context.enter(row).load.user(row.createdById),
    }),
    job: t.field({
      type: Job,
      resolve: (row, _, context) => context.enter(row).load.parent('job', row.jobId),
    }),
    document: t.field({
      type: 'JSON',
      description: 'Sheets with their placements, and unplaced parts with reasons.',
      extensions: { cost: 100 },
      resolve: (row, _, context) => storedLayout(context.enter(row), row.id),
    }),
    jobDocument: t.field({
      type: 'JSON',
      description: 'The job that `document` is a valid answer to.',
      extensions: { cost: 100 },
      resolve: (row, _, context) => jobOfLayout(context.enter(row), row),
    }),
    measures: t.field({
      type: LayoutMeasures,
      resolve: (row, _, context) => figuresOf(context.enter(row), row),
    }),
    stockUse: t.field({
      type: [StockUse],
      resolve: (row, _, context) => stockUseOf(context.enter(row), row),
    }),
    materialCostCents: t.int({
      nullable: true,
      description:
        'Whole sheets, or the metres of roll, at the prices when the job was submitted. Null if any has no price.',
      resolve: (row, _, context) => materialCostOf(context.enter(row), row),
    }),
    remnants: t.field({
      type: [StockItem],
      description: 'What its cut sheets have left on the shelf.',
      resolve: (row, _, context) =>
        context.enter(row).load.all({ kind: 'stockItem', by: 'sourceLayoutId', key: row.id }),
    }),
    cuttingOrder: t.field({
      type: 'JSON',
      nullable: true,
      description:
        "One sheet's work in the order of the cut files: `{ cuts: [{ placement, part, role, closed, curves }], texts, cutLength, markLength, pierces, travel, commonLineSaved }`, in the sheet's millimetres. Null if there is no such sheet.",
      extensions: { cost: 5000 },
      args: {
        sheet: t.arg.int({ required: true, description: 'From 0.' }),
        commonLine: t.arg.boolean({ required: true, defaultValue: false }),
      },
      resolve: (row, { sheet, commonLine }, context) =>
        cuttingOrderOf(context.enter(row), row, sheet, commonLine),
    }),
    downloadUrl: t.string({
      description: 'GET it with the same login.',
      args: downloadArgs(t.arg),
      resolve: ({ id }, args, context) => downloadUrl(context, `/api/layouts/${id}/download`, args),
    }),
  }),
});

queryById('layout', Layout);
