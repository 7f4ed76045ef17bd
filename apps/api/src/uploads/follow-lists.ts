import { readJson } from '@offcut/db';
import { nameKey } from '@offcut/formats';
import type { Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { partition } from 'es-toolkit';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import type { FileChange } from '../drawings/file-change.ts';
import type { Findings, Listing } from '../drawings/stored-drawing.ts';
import type { ListContents } from '../lists/read-list.task.ts';
import { type ListFile, readList, storedList } from '../lists/read-list.ts';
import { asCarried, askAlike, leftOut, ofOthers, withList } from '../lists/share-drawing.ts';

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

/** What a list asks of each drawing. */
function listingsByPath({ asked }: ListContents, { name, options }: ListFile): Map<string, Listing[]> {
  const tag = { list: name, ...(options?.isPasted && { isPasted: true }) };
  return new Map(asked.map(([path, rows]) => [path, rows.map((row) => ({ ...row, ...tag }))]));
}

export const isFollowed = ({ error, missing }: ListContents): boolean => !error || missing.length > 0;

interface Followed {
  readonly file: ListFile;
  readonly row: Rows['drawing'] | undefined;
  readonly list: ListContents;
  readonly asked: ReadonlyMap<string, Listing[]>;
  /** What it had set before this upload. */
  readonly applied: Applied;
  readonly more: Warning[];
}

function changeOf({ file, row, list, asked, applied: before, more }: Followed): FileChange {
  const { name, bytes, options } = file;
  const { error, isNoList, missing, sized, unknownColumns, warnings } = list;
  const refusal = error ? { code: isNoList ? NO_LIST : 'unreadable', message: error } : undefined;
  const applied = isFollowed(list)
    ? { paths: [...asked.keys()], ...(sized.length > 0 && { hasSizes: true }), isCurrent: true }
    : before;
  const parts = sized.map(({ part }) => part);
  const reading = { parts, refusal, missing, applied, unknownColumns, warnings: [...warnings, ...more] };
  return {
    ...{ name, kind: 'PARTS_LIST', row, options, read: { bytes, reading }, sizeChecks: list.sizeChecks },
    // Only a list that was followed before has quantities of its own to revise.
    isRevised: (before.paths.length > 0 || before.hasSizes === true) && !before.isCurrent,
    isNewlyListed: !before.isCurrent,
    // One that is refused leaves its parts as they are.
    listed: isFollowed(list) ? sized.map(({ listing }) => listing) : null,
  };
}

/** The project's lists that none of the `sent` ones replaces. */
const standingLists = (rows: readonly Rows['drawing'][], sent: readonly ListFile[]): Rows['drawing'][] =>
  rows.filter(({ kind, name }) => kind === 'PARTS_LIST' && sent.every((file) => file.name !== name));

/** Those of `paths` that a list names: one that was sent, or one of the project's. */
export async function pathsListed(
  tenant: Tenant,
  sent: readonly ListFile[],
  rows: readonly Rows['drawing'][],
  paths: readonly string[],
): Promise<Set<string>> {
  const standing = standingLists(rows, sent);
  const listed = new Set<string>();
  for (const file of [...sent, ...(await Promise.all(standing.map((row) => storedList(tenant, row))))])
    for (const [path] of (await readList(tenant, file, paths)).asked) listed.add(path);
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
    paths: (await readList(tenant, await storedList(tenant, row), paths)).asked.map(([path]) => path),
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
    const file = await storedList(tenant, row);
    for (const [path, rows] of listingsByPath(await readList(tenant, file, paths), file))
      if (keys.has(nameKey(path))) listings.set(path, withList(listings.get(path) ?? [], rows));
  }
  return listings;
}

/**
 * Reads the lists that were sent, and again those that could not be followed whole, since their drawings may have
 * come. Returns the lists to save, and by path what is newly asked of drawings. With `isUnchanged`, the sent ones
 * ask nothing that they did not ask before.
 */
export async function followLists(
  tenant: Tenant,
  sent: readonly ListFile[],
  project: Project,
  { isUnchanged = false } = {},
): Promise<{ lists: FileChange[]; listings: Map<string, readonly Listing[]> }> {
  const { known, paths, added } = project;
  const standing = standingLists([...known.values()], sent);
  const [waiting, whole] = partition(standing, ({ error }) => Boolean(error));
  const listings = await askedAgain(tenant, whole, project);
  const named = new Map<string, readonly Listing[]>();
  const all: Followed[] = [];
  function presentOf(path: string): readonly Listing[] {
    const row = known.get(path);
    return listings.get(path) ?? asCarried(row ? readJson('Drawing.listed', row) : null);
  }

  for (const file of [...(await Promise.all(waiting.map((row) => storedList(tenant, row)))), ...sent]) {
    const [row, list] = [known.get(file.name), await readList(tenant, file, paths)];
    const before = await appliedBy(tenant, row, paths);
    const applied = sent.includes(file) && !isUnchanged ? { ...before, isCurrent: false } : before;
    // A list that is only tried again must not undo what was changed since it was first followed.
    const done = new Set(applied.isCurrent ? applied.paths.filter((path) => known.has(path)) : []);
    const [asked, more]: [Map<string, Listing[]>, Warning[]] = [listingsByPath(list, file), []];
    for (const [path, rows] of asked) {
      const other = named.get(path) ?? rows;
      if (!askAlike(other, rows) && withList(other, rows).length === rows.length)
        more.push(warning('lists-differ', { file: file.name, path }));
      named.set(path, rows);
      if (!done.has(path)) listings.set(path, withList(presentOf(path), rows));
    }
    all.push({ file, row, list, asked, applied, more });
  }

  function leaveOut(
    candidates: readonly string[],
    kind: 'dropped' | 'quantity-zero' | 'list-refused',
    by: Followed,
  ): void {
    const unnamed = candidates.filter((path) => !named.has(path) && !listings.has(path));
    for (const path of unnamed) listings.set(path, leftOut(presentOf(path)));
    if (unnamed.length > 0)
      by.more.push(warning('drawing-not-listed', { kind, file: by.file.name, paths: unnamed }));
  }
  const revised = all.filter(({ list, applied }) => isFollowed(list) && !applied.isCurrent);
  const othersOf = (path: string): Listing[] =>
    ofOthers(
      presentOf(path),
      revised.flatMap(({ asked, file }) => (asked.has(path) ? [] : file.name)),
    );
  for (const each of revised) {
    const dropped = each.applied.paths.filter((path) => known.has(path) && !each.asked.has(path));
    const [shared, own] = partition(dropped, (path) => othersOf(path).length > 0);
    for (const path of shared)
      if (othersOf(path).length < presentOf(path).length) listings.set(path, othersOf(path));
    leaveOut(own, 'dropped', each);
  }
  const last = all.findLast(({ list, file }) => list.isOfDrawings && !file.options?.isPasted);
  if (last) leaveOut(added, isFollowed(last.list) ? 'quantity-zero' : 'list-refused', last);

  return { lists: all.map(changeOf), listings };
}
