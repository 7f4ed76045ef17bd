import { isDeepStrictEqual } from 'node:util';
import { readJson } from '@offcut/db';
import { type ListReading, nameKey } from '@offcut/formats';
import { InputError, type Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { partition } from 'es-toolkit';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { bytesOf } from '../drawings/drawing-file.ts';
import type { FileChange } from '../drawings/file-change.ts';
import type { Findings, Listing } from '../drawings/stored-drawing.ts';
import type { NamedFile } from '../http/receive-files.ts';

export const LEFT_OUT: readonly Listing[] = [{ quantity: 0, rules: {} }];

/** The code of a refusal that leaves the order as it is, since the table is no parts list. */
export const NO_LIST = 'no-list';

type Applied = NonNullable<Findings['applied']>;

interface Project {
  readonly known: ReadonlyMap<string, Rows['drawing']>;
  /** Of all its drawings, with those that are being added. */
  readonly paths: readonly string[];
  /** The drawings that this upload adds. */
  readonly added: readonly string[];
}

async function readList(
  { run }: Tenant,
  { name, bytes }: NamedFile,
  paths: readonly string[],
): Promise<ListReading> {
  try {
    return await run(name, 'readList', bytes, name, paths);
  } catch (error) {
    if (error instanceof InputError) return { rows: [], missing: [], warnings: [], error: error.message };
    throw error;
  }
}

/** What a list asks of each drawing. Rows that differ only in quantity add up. */
function listingsByPath({ rows }: ListReading): Map<string, Listing[]> {
  const byPath = new Map<string, Map<string, Listing>>();
  for (const { path, quantity, ...request } of rows) {
    const requests = byPath.get(path) ?? new Map<string, Listing>();
    const key = JSON.stringify(request);
    byPath.set(
      path,
      requests.set(key, { ...request, quantity: quantity + (requests.get(key)?.quantity ?? 0) }),
    );
  }
  return new Map(
    [...byPath].map(([path, requests]) => [path, JSON.parse(JSON.stringify([...requests.values()]))]),
  );
}

const isFollowed = ({ error, missing }: ListReading): boolean => !error || missing.length > 0;

interface Followed {
  readonly file: NamedFile;
  readonly row: Rows['drawing'] | undefined;
  readonly list: ListReading;
  readonly asked: ReadonlyMap<string, Listing[]>;
  /** What it had set before this upload. */
  readonly applied: Applied;
  readonly more: Warning[];
}

function changeOf({ file: { name, bytes }, row, list, asked, applied: before, more }: Followed): FileChange {
  const { error, isNoList, missing, warnings } = list;
  const refusal = error ? { code: isNoList ? NO_LIST : 'unreadable', message: error } : undefined;
  const applied = isFollowed(list) ? { paths: [...asked.keys()], isCurrent: true } : before;
  const reading = { parts: [], refusal, missing, applied, warnings: [...warnings, ...more] };
  // Only a list that was followed before has quantities of its own to revise.
  const isRevised = before.paths.length > 0 && !before.isCurrent;
  return { name, kind: 'PARTS_LIST', row, isRevised, listed: null, read: { bytes, reading } };
}

const stored = async (tenant: Tenant, { id, name }: Rows['drawing']): Promise<NamedFile> => ({
  name,
  bytes: await bytesOf(tenant, id),
});

/** The project's lists that none of the `sent` ones replaces. */
const standingLists = (rows: readonly Rows['drawing'][], sent: readonly NamedFile[]): Rows['drawing'][] =>
  rows.filter(({ kind, name }) => kind === 'PARTS_LIST' && sent.every((file) => file.name !== name));

/** Those of `paths` that a list names: one that was sent, or one of the project's. */
export async function pathsListed(
  tenant: Tenant,
  sent: readonly NamedFile[],
  rows: readonly Rows['drawing'][],
  paths: readonly string[],
): Promise<Set<string>> {
  const standing = standingLists(rows, sent);
  const listed = new Set<string>();
  for (const file of [...sent, ...(await Promise.all(standing.map((row) => stored(tenant, row))))])
    for (const { path } of (await readList(tenant, file, paths)).rows) listed.add(path);
  return listed;
}

/** Release 0.1.0 kept no record, and applied a list either whole or not at all. */
async function appliedBy(
  tenant: Tenant,
  row: Rows['drawing'] | undefined,
  paths: readonly string[],
): Promise<Applied> {
  const applied = row && readJson('Drawing.findings', row).applied;
  if (applied || row?.kind !== 'PARTS_LIST' || row.error) return applied ?? { paths: [], isCurrent: false };
  return {
    paths: [...listingsByPath(await readList(tenant, await stored(tenant, row), paths)).keys()],
    isCurrent: true,
  };
}

/** What the lists that were followed whole ask of drawings that had been deleted, and are now added again. */
async function askedAgain(
  tenant: Tenant,
  lists: readonly Rows['drawing'][],
  { paths, added }: Project,
): Promise<Map<string, readonly Listing[]>> {
  const listings = new Map<string, readonly Listing[]>();
  const keys = new Set(added.map(nameKey));
  for (const row of keys.size > 0 ? lists : []) {
    if (!(await appliedBy(tenant, row, paths)).paths.some((path) => keys.has(nameKey(path)))) continue;
    for (const [path, rows] of listingsByPath(await readList(tenant, await stored(tenant, row), paths)))
      if (keys.has(nameKey(path))) listings.set(path, rows);
  }
  return listings;
}

/**
 * Reads the lists that were sent, and again those that could not be followed whole, since their drawings may have
 * come. Returns the lists to save, and by path what is newly asked of drawings.
 */
export async function followLists(
  tenant: Tenant,
  sent: readonly NamedFile[],
  project: Project,
): Promise<{ lists: FileChange[]; listings: Map<string, readonly Listing[]> }> {
  const { known, paths, added } = project;
  const standing = standingLists([...known.values()], sent);
  const [waiting, whole] = partition(standing, ({ error }) => Boolean(error));
  const listings = await askedAgain(tenant, whole, project);
  const named = new Map<string, readonly Listing[]>();
  const all: Followed[] = [];

  for (const file of [...(await Promise.all(waiting.map((row) => stored(tenant, row)))), ...sent]) {
    const [row, list] = [known.get(file.name), await readList(tenant, file, paths)];
    const before = await appliedBy(tenant, row, paths);
    const applied = sent.includes(file) ? { ...before, isCurrent: false } : before;
    // A list that is only tried again must not undo what was changed since it was first followed.
    const done = new Set(applied.isCurrent ? applied.paths.filter((path) => known.has(path)) : []);
    const [asked, more]: [Map<string, Listing[]>, Warning[]] = [listingsByPath(list), []];
    for (const [path, rows] of asked) {
      if (!isDeepStrictEqual(named.get(path) ?? rows, rows))
        more.push(warning('lists-differ', { file: file.name, path }));
      named.set(path, rows);
      if (!done.has(path)) listings.set(path, rows);
    }
    all.push({ file, row, list, asked, applied, more });
  }

  function leaveOut(
    candidates: readonly string[],
    kind: 'dropped' | 'quantity-zero' | 'list-refused',
    by: Followed,
  ): void {
    const unnamed = candidates.filter((path) => !named.has(path) && !listings.has(path));
    for (const path of unnamed) listings.set(path, LEFT_OUT);
    if (unnamed.length > 0)
      by.more.push(warning('drawing-not-listed', { kind, file: by.file.name, paths: unnamed }));
  }
  for (const each of all.filter(({ list, applied }) => isFollowed(list) && !applied.isCurrent))
    leaveOut(
      each.applied.paths.filter((path) => known.has(path)),
      'dropped',
      each,
    );
  const last = all.findLast(({ list }) => !list.isNoList);
  if (last) leaveOut(added, isFollowed(last.list) ? 'quantity-zero' : 'list-refused', last);

  return { lists: all.map(changeOf), listings };
}
