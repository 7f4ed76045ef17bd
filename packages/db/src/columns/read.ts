import { memoize } from 'es-toolkit/function/memoize';
import * as z from 'zod';
import { COLUMNS, type Column, type ColumnName, type Json } from './columns.ts';

export type { ColumnName, Json };

/** A stored value that no release could have written. The message holds none of the value. */
export class DamagedValue extends Error {
  override readonly name = 'DamagedValue';
}

type FieldOf<Name> = Name extends `${string}.${infer Field}` ? Field : never;
type Keyed = { readonly id: string } | { readonly jobId: string } | { readonly drawingId: string };

/** Compiled, a check costs about a tenth of parsing the JSON. */
const compiled = memoize((schema: z.ZodType) => z.compile(schema));

function damaged(name: ColumnName, row: Keyed, { path, message }: z.core.$ZodIssue): DamagedValue {
  const [table, field] = name.split('.');
  const key =
    'id' in row ? `id ${row.id}` : 'jobId' in row ? `jobId ${row.jobId}` : `drawingId ${row.drawingId}`;
  return new DamagedValue(
    `Stored data is damaged: table ${table}, column ${field}, the row with ${key}. At ${z.core.toDotPath([field, ...path])}: ${message}. The operator can mend the row, or restore a backup.`,
  );
}

/**
 * The one way to read a JSON column. It returns the stored value itself and not a copy, so keys that it does not
 * know stay, and all keep their order.
 */
export function readJson<Name extends ColumnName>(
  name: Name,
  row: Keyed & Readonly<Record<FieldOf<Name>, unknown>>,
): Json<Name> {
  const { schema, upgrade }: Column = COLUMNS[name];
  const stored: unknown = Reflect.get(row, name.slice(name.indexOf('.') + 1));
  const value = upgrade ? upgrade(stored) : stored;
  const issue = z.validate(compiled(schema), value) ? undefined : schema.safeParse(value).error?.issues[0];
  if (issue) throw damaged(name, row, issue);
  return value as Json<Name>;
}
