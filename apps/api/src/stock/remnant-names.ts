// What a remnant is called. All of it follows from its sheet, so that its label can be printed before that is cut.
import { createHash } from 'node:crypto';
import type { StockItem } from '@offcut/db';
import type { Stock } from '@offcut/model';

/** None is mistaken for another. */
const SIGNS = '23456789ABCDEFGHJKMNPQRSTVWXYZ';
const CODE_LENGTH = 5;

function codeFrom(facts: readonly unknown[]): string {
  const bytes = createHash('sha256').update(JSON.stringify(facts)).digest().subarray(0, CODE_LENGTH);
  return `R-${[...bytes].map((byte) => SIGNS[byte % SIGNS.length]).join('')}`;
}

const formOf = (stock: Stock): unknown[] =>
  stock.kind === 'shape'
    ? [stock.outline, stock.holes]
    : [stock.kind === 'sheet' && stock.length, stock.width];

/**
 * For each remnant that one sheet of a pattern leaves. A code is made of the piece's form and not of its place in the
 * list, since another least side keeps other pieces.
 */
export function remnantCodes(layoutId: string, pattern: number, remnants: readonly Stock[]): string[] {
  const codes = new Set<string>();
  for (const [at, remnant] of remnants.entries())
    for (let twin = 0; codes.size === at; twin++)
      codes.add(codeFrom([layoutId, pattern, formOf(remnant), twin]));
  return [...codes];
}

/** Null unless it is a remnant. One that no cut has given a code has one from its id. */
export const codeOf = ({
  id,
  code,
  isRemnant,
}: Pick<StockItem, 'id' | 'code' | 'isRemnant'>): string | null =>
  isRemnant ? (code ?? codeFrom([id])) : null;

export const remnantName = (source: string): string => `${source.replace(/ \(remnant\)$/, '')} (remnant)`;

/** One physical remnant. */
export interface Piece {
  /** As it is printed. */
  readonly code: string;
  /** What it is found by, and the end of its address. */
  readonly label: string;
}

/** `number` is its sheet's, from 1. It tells apart the like pieces of a pattern that has several `repeats`. */
export function pieceOf(layoutId: string, number: number, repeats: number, formCode: string): Piece {
  const code = repeats > 1 ? `${formCode}-${number}` : formCode;
  return { code, label: `${layoutId}/${number}/${code}` };
}

export const codeIn = (label: string): string => label.slice(label.lastIndexOf('/') + 1);

export const remnantLink = (origin: string, label: string): string => `${origin}/sheet/${label}`;
