import { chunk } from 'es-toolkit/array/chunk';
import { groupBy } from 'es-toolkit/array/groupBy';
import { v7 } from 'uuid';
import { Prisma } from './generated/client.ts';
import type { Transaction } from './organization-scope.ts';

type SqlType = 'text' | 'int' | 'float8' | 'boolean' | 'json' | 'timestamptz' | `"${string}"`;

function textOf(value: unknown, type: SqlType): string | null {
  if (value === null) return null;
  return type === 'json'
    ? JSON.stringify(value)
    : value instanceof Date
      ? value.toISOString()
      : String(value);
}

type Types<Column extends string> = Readonly<Record<Column, SqlType>>;
type Row<Column extends string> = { readonly id: string } & Partial<Record<Column, unknown>>;

/** Bounds the size of one statement. */
const ROWS_AT_ONCE = 2000;

/** Rows that have the same columns, each as the table `given`, all of text. */
function* tablesOf<Column extends string>(
  types: Types<Column>,
  rows: readonly Row<Column>[],
): Generator<{ columns: Column[]; given: Prisma.Sql }> {
  const givenIn = (row: Row<Column>): Column[] =>
    (Object.keys(types) as Column[]).filter((column) => row[column] !== undefined);
  for (const alike of Object.values(groupBy(rows, (row) => givenIn(row).join())))
    for (const some of chunk(alike, ROWS_AT_ONCE)) {
      const columns = givenIn(some[0]);
      const lists = columns.map((column) => some.map((row) => textOf(row[column], types[column])));
      const arrays = [some.map(({ id }) => id), ...lists].map((list) => Prisma.sql`${list}::text[]`);
      yield { columns, given: Prisma.sql`unnest(${Prisma.join(arrays)}) AS given(id, ${namesOf(columns)})` };
    }
}

const namesOf = (columns: readonly string[]): Prisma.Sql =>
  Prisma.raw(columns.map((column) => `"${column}"`).join());

/**
 * Gives each of many rows its own values, which Prisma can do only with a statement for each. A column that a row
 * leaves undefined stays. `types` names the columns that may be written.
 */
export async function updateEach<Column extends string>(
  tx: Transaction,
  table: Prisma.ModelName,
  types: Types<Column>,
  rows: readonly Row<NoInfer<Column>>[],
): Promise<void> {
  for (const { columns, given } of tablesOf(types, rows)) {
    const assignments = columns.map((column) => `"${column}" = given."${column}"::${types[column]}`);
    await tx.$executeRaw`
      UPDATE ${namesOf([table])} AS stored SET ${Prisma.raw(assignments.join())}
      FROM ${given} WHERE stored.id = given.id`;
  }
}

/**
 * Adds many rows, for which Prisma's time grows faster than their number. A column that a row leaves undefined gets
 * the database's default. Returns their ids, which rise in the rows' order.
 */
export async function insertEach<Column extends string>(
  tx: Transaction,
  table: Prisma.ModelName,
  types: Types<Column>,
  rows: readonly Partial<Record<NoInfer<Column>, unknown>>[],
): Promise<string[]> {
  const identified = rows.map((row) => ({ ...row, id: v7() }));
  for (const { columns, given } of tablesOf<Column>(types, identified)) {
    const values = columns.map((column) => `given."${column}"::${types[column]}`);
    await tx.$executeRaw`
      INSERT INTO ${namesOf([table])} (id, ${namesOf(columns)})
      SELECT given.id, ${Prisma.raw(values.join())} FROM ${given}`;
  }
  return identified.map(({ id }) => id);
}
