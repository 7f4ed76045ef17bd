import { InputError } from './input-error.ts';
import type { Job, Part, Stock } from './job.ts';
import type { Sheet } from './layout.ts';
import { memoize } from './memoize.ts';
import { quote } from './quote.ts';

export function byId<Item extends { readonly id: string }>(items: readonly Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.id, item]));
}

export const partsOf = memoize((job: Job): ReadonlyMap<string, Part> => byId(job.parts));
export const stocksOf = memoize((job: Job): ReadonlyMap<string, Stock> => byId(job.stock));

function missing(what: string, id: string): never {
  throw new InputError(`The job has no ${what} ${quote(id)}. Use the job that the layout was made for.`);
}

export const partOf = (job: Job, id: string): Part => partsOf(job).get(id) ?? missing('part', id);
export const stockOf = (job: Job, id: string): Stock => stocksOf(job).get(id) ?? missing('stock', id);

export function addCount<Key>(counts: Map<Key, number>, key: Key, count: number): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}

/** How many copies of each part are cut, by its id. */
export function placedCounts(sheets: readonly Sheet[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { placements, repeat } of sheets) {
    for (const { part } of placements) addCount(counts, part, repeat);
  }
  return counts;
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
