// Whether the drawing that a row finds is the size that the row says.
import type { Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import type { Sizes } from './measures.ts';

/** The sizes that a row gives beside its drawing. */
export interface SizeCheck {
  readonly row: number;
  readonly path: string;
  readonly listed: number[];
  /** The list has no File column, and the row's name found the drawing. */
  readonly isByName: boolean;
}

/** Millimetres, or a share of the side if that is more. */
const ALLOWANCE = { length: 2, share: 0.03 };

export function listedSides({ length, width, diameter }: Sizes = {}): number[] | undefined {
  const sides = [length || diameter || 0, width || diameter || 0];
  return sides.includes(0) ? undefined : sides;
}

/**
 * A name may find a drawing by chance, so both sides must agree. A file that is asked for may lie askew, or be listed
 * with an allowance, so only a longer side that is far off is news.
 */
export function sizeWarnings(file: string, check: SizeCheck, box: readonly number[]): Warning[] {
  const drawn = box.map((side) => Number(side.toFixed(1)));
  const [said, found] = [check.listed, drawn].map((sides) => sides.toSorted((a, b) => b - a));
  const differs = check.isByName
    ? said.some((side, at) => Math.abs(side - found[at]) > Math.max(ALLOWANCE.length, ALLOWANCE.share * side))
    : said[0] > 1.5 * found[0] || found[0] > 1.5 * said[0];
  return differs ? [warning('size-differs', { file, ...check, drawn })] : [];
}
