import { MAX_COPIES } from '@offcut/model';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkRange, invalid, type Optional } from '../input/checks.ts';
import { LONGEST_ON_HAND, moveStock } from './movements.ts';
import { checkNote } from './stock-input.ts';

/** Books a delivery. An item that was unlimited is counted from then on. */
export function receiveStock(
  tenant: Tenant,
  { id }: Rows['stockItem'],
  input: Optional<{ pieces: number; length: number; note: string }>,
): Promise<Rows['stockItem']> {
  const pieces = checkRange('pieces', input.pieces, 1, MAX_COPIES) ?? 0;
  const length = checkRange('length', input.length, 1, LONGEST_ON_HAND) ?? 0;
  const note = checkNote(input.note);
  return tenant.change(async (tx) => {
    const item = await tx.stockItem.findFirstOrThrow({ where: { id, removedAt: null } });
    const isRoll = item.kind === 'ROLL';
    if (isRoll && (pieces || !length))
      throw invalid('length', 'Give the length of roll that came, and no pieces.');
    if (!isRoll && (length || !pieces)) throw invalid('pieces', 'Give how many pieces came, and no length.');
    const first = isRoll ? { lengthOnHand: length } : { quantity: pieces };
    const to = (isRoll ? item.lengthOnHand : item.quantity) === null ? first : undefined;
    return moveStock(tx, tenant, id, [{ kind: 'RECEIVED', pieces, length, to, note }]);
  });
}
