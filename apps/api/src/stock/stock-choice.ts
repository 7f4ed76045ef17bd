import type { OrganizationClient, StockItem as StockRow, Transaction } from '@offcut/db';
import { MAX_COPIES } from '@offcut/model';
import { Refusal } from '@offcut/runtime';
import type { Rows } from '../access/rows.ts';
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

export const noSuchStock = (field: string): Refusal =>
  new Refusal('NOT_FOUND', 'There is no such stock item. It may have been deleted.', field);

/** Whether two items cannot be chosen together. */
export type Clash = (a: StockRow, b: StockRow) => boolean;

/** A roll is a job's only stock. */
const inOneJob: Clash = (a, b) => a !== b && (a.kind === 'ROLL' || b.kind === 'ROLL');

/** Where a project's parts have materials, each material is a job of its own. */
export async function clashIn(tx: Transaction, projectId: string): Promise<Clash> {
  const where = { projectId, removed: false, materialId: { not: null } };
  const hasMaterials = await tx.part.findFirst({ where, select: { id: true } });
  return hasMaterials ? (a, b) => a.materialId === b.materialId && inOneJob(a, b) : inOneJob;
}

export async function checkChoices(
  db: OrganizationClient,
  input: readonly ChoiceInput[],
  clash = inOneJob,
): Promise<Choice[]> {
  const ids = input.map(({ stockItemId }) => oneLine(stockItemId));
  if (new Set(ids).size < ids.length)
    throw invalid('stock', 'An item of stock is listed twice. List it once.');
  const items = await db.stockItem.findMany({ where: { id: { in: ids }, removedAt: null } });
  if (items.some((item) => item.kind === 'ROLL' && items.some((other) => clash(item, other))))
    throw invalid('stock', "A roll must be a job's only stock. Choose one roll, or no roll.");
  return input.map(({ stockItemId, quantity }) => {
    const stockItem = items.find(({ id }) => id === stockItemId);
    if (!stockItem) throw noSuchStock('stock');
    return { stockItem, quantity: checkRange('quantity', quantity ?? null, 1, MAX_COPIES) };
  });
}

export function choicesIn(db: OrganizationClient, projectIds: string[]): Promise<Choice[]> {
  return db.projectStock.findMany({
    where: { projectId: { in: projectIds }, stockItem: { removedAt: null } },
    include: { stockItem: true },
    orderBy: { stockItemId: 'asc' },
  });
}

export function choicesOf({ load, db }: Tenant, projectId: string): Promise<Choice[]> {
  return load.grouped('projectStock', 'projectId', projectId, (ids) => choicesIn(db, ids));
}

/** Replaces all the stock that a project's jobs may use. */
export async function chooseStock(
  tx: Transaction,
  { organizationId, id: projectId }: Rows['project'],
  input: readonly ChoiceInput[],
  clash?: Clash,
): Promise<void> {
  const project = { organizationId, projectId };
  const choices = await checkChoices(tx, input, clash ?? (await clashIn(tx, projectId)));
  await tx.projectStock.deleteMany({ where: project });
  await tx.projectStock.createMany({
    data: choices.map(({ stockItem, quantity }) => ({ ...project, stockItemId: stockItem.id, quantity })),
  });
}
