import { readJson } from '@offcut/db/columns';
import { expect, test } from 'vitest';
import { COLUMNS } from '../../packages/db/src/columns/columns.ts';
import { fixture, RELEASES, readBackup } from './testing/backups.ts';

const FORMERLY = { JobGroup: 'Comparison' };
const backups = RELEASES.map((release) => readBackup(fixture(`${release}/database.backup`)).rows);

const released = Object.keys(COLUMNS).flatMap((name) => {
  const [table, field] = name.split('.');
  const rows = backups
    .flatMap((tables) => tables[table] ?? tables[FORMERLY[table]] ?? [])
    .filter((row) => field in row);
  return rows.length > 0 ? [{ name, field, rows }] : [];
});

test.each(released)('the reader of $name opens whole what the releases stored', ({ name, field, rows }) => {
  // COPY writes null as \N, and doubles a backslash.
  const filled = rows.filter((row) => row[field] !== '\\N');
  expect(filled).not.toEqual([]);
  for (const row of filled) {
    const text = row[field].replaceAll('\\\\', '\\');
    const value = readJson(name, { ...row, [field]: JSON.parse(text) });
    expect({ value }).toMatchObject({ value: JSON.parse(text) });
  }
});
