import { readJson } from '@offcut/db';
import { warning } from '@offcut/model/warnings';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import type { NamedFile } from '../http/receive-files.ts';
import { bytesOf } from './drawing-file.ts';
import { listingsByPath, readList } from './parts-lists.ts';
import { readAndSave, type Source, saveFile } from './read-and-save.ts';
import type { Listing } from './stored-drawing.ts';
import { errorOf } from './stored-warnings.ts';
import { unpackAll } from './unpack-all.ts';

/** What became of one file. Without an id it was not kept. */
export interface Outcome {
  readonly name: string;
  readonly drawingId: string | null;
  readonly replaced: boolean;
  readonly error: string | null;
}

const KINDS = { drawing: 'DRAWING', list: 'PARTS_LIST', job: 'JOB' } as const;

const requestsOf = (row: Rows['drawing']): Pick<Source, 'options' | 'listed'> => ({
  options: readJson('Drawing.options', row),
  listed: readJson('Drawing.listed', row),
});

export async function sourceOf(tenant: Tenant, row: Rows['drawing']): Promise<Source> {
  return {
    projectId: row.projectId,
    name: row.name,
    kind: row.kind,
    bytes: await bytesOf(tenant, row.id),
    ...requestsOf(row),
  };
}

/** Adds uploaded files to a project. A faulty one does not hold up the others. */
export async function addFiles(
  tenant: Tenant,
  projectId: string,
  files: readonly NamedFile[],
): Promise<Outcome[]> {
  const unpacked = await unpackAll(tenant, files);
  const known = new Map(
    (await tenant.db.drawing.findMany({ where: { projectId } })).map((row) => [row.name, row]),
  );
  const sources = new Map<string, Source>();
  for (const { name, bytes, kind } of unpacked) {
    if (!kind) continue;
    const row = known.get(name);
    const requests = row ? requestsOf(row) : { options: {}, listed: null };
    sources.set(name, { projectId, name, bytes, kind: KINDS[kind], ...requests });
  }
  const drawingsIn = (all: Iterable<Pick<Source, 'name' | 'kind'>>): string[] =>
    [...all].filter(({ kind }) => kind === 'DRAWING').map(({ name }) => name);
  const fresh = drawingsIn(sources.values());
  const paths = [...new Set([...drawingsIn(known.values()), ...fresh])];

  // A list that came before its drawings gets another try.
  const lists: Source[] = [];
  for (const row of known.values())
    if (row.kind === 'PARTS_LIST' && row.error && !sources.has(row.name))
      lists.push(await sourceOf(tenant, row));
  lists.push(...[...sources.values()].filter(({ kind }) => kind === 'PARTS_LIST'));

  const listings = new Map<string, Listing[]>();
  const readings = [];
  for (const list of lists) {
    const reading = await readList(tenant, list, paths);
    const asked = listingsByPath(reading);
    const overruled = [...asked.keys()].filter(
      (path) => listings.has(path) && JSON.stringify(listings.get(path)) !== JSON.stringify(asked.get(path)),
    );
    const clashes = overruled.map((path) => warning('lists-differ', { file: list.name, path }));
    for (const [path, rows] of asked) listings.set(path, rows);
    readings.push({ list, refusal: reading.refusal, warnings: [...reading.warnings, ...clashes] });
  }
  const followed = readings.findLast(({ refusal }) => !refusal);
  const unlisted = followed ? fresh.filter((name) => !listings.has(name) && !known.has(name)) : [];
  if (followed && unlisted.length > 0)
    followed.warnings.push(
      warning('drawing-not-listed', { kind: 'quantity-zero', file: followed.list.name, paths: unlisted }),
    );
  for (const name of unlisted) listings.set(name, [{ quantity: 0, rules: {} }]);

  const saved = new Map<string, Rows['drawing']>();
  for (const name of new Set([...sources.keys(), ...listings.keys()])) {
    const row = known.get(name);
    const source = sources.get(name) ?? (row && (await sourceOf(tenant, row)));
    if (!source || source.kind === 'PARTS_LIST') continue;
    const listed = listings.get(name);
    saved.set(name, await readAndSave(tenant, listed ? { ...source, listed, isNewlyListed: true } : source));
  }
  for (const { list, ...reading } of readings)
    saved.set(list.name, await tenant.change((tx) => saveFile(tx, tenant.organizationId, list, reading)));

  return unpacked.map(({ name, refusal }) => {
    const row = saved.get(name);
    return {
      name,
      drawingId: row?.id ?? null,
      replaced: Boolean(row) && known.has(name),
      error: (row && errorOf(row)) ?? refusal ?? null,
    };
  });
}
