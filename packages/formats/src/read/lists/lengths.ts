// Lengths as lists write them: `720`, `~ 1 200,5 mm`, `23 5/8"`, `2' 6½"`.
import { InputError, MM_PER_UNIT, readLength, type Unit } from '@offcut/model';
import { closedUp, type Numbers } from './numbers.ts';

/** In millimetres: few sheets or parts are longer, and nothing in a list is longer than the second. */
const [USUAL_MOST, LONGEST] = [15_000, 1e7];
const FEET = /^(\d+) ?(?:'|ft\.?|feet)[ -]*(\d.*)$/i;
const NUMBER = /^([\d.,]+) ?([\p{L}"']*)$/u;

/** Without the sign for "about", and with plain fractions and inch marks. */
export const tidyLength = (cell: string): string =>
  cell
    .replace(/(\d)(?=[¼-¾⅐-⅞])/g, '$1 ')
    .replace(/[″”“]|''|’’/g, '"')
    .replace(/[′’]/g, "'")
    .normalize('NFKC')
    .replaceAll('⁄', '/')
    .replace(/^[~≈] ?|(?<=\p{L})\.$/gu, '')
    .replace(/мм$/, 'mm')
    .replace(/см$/, 'cm')
    .trim();

export const isBareNumber = (text: string): boolean => /^[\d.,]+$/.test(text);
export const isBareFraction = (text: string): boolean => /^(\d+[ -]+)?\d+\/\d+$/.test(text);

function millimetresOf(text: string, unit: Unit, numbers: Numbers, most: number): number | undefined {
  const [, feet, inches] = (!/^\d+'\d{3}/.test(text) && FEET.exec(text)) || [];
  if (feet) {
    const rest = /\d ?("|in|inch|inches)?$/i.test(inches) ? readLength(inches, 'in') : undefined;
    return rest === undefined ? rest : Number((Number(feet) * MM_PER_UNIT.ft + rest).toPrecision(15));
  }
  const [, digits, named] = NUMBER.exec(closedUp(text)) ?? [];
  if (!digits) return readLength(text, text.includes('/') && unit !== 'ft' ? 'in' : unit);
  const each = readLength(`1${named}`, unit);
  const count = each && numbers.read(digits, most / each);
  return each && count !== undefined ? Number((count * each).toPrecision(15)) : undefined;
}

/** Millimetres, 0 or more. A bare number is in `unit`, and a bare fraction in inches. */
export function parseSize(cell: string, unit: Unit, numbers: Numbers, most = USUAL_MOST): number {
  const length = cell.length < 100 ? millimetresOf(tidyLength(cell), unit, numbers, most) : undefined;
  if (length === undefined) throw new InputError('is not a length. Write it like 720, 72.5 cm or 28 3/8".');
  if (length < 0 || (length > 0 && length < 0.001)) throw new InputError('must be more than 0.');
  if (length > LONGEST) throw new InputError('is longer than any stock. Check its unit.');
  return length;
}

/** Of three sides, whether the first is less than the others. Units count only if each side has one. */
function isThicknessFirst(sides: readonly string[]): boolean {
  if (sides.length !== 3 || sides.some(({ length }) => length > 30)) return false;
  if (/\d ?ga/i.test(sides[0])) return true;
  const haveUnits = sides.every((side) => /\D$/.test(side));
  const [first, ...others] = sides.map((side) => {
    const digits = closedUp(side)
      .replace(/^([1-9]\d{0,2})[.,](?=\d{3}(\D|$))/, '$1')
      .replace(',', '.');
    return readLength(haveUnits ? digits : digits.replace(/\D+$/, ''), 'in') ?? Number.NaN;
  });
  return others.every((side) => first < side);
}

/**
 * The lengths in a cell such as `720x560`, `3 x 400 x 200` or `72 × 56 cm`, with a thickness last. The unit at the end
 * serves for all.
 */
export function sidesOf(cell: string): string[] {
  const sides = cell.split(/[x×*х]/i, 5).map(tidyLength);
  const unit = /[\p{L}"']{1,12}$/u.exec(sides.at(-1)?.slice(0, 100) ?? '')?.[0] ?? '';
  // In 72 x 56 x 18 mm it does, but in 600 x 300 x 1/8" the unit may be the thickness's alone.
  const isShared =
    readLength(`1${unit}`) && (sides.length < 3 || sides.every((side) => !(Number(side) > 145)));
  const named = sides.map((side) =>
    isShared && (isBareNumber(side) || isBareFraction(side)) ? side + unit : side,
  );
  return isThicknessFirst(named) ? [...named.slice(1), named[0]] : named;
}
