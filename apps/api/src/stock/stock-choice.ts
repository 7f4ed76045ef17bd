import type { OrganizationClient, StockItem as StockRow } from '@offcut/db';
import { MAX_COPIES } from '@offcut/model';
import { Refusal } from '@offcut/runtime';
import type { Tenant } from '../access/tenant.ts';
import { builder } from '../graphql/builder.ts';
import { Project, StockItem } from '../graphql/objects.ts';
import { checkRange, invalid, oneLine } from '../input/checks.ts';

export interface Choice {
  readonly stockItem: StockRow;
  readonly quantity: number | null;
}

const QUANTITY = 'The most to use. Null is all that is on the shelf.';

export const StockChoiceInput = builder.inputType('StockChoiceInput', {
  fields: (t) => ({ stockItemId: t.id({ required: true }), quantity: t.int({ description: QUANTITY }) }),
});

const StockChoice = builder.objectRef<Choice>('StockChoice').implement({
  fields: (t) => ({
    stockItem: t.expose('stockItem', { type: StockItem }),
    quantity: t.exposeInt('quantity', { nullable: true, description: QUANTITY }),
  }),
});

export async function checkChoices(
  db: OrganizationClient,
  input: readonly (typeof StockChoiceInput.$inferInput)[],
): Promise<Choice[]> {
  const ids = input.map(({ stockItemId }) => oneLine(stockItemId));
  if (new Set(ids).size < ids.length)
    throw invalid('stock', 'An item of stock is listed twice. List it once.');
  const items = await db.stockItem.findMany({ where: { id: { in: ids } } });
  if (items.length > 1 && items.some(({ kind }) => kind === 'ROLL'))
    throw invalid('stock', "A roll must be a job's only stock. Choose one roll, or no roll.");
  return input.map(({ stockItemId, quantity }) => {
    const stockItem = items.find(({ id }) => id === stockItemId);
    if (!stockItem)
      throw new Refusal('NOT_FOUND', 'There is no such stock item. It may have been deleted.', 'stock');
    return { stockItem, quantity: checkRange('quantity', quantity ?? null, 1, MAX_COPIES) };
  });
}

export function choicesOf({ load, db }: Tenant, projectId: string): Promise<Choice[]> {
  return load.grouped('projectStock', 'projectId', projectId, (ids) =>
    db.projectStock.findMany({
      where: { projectId: { in: ids } },
      include: { stockItem: true },
      orderBy: { stockItemId: 'asc' },
    }),
  );
}

builder.objectField(Project, 'stock', (t) =>
  t.field({
    type: [StockChoice],
    description: 'What its jobs may use.',
    resolve: (row, _, context) => choicesOf(context.enter(row), row.id),
  }),
);
