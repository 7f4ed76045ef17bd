import { MM_PER_UNIT, readLength } from '@offcut/model';
import { decimal } from './numbers.ts';

export type Unit = 'MM' | 'INCH';

/** In millimetres. */
export const INCH = MM_PER_UNIT.in;
const UNITS = {
  MM: {
    symbol: 'mm',
    size: 1,
    decimals: 1,
    long: { symbol: 'm', size: 1000 },
    wide: { symbol: 'm²', size: 1e6 },
  },
  INCH: {
    symbol: 'in',
    size: INCH,
    decimals: 3,
    long: { symbol: 'yd', size: MM_PER_UNIT.yd },
    wide: { symbol: 'ft²', size: MM_PER_UNIT.ft ** 2 },
  },
} as const;

/** Writes millimetres in a unit. */
export function lengthFormats(unit: Unit) {
  const { symbol, size, decimals, long, wide } = UNITS[unit];
  const bare = (mm: number): string => decimal(mm / size, Math.abs(mm) < 10 && unit === 'MM' ? 2 : decimals);
  const length = (mm: number): string => `${bare(mm)} ${symbol}`;
  const both = (along: number, across: number): string => `${bare(along)} × ${bare(across)} ${symbol}`;
  return {
    symbol,
    length,
    size: both,
    longLength: (mm: number): string => `${decimal(mm / long.size, 2)} ${long.symbol}`,
    area: (mm2: number): string =>
      mm2 < wide.size / 10
        ? `${decimal(mm2 / size ** 2, unit === 'MM' ? 0 : 2)} ${symbol}²`
        : `${decimal(mm2 / wide.size, 2)} ${wide.symbol}`,
  };
}

/** As a field shows it, to be edited. */
export function lengthText(mm: number, unit: Unit): string {
  return String(Number((mm / UNITS[unit].size).toFixed(unit === 'MM' ? 3 : 5)));
}

/** Millimetres, from what was typed in a field. A unit after the number counts instead of `unit`. */
export const parseLength = (text: string, unit: Unit): number | undefined =>
  readLength(text, UNITS[unit].symbol);
