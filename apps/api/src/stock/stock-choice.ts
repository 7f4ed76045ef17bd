import type { OrganizationClient, StockItem as StockRow, Transaction } from '@offcut/db';
import { MAX_COPIES } from '@offcut/model';
import { Refusal } from '@offcut/runtime';
import type { Tenant } from '../access/tenant.ts';
import { checkRange, invalid, oneLine } from '../input/checks.ts';

export interface Choice {
  readonly stockItem: StockRow;
  readonly quantity: number | null;
}

export interface ChoiceInput {
  readonly stockItemId: string;
  readonly quantity?: number | null;
}

export async function checkChoices(db: OrganizationClient, input: readonly ChoiceInput[]): Promise<Choice[]> {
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

/** Replaces all the stock that a project's jobs may use. */
export async function chooseStock(
  tx: Transaction,
  project: { organizationId: string; projectId: string },
  input: readonly ChoiceInput[],
): Promise<void> {
  const choices = await checkChoices(tx, input);
  await tx.projectStock.deleteMany({ where: project });
  await tx.projectStock.createMany({
    data: choices.map(({ stockItem, quantity }) => ({ ...project, stockItemId: stockItem.id, quantity })),
  });
}
