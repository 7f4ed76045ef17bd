import type { StockItem } from '@offcut/db';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { type Reserved, reservedStock } from '../cutting/reserved.ts';
import type { OnHand } from './movements.ts';

const NONE: Reserved = { pieces: 0, length: 0 };

/** On hand less reserved. A count may have left less than is reserved, and then nothing is free. */
export function freeOf({ kind, quantity, lengthOnHand }: StockItem, { pieces, length } = NONE): OnHand {
  return {
    quantity: quantity === null || kind === 'ROLL' ? quantity : Math.max(0, quantity - pieces),
    lengthOnHand: lengthOnHand === null ? null : Math.max(0, lengthOnHand - length),
  };
}

export async function reservedOf({ load, db }: Tenant, stockItemId: string): Promise<Reserved> {
  const [reserved = NONE] = await load.grouped('reservedStock', 'id', stockItemId, async (ids) =>
    [...(await reservedStock(db, ids))].map(([id, amounts]) => ({ id, ...amounts })),
  );
  return reserved;
}

export async function reserversOf({ load, db }: Tenant, stockItemId: string): Promise<Rows['layout'][]> {
  const reservations = await load.grouped('reservers', 'stockItemId', stockItemId, (ids) =>
    db.reservation.findMany({
      where: { stockItemId: { in: ids }, OR: [{ pieces: { gt: 0 } }, { length: { gt: 0 } }] },
      include: { layout: { omit: { document: true } } },
      orderBy: { layoutId: 'asc' },
    }),
  );
  return reservations.map(({ layout }) => layout);
}
