import type { Placement } from '../layout.ts';
import { quote } from '../quote.ts';

export type FaultCode =
  | 'unknown-part'
  | 'unknown-stock'
  | 'position'
  | 'repeat'
  | 'angle'
  | 'mirror'
  | 'overlap'
  | 'spacing'
  | 'margin'
  | 'max-length'
  | 'zone'
  | 'count'
  | 'stock-quantity'
  | 'utilization'
  | 'pin'
  | 'bundle';

export interface Fault {
  readonly code: FaultCode;
  /** Complete by itself. It counts sheets and placements from 1. */
  readonly message: string;
  /** The index into the layout's `sheets`. */
  readonly sheet?: number;
}

/** Verifying stops here, or a heap of parts would take a fault for every pair. */
export const MOST_FAULTS = 100;

export function onSheet(sheet: number, code: FaultCode, message: string): Fault {
  return { code, message: `Sheet ${sheet + 1}: ${message}`, sheet };
}

export const named = ({ part }: Placement, index: number): string =>
  `${quote(part)} (placement ${index + 1})`;
