import { stored } from '../access/rows.ts';
import { mutation } from '../graphql/mutation.ts';
import { StockItem } from '../graphql/objects.ts';
import { checkName, invalid } from '../input/checks.ts';
import type { StockShape } from './stock-document.ts';
import { checkDetails, checkGeometry, stockInput } from './stock-input.ts';

const GEOMETRY = ['length', 'width', 'outline', 'holes', 'zones'] as const;

mutation('stockItemUpdate', {
  description:
    'What is left out stays, and null clears a value. Jobs that were submitted keep the stock as it was.',
  on: 'stockItem',
  needs: 'edit',
  input: (t) => ({ name: t.string(), ...stockInput(t) }),
  output: { stockItem: StockItem },
  async run({ tenant, row: { id, kind, length, width, shape }, input }) {
    if (kind === 'SHAPE' && (input.length || input.width))
      throw invalid('outline', "A shape's size follows from its outline. Change that instead.");
    const whole = Object.assign({ length, width }, stored<StockShape>(shape), input);
    const geometry = GEOMETRY.some((field) => input[field] !== undefined)
      ? await checkGeometry(tenant, kind, whole)
      : {};
    const data = { name: checkName(input.name), ...checkDetails(input), ...geometry };
    return { stockItem: await tenant.change((tx) => tx.stockItem.update({ where: { id }, data })) };
  },
});
