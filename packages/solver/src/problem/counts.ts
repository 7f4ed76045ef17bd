/** How many there are of each key. One of which there are none is absent. */
export type Counts<Key> = ReadonlyMap<Key, number>;

export function tally<Key>(counts: Map<Key, number>, key: Key, more: number): void {
  const count = (counts.get(key) ?? 0) + more;
  if (count > 0) counts.set(key, count);
  else counts.delete(key);
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
