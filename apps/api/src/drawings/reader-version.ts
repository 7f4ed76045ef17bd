import type { Rows } from '../access/rows.ts';

/**
 * Raise this with each release whose reader gives other parts for some file. A stored drawing then keeps its parts, and
 * is offered the new ones.
 */
export const READER_VERSION = 2;

export const isOfEarlierReader = ({ kind, readerVersion }: Rows['drawing']): boolean =>
  kind === 'DRAWING' && readerVersion < READER_VERSION;
