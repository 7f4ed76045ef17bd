import { quote } from '../quote.ts';

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

/** A few of many names. `total` counts also those that are not given. */
export function someOf(names: readonly string[], most = 10, total = names.length): string {
  const shown = names.slice(0, most).join(', ');
  return total > most ? `${shown} and ${total - most} more` : shown;
}

export const quoteSome = (names: readonly string[], most = 10, total = names.length): string =>
  someOf(names.slice(0, most).map(quote), most, total);
