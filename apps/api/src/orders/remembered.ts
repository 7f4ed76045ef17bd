import { LRUCache } from 'lru-cache';
import type { Tenant } from '../access/tenant.ts';
import { shortHash } from '../short-hash.ts';

/** In characters of JSON. */
const results = new LRUCache<string, Promise<unknown>>({ maxSize: 30e6 });

/**
 * For work in the sandbox that every open page asks for after every edit. `facts` must hold all that the result
 * depends on, so that nothing ever has to be forgotten. Callers at one time share one piece of work.
 */
export function remembered<Result>(
  { organizationId }: Tenant,
  facts: readonly unknown[],
  work: () => Promise<Result>,
): Promise<Result> {
  const key = `${organizationId} ${shortHash(JSON.stringify(facts))}`;
  const known = results.get(key);
  if (known) return known as Promise<Result>;
  const pending = work();
  results.set(key, pending, { size: key.length });
  pending.then(
    (result) => results.set(key, Promise.resolve(result), { size: JSON.stringify([key, result]).length }),
    () => results.delete(key),
  );
  return pending;
}
