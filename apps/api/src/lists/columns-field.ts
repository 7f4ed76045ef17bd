import { attempt } from 'es-toolkit';
import { z } from 'zod';
import { invalid } from '../input/checks.ts';
import type { ColumnInput } from './list-columns.ts';

const columnList = z.array(z.object({ header: z.string(), meaning: z.string() }));

/** The meanings of columns, as a form's field gives them. */
export function columnsIn(text = '[]'): ColumnInput[] {
  const [, columns] = attempt(() => columnList.parse(JSON.parse(text)));
  if (columns) return columns;
  throw invalid(
    'columns',
    'Give the field columns as JSON, such as [{ "header": "Left", "meaning": "quantity" }].',
  );
}
