import type { Database } from '@offcut/db';
import { forgetStock } from '../stock/forget-stock.ts';

const DAY_MS = 86_400_000;
const UNDO_DAYS = 1;
const RECEIPT_DAYS = 30;

/** Deletes for good what was kept only so that a deletion could be undone, or a request repeated. */
export async function sweepUp({ system }: Database, now = Date.now()): Promise<void> {
  const before = (days: number) => ({ lt: new Date(now - days * DAY_MS) });
  await system.drawing.deleteMany({ where: { removedAt: before(UNDO_DAYS) } });
  await forgetStock(system, before(UNDO_DAYS).lt);
  await system.part.deleteMany({ where: { removed: true, drawingId: null, updatedAt: before(UNDO_DAYS) } });
  await system.receipt.deleteMany({ where: { createdAt: before(RECEIPT_DAYS) } });
}
