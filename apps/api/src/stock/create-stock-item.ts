import { mutation } from '../graphql/mutation.ts';
import { StockItem } from '../graphql/objects.ts';
import { checkName } from '../input/checks.ts';
import { checkDetails, checkGeometry, stockInput } from './stock-input.ts';
import { StockKind } from './stock-item.graphql.ts';

mutation('stockItemCreate', {
  description:
    'Adds to the library. A sheet needs `length` and `width`, a roll `width`, and a shape `outline`.',
  on: 'organization',
  needs: 'edit',
  input: (t) => ({
    name: t.string({ required: true }),
    kind: t.field({ type: StockKind, required: true }),
    ...stockInput(t),
  }),
  output: { stockItem: StockItem },
  async run({ tenant, row, input }) {
    const data = {
      organizationId: row.id,
      name: checkName(input.name),
      ...checkDetails(input),
      ...(await checkGeometry(tenant, input.kind, input)),
    };
    return { stockItem: await tenant.change((tx) => tx.stockItem.create({ data })) };
  },
});
