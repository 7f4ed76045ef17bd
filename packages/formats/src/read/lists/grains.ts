// Which way a row's grain runs, where that depends on what its sides are called, and whether it has a nap.
import { InputError } from '@offcut/model';
import { type Grain, parseGrain } from './cells.ts';
import { plainWords, wordSet } from './columns.ts';
import { type CellReader, cellsOf, headerOf } from './row-cells.ts';
import type { Table } from './table.ts';

const LEVEL = wordSet('h, horizontal, horizontally, orizzontale, waagerecht, waagrecht, horizontaal');
const UPRIGHT = wordSet('v, vertical, vertically, vertikal, verticale, senkrecht, verticaal');
const HEIGHT = wordSet(
  'height, along height, along the height, höhe, hauteur, alto, altura, altezza, hoogte',
);
const ONE_WAY = wordSet('nap, with nap, one way, 1 way, up, down, pile, directional, strich');
const TWO_WAYS = wordSet('two way, 2 way');

export interface Lay {
  readonly grain?: Grain;
  /** It may not be turned end for end. */
  readonly hasNap: boolean;
}

/** `isSized` is false for a drawing, which lies as it is drawn whatever its row calls its sides. */
export function layReader(table: Table): (read: CellReader, isSized: boolean) => Lay {
  const [isUpright, isLevel] = (['length', 'width'] as const).map((side) =>
    table.vocabulary.columnsOf([headerOf(table, side)]).has('height'),
  );
  // Beside W, an H is the height.
  const areSides = cellsOf(table, 'grain').some((cell) => /^[wb]$/i.test(cell));
  function grainOf(cell: string, isSized: boolean): Grain {
    const word = plainWords(cell);
    const [level, upright]: Grain[] = isSized && isUpright ? ['across', 'along'] : ['along', 'across'];
    if (ONE_WAY.has(word) || TWO_WAYS.has(word)) return 'along';
    if ((HEIGHT.has(word) || (word === 'h' && areSides)) && (isUpright || isLevel)) return upright;
    if (LEVEL.has(word) || /^[↔→]/.test(cell)) return level;
    return UPRIGHT.has(word) || /^[↕↑]/.test(cell) ? upright : parseGrain(cell);
  }
  return (read, isSized) => {
    const nap = read('nap', (cell) => {
      try {
        return grainOf(cell, isSized);
      } catch {
        throw new InputError('must be yes, no, one way or two way.');
      }
    });
    const isNapped = nap !== undefined && nap !== 'none';
    const grain = read('grain', (cell) => grainOf(cell, isSized));
    return {
      grain: isNapped && (grain ?? 'none') === 'none' ? nap : grain,
      hasNap:
        (isNapped && !TWO_WAYS.has(read('nap', plainWords) ?? '')) ||
        ONE_WAY.has(read('grain', plainWords) ?? ''),
    };
  };
}
