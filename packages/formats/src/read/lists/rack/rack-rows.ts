// The stock of one row of a rack.
import { InputError, type Stock } from '@offcut/model';
import type { RackItem } from '@offcut/planning';
import { type Grain, parseQuantity, parseYesNo } from '../cells.ts';
import { plainWords, wordSet } from '../columns.ts';
import { parseSize } from '../lengths.ts';
import { isStockKind, REMNANTS, ROLLS } from '../material-types.ts';
import type { Measures } from '../measures.ts';
import { Numbers } from '../numbers.ts';
import { bothSides, sizeName } from '../plain-parts.ts';
import type { CellReader } from '../row-cells.ts';

const UNLIMITED = wordSet('unlimited, infinite, inf, any, unbegrenzt, illimité, ilimitado');
/** In millimetres. */
const LONGEST_ROLL = 1e6;

type Piece = Pick<RackItem, 'stock' | 'isRemnant' | 'lengthOnHand'>;

/** What the rest of a row, or its table, says about its stock. */
export interface Signs {
  readonly grain?: Grain;
  /** Millimetres in the metre, yard or foot that it is priced by. */
  readonly pricedBy?: number;
  /** A header speaks of rolls, or of a length on hand. */
  readonly isOfRolls: boolean;
  /** It is priced by length, and has a quantity but no column for a length. So the quantity is that length. */
  readonly isQuantityLength: boolean;
}

const isUnlimited = (cell: string): boolean => cell === '∞' || UNLIMITED.has(plainWords(cell));

const parseOnHand = (cell: string): number | undefined =>
  isUnlimited(cell) ? undefined : parseQuantity(cell.replace(/ ?(sheets?|rolls?)$/i, ''));

/** A quantity that counts the lengths that a roll is priced by. */
function quantityAsLength(cell: string, each: number): number | undefined {
  if (isUnlimited(cell)) return undefined;
  const unit = each === 1000 ? 'm' : each > 900 ? 'yd' : 'ft';
  return parseSize(cell, unit, new Numbers([cell]), LONGEST_ROLL);
}

/** Several rolls of one length give no marker that is longer than one of them. */
function rollOf(read: CellReader, measures: Measures, { pricedBy, isQuantityLength }: Signs): Piece {
  const width = measures.length(read, 'width');
  if (!width) throw new InputError('a roll needs a width of more than 0.');
  const isWord = read('length', (cell) => ROLLS.has(plainWords(cell)));
  const length = isWord ? undefined : measures.length(read, 'length', LONGEST_ROLL);
  const stock: Stock = { id: `roll-${sizeName(width)}`, kind: 'roll', width };
  if (pricedBy && isQuantityLength) {
    const lengthOnHand = read('quantity', (cell) => quantityAsLength(cell, pricedBy));
    return lengthOnHand === undefined ? { stock } : { stock, lengthOnHand };
  }
  const inAll = read('onHand', isUnlimited) ? undefined : measures.length(read, 'onHand', LONGEST_ROLL);
  if (inAll !== undefined) return { stock, lengthOnHand: inAll };
  const rolls = read('quantity', parseOnHand);
  if (length === undefined) return rolls === 0 ? { stock, lengthOnHand: 0 } : { stock };
  const areSeveral = rolls !== undefined && rolls > 1 && length > 0;
  return { stock: areSeveral ? { ...stock, maxLength: length } : stock, lengthOnHand: length * (rolls ?? 1) };
}

/** `drawn` is what the row's file holds, if it names one. The ids are not yet unique. */
export function piecesOf(
  read: CellReader,
  measures: Measures,
  signs: Signs,
  drawn?: readonly Stock[],
): Piece[] {
  const kind = read('kind', plainWords) ?? '';
  const isRemnant =
    read('remnant', (cell) => REMNANTS.has(plainWords(cell)) || parseYesNo(cell)) ??
    (REMNANTS.has(kind) || drawn !== undefined);
  const has = (column: 'length' | 'width' | 'onHand'): boolean => read(column, String) !== undefined;
  const isSaid = ROLLS.has(kind) || ROLLS.has(read('length', plainWords) ?? '');
  const isPiece = isStockKind(kind) || (isRemnant && has('length')) || !has('width');
  const seemsRoll = !isPiece && (signs.pricedBy !== undefined || has('onHand') || signs.isOfRolls);
  const isRoll = read('roll', parseYesNo) ?? (isSaid || seemsRoll);
  if (isRoll && !drawn) return [rollOf(read, measures, signs)];

  const quantity = read('quantity', parseOnHand) ?? (isRemnant ? 1 : undefined);
  const pieceOf = (stock: Stock): Piece => ({
    stock: quantity === undefined ? stock : { ...stock, quantity },
    ...(isRemnant && { isRemnant }),
  });
  if (drawn) return drawn.map(pieceOf);
  const listed = measures.sizes(read);
  const sizes = { ...listed, length: listed.length ?? measures.length(read, 'onHand') };
  if (sizes.width && sizes.length === undefined)
    throw new InputError('it has no length. Fill it in, or for a roll write "roll" there.');
  const sides = bothSides(sizes);
  // Parts are laid with their grain along x.
  const [length, width] = signs.grain === 'across' ? sides.toReversed() : sides;
  return [pieceOf({ id: sizeName(length, width), kind: 'sheet', length, width })];
}
