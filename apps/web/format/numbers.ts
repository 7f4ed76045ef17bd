/** The app is in English, and its numbers are too, so that the server and every browser write them alike. */
export const LOCALE = 'en-US';

const formats = new Map<number, Intl.NumberFormat>();

/** With at most so many decimals. */
export function decimal(value: number, decimals = 0): string {
  const format =
    formats.get(decimals) ??
    new Intl.NumberFormat(LOCALE, { maximumFractionDigits: decimals, signDisplay: 'negative' });
  formats.set(decimals, format);
  return format.format(value);
}

export const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

export function count(amount: number, one: string, many = `${one}s`): string {
  return `${decimal(amount)} ${amount === 1 ? one : many}`;
}

export function bytes(size: number): string {
  if (size < 1000) return `${size} B`;
  return size < 999_500 ? `${decimal(size / 1e3)} kB` : `${decimal(size / 1e6, 1)} MB`;
}
