// What makes a part a line of an order.
import { date } from '../../format/time.ts';
import type { Part } from './operations.ts';

export const LINE_KEYS = ['materialId', 'customer', 'orderNumber', 'due', 'ignoresGrain'];
export const LONGEST_TEXT = 200;
export const DUE_LIMITS = { min: '1900-01-01', max: '9999-12-31' };

/** The labels of the organization's materials, by their ids. */
export type MaterialNames = ReadonlyMap<string, string>;

export const isLine = ({ materialId, customer, orderNumber, due }: Part): boolean =>
  Boolean(materialId ?? customer ?? orderNumber ?? due);

/** At noon of the reader's own day, since a bare date would be taken for midnight in Greenwich. */
export const dueText = (due: string): string => date(`${due}T12:00`);

/** Such as `S275, 10 mm`, `North`, `order 1042` and `due 3 Mar 2027`, as far as the part has them. */
export function lineWords(
  { materialId, customer, orderNumber, due }: Part,
  materials: MaterialNames,
): string[] {
  return [
    materialId && materials.get(materialId),
    customer,
    orderNumber && `order ${orderNumber}`,
    due && `due ${dueText(due)}`,
  ].flatMap((words) => words || []);
}
