import type { LabelStockOptions, Written } from '@offcut/formats';
import { Refusal } from '@offcut/runtime';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { invalid, oneLine } from '../input/checks.ts';
import { stockItemLink } from './item-link.ts';
import { labelsOf } from './labelled.ts';
import { nameIn } from './made-of.ts';
import { codeIn, codeOf, remnantLink } from './remnant-names.ts';
import { noSuchStock } from './stock-choice.ts';
import { stockOfItem } from './stock-document.ts';

const MOST_LABELS = 2000;

export interface LabelRequest extends Omit<LabelStockOptions, 'unit'> {
  readonly ids?: readonly string[];
  readonly layoutId?: string;
}

/** A stack has one label, but each piece of a remnant its own. */
const piecesOf = ({ isRemnant, quantity }: Rows['stockItem']): number => (isRemnant && quantity) || 1;

/** For some items, or else for the remnants on the shelf. A piece that a cut left has the address of its sheet. */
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
  if (rows.reduce((sum, row) => sum + piecesOf(row), 0) > MOST_LABELS)
    throw invalid('items', `That is more than ${MOST_LABELS} labels. Print fewer items at a time.`);
  const labels = await labelsOf(
    db,
    rows.map(({ id }) => id),
  );
  const items = rows.flatMap((row) => {
    const face = { stock: stockOfItem(row), material: nameIn(row), tag: codeOf(row) ?? undefined };
    const own = (labels.get(row.id) ?? []).slice(0, piecesOf(row));
    const others = { ...face, code: stockItemLink(origin, row.id), copies: piecesOf(row) - own.length };
    return [
      ...own.map((label) => ({ ...face, tag: codeIn(label), code: remnantLink(origin, label) })),
      ...(others.copies > 0 ? [others] : []),
    ];
  });
  const { unit } = await load.parent('organization', organizationId);
  return run('The labels', 'writeRemnantLabels', items, 'stock-labels.pdf', {
    ...options,
    unit: unit === 'INCH' ? 'in' : 'mm',
  });
}
