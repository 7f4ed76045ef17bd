import { type Job, parseJob } from '@offcut/model';
import { disc, outline, plate } from '../../../../testing/jobs.ts';

/** An order of four kinds of part: 150 copies for each `lots`. */
export function orderOf(lots: number, stock: readonly object[], extra: object = {}): Job {
  const parts = [
    { id: 'rib', quantity: 53 * lots, outline: outline(0, 0, 170, 0, 0, 90) },
    { id: 'hook', quantity: 41 * lots, outline: outline(0, 0, 110, 0, 110, 25, 35, 25, 35, 80, 0, 80) },
    { id: 'cap', quantity: 37 * lots, outline: disc(32), ...extra },
    { id: 'lid', quantity: 19 * lots, outline: plate(230, 140) },
  ];
  return parseJob({ version: 1, parts, stock, spacing: 3, margin: 5 });
}
