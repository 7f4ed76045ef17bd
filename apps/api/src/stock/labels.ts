import type { LabelStockOptions, Written } from '@offcut/formats';
import { Refusal } from '@offcut/runtime';
import type { Tenant } from '../access/tenant.ts';
import { invalid, oneLine } from '../input/checks.ts';
import { stockItemLink } from './item-link.ts';
import { nameIn } from './made-of.ts';
import { noSuchStock } from './stock-choice.ts';
import { stockOfItem } from './stock-document.ts';

const MOST_LABELS = 2000;

export interface LabelRequest extends Omit<LabelStockOptions, 'unit'> {
  readonly ids?: readonly string[];
  readonly layoutId?: string;
}

/** For some items, or else for the remnants on the shelf. A stack has one label, but each piece of a remnant its own. */
export async function labelStock(
  { db, load, run, organizationId }: Tenant,
  origin: string,
  { ids, layoutId, ...options }: LabelRequest,
): Promise<Written> {
  const wanted = ids
    ? { id: { in: ids.map(oneLine) } }
    : {
        isRemnant: true,
        sourceLayoutId: layoutId && oneLine(layoutId),
        OR: [{ quantity: null }, { quantity: { gt: 0 } }],
      };
  const rows = await db.stockItem.findMany({
    where: { ...wanted, removedAt: null },
    orderBy: { id: 'asc' },
    take: MOST_LABELS + 1,
  });
  if (ids && rows.length < new Set(ids).size) throw noSuchStock('items');
  if (rows.length === 0) throw new Refusal('NOT_FOUND', 'There is no remnant on the shelf to label.');
  const items = rows.map((row) => ({
    stock: stockOfItem(row),
    material: nameIn(row),
    code: stockItemLink(origin, row.id),
    copies: (row.isRemnant && row.quantity) || 1,
  }));
  if (items.reduce((sum, { copies }) => sum + copies, 0) > MOST_LABELS)
    throw invalid('items', `That is more than ${MOST_LABELS} labels. Print fewer items at a time.`);
  const { unit } = await load.parent('organization', organizationId);
  return run('The labels', 'writeRemnantLabels', items, 'stock-labels.pdf', {
    ...options,
    unit: unit === 'INCH' ? 'in' : 'mm',
  });
}
