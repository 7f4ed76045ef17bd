import { InputError } from '../input-error.ts';
import { quote } from '../quote.ts';
import { readDecimal } from './decimal.ts';
import { MM_PER_UNIT, UNIT_LIST, type Unit, unitNamed } from './unit.ts';

const FRACTION = /^(-?)(?:(\d+)[ -]+)?(\d+)\/(\d+)(.*)$/;
const DECIMAL = /^([-+−]?[\d.,]+)(?:e([-+]?\d+))?(.*)$/i;

/** The value is not finite unless the text starts with a number. */
function leadingNumber(text: string): [value: number, rest: string] {
  const [, minus, whole = 0, above, below, after] = FRACTION.exec(text) ?? [];
  if (below) return [(minus ? -1 : 1) * (Number(whole) + Number(above) / Number(below)), after];
  const [, digits = '', exponent = 0, rest = ''] = DECIMAL.exec(text) ?? [];
  return [(readDecimal(digits) ?? Number.NaN) * 10 ** Number(exponent), rest];
}

/** Millimetres of either sign, from text such as `3`, `1,5 m`, `48in` or `1 1/8"`. A bare number is in `bareUnit`. */
export function readLength(text: string, bareUnit: Unit = 'mm'): number | undefined {
  const [value, rest] = leadingNumber(text.trim());
  const unit = rest === '' ? bareUnit : unitNamed(rest);
  // Rounding keeps 48in at 1219.2 instead of 1219.1999999999998.
  return unit && Number.isFinite(value) ? Number((value * MM_PER_UNIT[unit]).toPrecision(15)) : undefined;
}

/** Millimetres, 0 or more, as `readLength` reads them. Anything else is refused with the fix. */
export function parseLength(text: string): number {
  const length = readLength(text);
  if (length !== undefined && length >= 0) return length;
  const fix =
    length === undefined && /\d,\d/.test(text)
      ? 'Write decimals with a point, and no separator between thousands.'
      : `Give a number, 0 or more, in millimetres or followed by one of ${UNIT_LIST}, such as 48in.`;
  throw new InputError(`${quote(text)} is not a length. ${fix}`);
}
