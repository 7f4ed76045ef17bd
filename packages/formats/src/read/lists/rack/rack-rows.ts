// The stock of one row of a rack.
import { InputError, type Stock } from '@offcut/model';
import type { RackItem } from '@offcut/planning';
import { parseGrain, parseQuantity, parseYesNo } from '../cells.ts';
import { plainWords, wordSet } from '../columns.ts';
import { REMNANTS, ROLLS } from '../material-types.ts';
import type { Measures } from '../measures.ts';
import { bothSides, sizeName } from '../plain-parts.ts';
import type { CellReader } from '../row-cells.ts';

const UNLIMITED = wordSet('unlimited, infinite, inf, any, unbegrenzt, illimité, ilimitado');
/** In millimetres. */
const LONGEST_ROLL = 1e6;

type Piece = Pick<RackItem, 'stock' | 'isRemnant' | 'lengthOnHand'>;

const parseOnHand = (cell: string): number | undefined =>
  cell === '∞' || UNLIMITED.has(plainWords(cell))
    ? undefined
    : parseQuantity(cell.replace(/ ?(sheets?|rolls?)$/i, ''));

/** Several rolls of one length give no marker that is longer than one of them. */
function rollOf(read: CellReader, measures: Measures, rolls?: number): Piece {
  const width = measures.length(read, 'width');
  if (!width) throw new InputError('a roll needs a width of more than 0.');
  const isWord = read('length', (cell) => ROLLS.has(plainWords(cell)));
  const length = isWord ? undefined : measures.length(read, 'length', LONGEST_ROLL);
  const stock: Stock = { id: `roll-${sizeName(width)}`, kind: 'roll', width };
  if (length === undefined) return rolls === 0 ? { stock, lengthOnHand: 0 } : { stock };
  const areSeveral = rolls !== undefined && rolls > 1 && length > 0;
  return { stock: areSeveral ? { ...stock, maxLength: length } : stock, lengthOnHand: length * (rolls ?? 1) };
}

/** `drawn` is what the row's file holds, if it names one. The ids are not yet unique. */
export function piecesOf(read: CellReader, measures: Measures, drawn?: readonly Stock[]): Piece[] {
  const kind = read('kind', plainWords) ?? '';
  const onHand = read('quantity', parseOnHand);
  const isRemnant =
    read('remnant', (cell) => REMNANTS.has(plainWords(cell)) || parseYesNo(cell)) ??
    (REMNANTS.has(kind) || drawn !== undefined);
  const isRoll = read('roll', parseYesNo) ?? (ROLLS.has(kind) || ROLLS.has(read('length', plainWords) ?? ''));
  if (isRoll && !drawn) return [rollOf(read, measures, onHand)];

  const quantity = onHand ?? (isRemnant ? 1 : undefined);
  const pieceOf = (stock: Stock): Piece => ({
    stock: quantity === undefined ? stock : { ...stock, quantity },
    ...(isRemnant && { isRemnant }),
  });
  if (drawn) return drawn.map(pieceOf);
  const sizes = measures.sizes(read);
  if (sizes.width && sizes.length === undefined)
    throw new InputError('it has no length. Fill it in, or for a roll write "roll" there.');
  const sides = bothSides(sizes);
  // Parts are laid with their grain along x.
  const [length, width] = read('grain', parseGrain) === 'across' ? sides.toReversed() : sides;
  return [pieceOf({ id: sizeName(length, width), kind: 'sheet', length, width })];
}
