import { createWriteStream, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { backUp } from '@offcut/db';
import { Workshop } from '../../testing/workshop.ts';

export const fixture = (path: string): string =>
  fileURLToPath(new URL(`../fixtures/${path}`, import.meta.url));

/** Each has a folder of what it wrote. */
export const RELEASES = readdirSync(fixture('')).filter((name) => /^\d/.test(name));

/** A backup's manifest, and each table's rows as text by column. It shares no code with the product's reader. */
export function readBackup(path: string) {
  const [, head, ...lines] = gunzipSync(readFileSync(path)).toString().split('\n');
  const manifest = JSON.parse(head);
  const rows = {};
  for (const { name, columns, rows: count } of manifest.tables) {
    rows[name] = lines
      .splice(0, count)
      .sort()
      .map((line) => Object.fromEntries(line.split('\t').map((value, index) => [columns[index], value])));
  }
  // The one value that a restore changes.
  for (const run of rows.JobRun) delete run.leaseEndsAt;
  return { manifest, rows };
}

export async function backupOf(url: string): Promise<string> {
  const path = new Workshop().path('backup');
  await backUp(url, createWriteStream(path), { outbox: {} });
  return path;
}

export const rowsOf = async (url: string) => readBackup(await backupOf(url)).rows;

/** Sweeps and comparisons had a table each, and a job had a column for each. Both are groups now. */
export function withGroupsApart(rows) {
  const [Sweep, Comparison] = ['SWEEP', 'COMPARISON'].map((kind) =>
    rows.JobGroup.filter((group) => group.kind === kind),
  );
  const idIn = (groups, { groupId }) => (groups.some(({ id }) => id === groupId) ? groupId : '\\N');
  const Job = rows.Job.map((job) => ({
    ...job,
    sweepId: idIn(Sweep, job),
    comparisonId: idIn(Comparison, job),
  }));
  return { ...rows, Job, Sweep, Comparison };
}
