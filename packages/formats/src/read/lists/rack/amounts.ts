// Money and other amounts in a rack's cells. A unit may stand in the cell or in its header.
import { InputError } from '@offcut/model';
import type { PriceBasis } from '@offcut/planning';
import { plainWords, wordSet } from '../columns.ts';
import { closedUp, type Numbers } from '../numbers.ts';

const CURRENCY =
  /(?:US|CA|AU|NZ|[ACR])?\p{Sc}|(?<!\p{L})(?:eur|euros?|usd|gbp|chf|cad|aud|nzd|sek|nok|dkk|pln|czk|brl|mxn|rub|cny|jpy|inr|zar|s?fr|kr|zł|kč|руб|元|円)(?!\p{L})\.?/giu;
const PER = /(?:\/|(?<!\p{L})(?:per|pro|je|par|por)[ _]) ?([^)\]]*)[)\]]?$/iu;

export interface Basis {
  readonly per: PriceBasis;
  /** How many of the list's unit make a piece, a square metre, a metre or a kilogram. */
  readonly factor: number;
}

const BASES: readonly (readonly [PriceBasis, factor: number, words: Set<string>])[] = [
  [
    'sheet',
    1,
    wordSet(
      'sheet, piece, pc, pcs, each, ea, panel, board, plate, hide, roll, unit, stück, stk, tafel, platte, feuille, hoja',
    ),
  ],
  ['area', 1, wordSet('m2, sqm, sq m, qm, square metre, square meter, area')],
  ['area', 1 / 0.3048 ** 2, wordSet('ft2, sqft, sf, square foot, square feet, square ft, sq foot')],
  ['area', 1 / 0.9144 ** 2, wordSet('yd2, sq yd, square yard')],
  [
    'length',
    1,
    wordSet(
      'm, metre, meter, lm, lfm, running metre, linear metre, linear meter, length, mtr, laufmeter, metro, ml',
    ),
  ],
  ['length', 1 / 0.3048, wordSet('ft, foot, lf, linear foot')],
  ['length', 1 / 0.9144, wordSet('yd, yard, linear yard, running yard')],
  ['weight', 1, wordSet('kg, kilo, kilogram, weight')],
  ['weight', 1 / 0.45359237, wordSet('lb, lbs, pound')],
  ['weight', 1 / 45.359237, wordSet('cwt, 100 lb, 100 lbs, hundredweight')],
  ['weight', 0.01, wordSet('100 kg')],
  ['weight', 0.001, wordSet('t, to, tonne, metric ton, mt, 1000 kg, tonelada')],
];

function basisNamed(text: string): (typeof BASES)[number] | undefined {
  const word = plainWords((PER.exec(text.slice(0, 100))?.[1] ?? text).replace(CURRENCY, ''));
  return BASES.find(([, , words]) => words.has(word));
}

/** Whether a header ends in an area, a length or a weight, as `Price per kg` does. */
export const namesBasis = (header: string): boolean =>
  PER.test(header) && (basisNamed(header)?.[0] ?? 'sheet') !== 'sheet';

/** Such as `$/lb` or `EUR per sheet`. */
export function isMoneyHeader(header: string): boolean {
  const money = header.replace(PER, '');
  return money.search(CURRENCY) >= 0 && plainWords(money.replace(CURRENCY, '')) === '';
}

export function parseBasis(cell: string): Basis {
  const found = basisNamed(cell);
  if (!found) throw new InputError('must be for a sheet, m², m or kg.');
  return { per: found[0], factor: found[1] };
}

/** The basis that ends a text such as `2.10/kg` or `Price per m²`. */
export const basisIn = (text: string): Basis | undefined =>
  PER.test(text.slice(0, 100)) ? parseBasis(text.slice(0, 100)) : undefined;

/** Cents, from money as shops write it: `€ 1.234,50`, `$89`, `120.–`. `most` is as for `Numbers`. */
export function parseCents(cell: string, numbers: Numbers, most: number): number {
  const digits = closedUp(
    cell
      .slice(0, 100)
      .replace(PER, '')
      .replace(CURRENCY, '')
      .replace(/[.,][-–—]+\s*$/, '')
      .trim(),
  );
  const amount = numbers.read(digits, most);
  if (amount === undefined || amount < 0 || amount > 1e7)
    throw new InputError('must be an amount of money, from 0 to 10 million. Write it like 89.50.');
  return Number((100 * amount).toPrecision(12));
}

/** By a unit's plain spelling, how many of the usual unit it is. */
type Units = Readonly<Record<string, number>>;

export const DENSITIES: Units = {
  kgm3: 1,
  gcm3: 1000,
  kgdm3: 1000,
  tm3: 1000,
  lbft3: 16.01846,
  lbin3: 27679.9,
};
export const SPEEDS: Units = { mmmin: 1, mmin: 1000, mms: 60, cmmin: 10, inmin: 25.4, ipm: 25.4 };
export const TIMES: Units = { s: 1, sec: 1, seconds: 1, ms: 0.001 };

/** The value, and the size of the unit that the cell or the header names, if one does. */
export function parseAmount(
  cell: string,
  header: string,
  units: Units,
  numbers: Numbers,
): [value: number, unit?: number] {
  const [, digits = '', named = ''] = /^([\d.,]+) ?(.*)$/.exec(closedUp(cell.slice(0, 100))) ?? [];
  const sizeOf = (text = ''): number | undefined =>
    Object.hasOwn(units, plainWords(text)) ? units[plainWords(text)] : undefined;
  const unit = sizeOf(named || /[^\s([]+$/.exec(header)?.[0]);
  const value = numbers.read(digits, 1e5 / (unit ?? 1));
  if (value === undefined || value > 1e6 || (named && !unit))
    throw new InputError('must be a number, 0 or more, in a unit that Offcut knows.');
  return [value, unit];
}
