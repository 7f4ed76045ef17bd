// What makes a part a line of an order.
import type { Transaction } from '@offcut/db';
import { Refusal } from '@offcut/runtime';
import type { Rows } from '../access/rows.ts';
import { checkName, invalid, type Optional, oneLine } from '../input/checks.ts';

/** The values in which two lines of one name may differ. */
export const DISTINCTIONS = ['materialId', 'customer', 'orderNumber', 'due'] as const;

export type LineValues = Pick<Rows['part'], (typeof DISTINCTIONS)[number] | 'ignoresGrain'>;

export const NO_LINE: LineValues = {
  materialId: null,
  customer: null,
  orderNumber: null,
  due: null,
  ignoresGrain: false,
};

function checkDue(text: string, field: string): string {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : Number.NaN;
  // A day past its month's end is parsed as one of the next month.
  if (!Number.isNaN(time) && new Date(time).toISOString().startsWith(text)) return text;
  throw invalid(field, 'Give the due date as year, month and day, such as 2027-03-31.');
}

/** What is left out stays. Null or an empty text takes a value away. */
export function checkLine(input: Optional<LineValues>): Partial<LineValues> {
  function read(field: (typeof DISTINCTIONS)[number], check: (text: string, field: string) => string) {
    const text = input[field];
    if (text === undefined) return undefined;
    return text && oneLine(text) ? check(oneLine(text), field) : null;
  }
  return {
    materialId: read('materialId', String),
    customer: read('customer', checkName),
    orderNumber: read('orderNumber', checkName),
    due: read('due', checkDue),
    ignoresGrain: input.ignoresGrain ?? undefined,
  };
}

export async function checkMaterials(tx: Transaction, lines: readonly Partial<LineValues>[]): Promise<void> {
  const ids = [...new Set(lines.flatMap(({ materialId }) => materialId ?? []))];
  if (ids.length > 0 && (await tx.material.count({ where: { id: { in: ids } } })) < ids.length)
    throw new Refusal(
      'NOT_FOUND',
      'There is no such material. It may have been merged or deleted.',
      'materialId',
    );
}
