import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { builder } from '../graphql/builder.ts';
import { queryById } from '../graphql/fields.ts';
import { Job, Layout, StockItem, User } from '../graphql/objects.ts';
import { storedOrigins } from '../jobs/job-input.ts';
import { documentsOf, jobOfLayout, storedLayout } from './documents.ts';
import { downloadArgs, downloadUrl } from './download.ts';
import type { StockUse as Use } from './examine.task.ts';
import { figuresOf, LayoutMeasures } from './measures.ts';

type PricedUse = Use & {
  readonly organizationId: string;
  readonly stockItemId?: string;
  readonly costCents: number | null;
};

/** GraphQL's Int ends a little above this. */
const asCents = (amount: number): number | null => (amount <= 2e9 ? Math.round(amount) : null);

export async function stockUseOf(tenant: Tenant, row: Rows['layout']): Promise<PricedUse[]> {
  const [{ uses }, { stock }] = await Promise.all([figuresOf(tenant, row), storedOrigins(tenant, row.jobId)]);
  return uses.map((use) => {
    const { stockItemId, priceCents = null } = stock.find(({ id }) => id === use.stock) ?? {};
    return {
      ...use,
      organizationId: row.organizationId,
      stockItemId,
      costCents: priceCents === null ? null : asCents(priceCents * use.amount),
    };
  });
}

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
    cutAt: t.expose('cutAt', { type: 'DateTime', nullable: true }),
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
      resolve: async (row, _, context) =>
        asCents(
          (await stockUseOf(context.enter(row), row)).reduce(
            (sum, use) => sum + (use.costCents ?? Infinity),
            0,
          ),
        ),
    }),
    remnants: t.field({
      type: [StockItem],
      description: 'What was shelved when it was marked as cut.',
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
      async resolve(row, { sheet, commonLine }, context) {
        const { job, layout } = await documentsOf(context.enter(row), row);
        return context.enter(row).run('The layout', 'cuttingOrder', job, layout, sheet, commonLine);
      },
    }),
    downloadUrl: t.string({
      description: 'GET it with the same login.',
      args: downloadArgs(t.arg),
      resolve: ({ id }, args, context) => downloadUrl(context, `/api/layouts/${id}/download`, args),
    }),
  }),
});

queryById('layout', Layout);
