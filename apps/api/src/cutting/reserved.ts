import type { OrganizationClient } from '@offcut/db';

/** Of sheets and shapes so many pieces, and of a roll so many millimetres. The other is 0. */
export interface Reserved {
  readonly pieces: number;
  readonly length: number;
}

/** By a stock item's id, what accepted layouts have yet to cut of it. It is still on the shelf, but not free. */
export async function reservedStock(
  db: OrganizationClient,
  stockItemIds?: readonly string[],
  exceptLayoutId?: string,
): Promise<Map<string, Reserved>> {
  const groups = await db.reservation.groupBy({
    by: ['stockItemId'],
    where: { stockItemId: stockItemIds && { in: [...stockItemIds] }, layoutId: { not: exceptLayoutId } },
    _sum: { pieces: true, length: true },
  });
  return new Map(
    groups.map(({ stockItemId, _sum }) => [
      stockItemId,
      { pieces: _sum.pieces ?? 0, length: _sum.length ?? 0 },
    ]),
  );
}
