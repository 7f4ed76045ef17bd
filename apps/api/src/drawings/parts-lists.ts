import type { ListedRows } from '@offcut/formats';
import { InputError, type Warning } from '@offcut/model';
import type { Tenant } from '../access/tenant.ts';
import type { NamedFile } from '../http/receive-files.ts';
import type { Listing } from './stored-drawing.ts';
import { refusalOf } from './wording.ts';

export async function readList(
  { run }: Tenant,
  { name, bytes }: NamedFile,
  paths: readonly string[],
): Promise<ListedRows & { refusal?: Warning }> {
  try {
    return await run(name, 'readListedRows', bytes, name, paths);
  } catch (error) {
    if (error instanceof InputError) return { rows: [], warnings: [], refusal: refusalOf(error) };
    throw error;
  }
}

/** What a list asks of each drawing. Rows that differ only in quantity add up. */
export function listingsByPath({ rows }: ListedRows): Map<string, Listing[]> {
  const byPath = new Map<string, Map<string, Listing>>();
  for (const { path, quantity, ...request } of rows) {
    const requests = byPath.get(path) ?? new Map<string, Listing>();
    const key = JSON.stringify(request);
    byPath.set(
      path,
      requests.set(key, { ...request, quantity: quantity + (requests.get(key)?.quantity ?? 0) }),
    );
  }
  return new Map([...byPath].map(([path, requests]) => [path, [...requests.values()]]));
}
