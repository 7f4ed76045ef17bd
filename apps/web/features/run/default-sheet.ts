import { MM_PER_UNIT } from '@offcut/model';
import type { Unit } from '../../format/length.ts';

interface Size {
  readonly length: number;
  readonly width: number;
}

const FOOT = MM_PER_UNIT.ft;

/** Smallest first. */
const USUAL_SHEETS: Record<Unit, readonly Size[]> = {
  MM: [
    { length: 2500, width: 1250 },
    { length: 3000, width: 1500 },
    { length: 4000, width: 2000 },
    { length: 6000, width: 2500 },
  ],
  INCH: [
    { length: 8 * FOOT, width: 4 * FOOT },
    { length: 10 * FOOT, width: 5 * FOOT },
    { length: 12 * FOOT, width: 6 * FOOT },
    { length: 20 * FOOT, width: 8 * FOOT },
  ],
};

/** For a project that has chosen no stock: the smallest usual sheet that holds each part, or else the largest. */
export function defaultSheet(parts: readonly Size[], margin: number, unit: Unit): Size {
  const holds = (sheet: Size, { length, width }: Size): boolean =>
    Math.max(length, width) + 2 * margin <= sheet.length &&
    Math.min(length, width) + 2 * margin <= sheet.width;
  const sheets = USUAL_SHEETS[unit];
  return sheets.find((sheet) => parts.every((part) => holds(sheet, part))) ?? sheets[sheets.length - 1];
}
