import type { StockItem } from '@offcut/db';
import type { OnHand } from './movements.ts';

/** What accepted layouts have yet to cut of an item. */
export interface Reserved {
  readonly pieces: number;
  readonly length: number;
}

/** On hand less reserved. A count may have left less than is reserved, and then nothing is free. */
export function freeOf({ kind, quantity, lengthOnHand }: StockItem, reserved?: Reserved): OnHand {
  const { pieces = 0, length = 0 } = reserved ?? {};
  return {
    quantity: quantity === null || kind === 'ROLL' ? quantity : Math.max(0, quantity - pieces),
    lengthOnHand: lengthOnHand === null ? null : Math.max(0, lengthOnHand - length),
  };
}
