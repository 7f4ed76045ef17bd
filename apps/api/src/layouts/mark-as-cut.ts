import type { StockItem as StockRow, Transaction } from '@offcut/db';
import { quote, stockOf } from '@offcut/model';
import { Refusal } from '@offcut/runtime';
import { mutation } from '../graphql/mutation.ts';
import { Layout, StockItem } from '../graphql/objects.ts';
import { about } from '../input/checks.ts';
import { itemOfStock } from '../stock/stock-document.ts';
import { documentsOf } from './documents.ts';
import { stockUseOf } from './layout.graphql.ts';

/** A roll's quantity limits its markers in a job, and is not a count of things on the shelf. */
async function takeFromShelf(tx: Transaction, item: StockRow, pieces: number): Promise<void> {
  if (item.quantity === null || item.kind === 'ROLL') return;
  const { count } = await tx.stockItem.updateMany({
    where: { id: item.id, quantity: { gte: pieces } },
    data: { quantity: { decrement: pieces } },
  });
  if (count === 0)
    throw new Refusal(
      'OUT_OF_STOCK',
      `The layout takes ${pieces} of ${quote(item.name)}, and the library has ${item.quantity}. Correct its quantity, or nest again.`,
    );
}

mutation('layoutMarkCut', {
  description:
    'Takes the stock off the shelf and puts the remnants on it. One version of a job can be marked, once.',
  on: 'layout',
  needs: 'edit',
  input: (t) => ({
    keepRemnants: t.boolean({ required: true, defaultValue: true }),
    minRemnantSide: t.float({
      description:
        "Material is kept where a square of this side fits. The default is a tenth of the stock's shorter side.",
    }),
  }),
  output: { layout: Layout, remnants: [StockItem] as [typeof StockItem] },
  async run({ tenant, row, input }) {
    const { id, organizationId, jobId } = row;
    const { job, layout } = await documentsOf(tenant, row);
    const uses = await stockUseOf(tenant, row);
    const leftovers = input.keepRemnants
      ? await about(
          'minRemnantSide',
          tenant.run('The layout', 'leftovers', job, layout, input.minRemnantSide ?? undefined),
        )
      : [];

    return tenant.change(async (tx) => {
      const cut = await tx.layout.findFirst({
        where: { jobId, cutAt: { not: null } },
        select: { version: true },
      });
      if (cut)
        throw new Refusal(
          'ALREADY_CUT',
          `Version ${cut.version} of this job is already marked as cut.`,
          'layoutId',
        );
      const remnants: StockRow[] = [];
      for (const use of uses) {
        const item = use.stockItemId
          ? await tx.stockItem.findFirst({ where: { id: use.stockItemId } })
          : null;
        if (item) await takeFromShelf(tx, item, use.pieces);
        const inherited = {
          name: `${(item?.name ?? itemOfStock(organizationId, stockOf(job, use.stock)).name).replace(/ \(remnant\)$/, '')} (remnant)`,
          ...{ material: item?.material, thickness: item?.thickness, isRemnant: true, sourceLayoutId: id },
          ...(use.costCents === null && { priceCents: null }),
        };
        const data = leftovers
          .filter(({ source }) => source === use.stock)
          .map(({ stock }) => ({ ...itemOfStock(organizationId, stock), ...inherited }));
        remnants.push(...(await tx.stockItem.createManyAndReturn({ data })));
      }
      await tenant.audit(
        'layout.cut',
        id,
        { stock: uses.map(({ stock, pieces }) => ({ stock, pieces })), remnants: remnants.length },
        tx,
      );
      return {
        layout: await tx.layout.update({
          where: { id },
          data: { cutAt: new Date() },
          omit: { document: true },
        }),
        remnants,
      };
    });
  },
});
