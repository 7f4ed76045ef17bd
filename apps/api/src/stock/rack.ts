import type { StockItem } from '@offcut/db';
import type { RackItem } from '@offcut/planning';
import type { Reserved } from '../cutting/reserved.ts';
import { given } from '../input/checks.ts';
import { freeOf } from './free.ts';
import { stockOfItem } from './stock-document.ts';

/** A remnant that is used up is neither stock nor a size to buy. */
export const AT_HAND_OR_FOR_SALE = {
  removedAt: null,
  OR: [{ isRemnant: false }, { quantity: null }, { quantity: { gt: 0 } }],
};

/** What is free of an item, as planning takes it. */
export function rackItemOf(row: StockItem, reserved?: Reserved): RackItem {
  const { id, priceCents, isRemnant } = row;
  const { quantity, lengthOnHand } = freeOf(row, reserved);
  const stock = { ...stockOfItem(row), ...given({ quantity }) };
  return { id, isRemnant, stock, ...given({ priceCents, lengthOnHand }) };
}
