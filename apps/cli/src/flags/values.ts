import { InputError, type Part, parseLength } from '@offcut/model';

/** Reads a flag's value if it was given, and puts the flag before any complaint. */
export function flagValue<Value>(flag: string, text: string, parse: (text: string) => Value): Value;
export function flagValue<Value>(
  flag: string,
  text: string | undefined,
  parse: (text: string) => Value,
): Value | undefined;
export function flagValue<Value>(
  flag: string,
  text: string | undefined,
  parse: (text: string) => Value,
): Value | undefined {
  try {
    return text === undefined ? undefined : parse(text.trim());
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${flag} ${text}: ${error.message}`) : error;
  }
}

/** A parser of numbers that pass a test. */
export function numberThat(isAllowed: (value: number) => boolean, wanted: string): (text: string) => number {
  return (text) => {
    const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : Number.NaN;
    if (!Number.isFinite(value) || !isAllowed(value)) throw new InputError(`Give ${wanted}.`);
    return value;
  };
}

export const count = numberThat(
  (value) => Number.isSafeInteger(value) && value > 0,
  'a whole number, 1 or more',
);

/** A length above 0, in millimetres. */
export function size(text: string): number {
  const length = parseLength(text);
  // Some flags list their sizes with commas, so `--roll 54,60in` is not 54.6 inches.
  if (/[1-9]\d*,\d\d/.test(text))
    throw new InputError('That could be one length or two. Give one, and write decimals with a point.');
  if (!(length > 0)) throw new InputError('Give a length above 0.');
  return length;
}

const unitOf = (text: string): string => /[^\d.\s]*$/.exec(text.trim())?.[0] ?? '';
const inUnitOf = (text: string, other: string): string => (unitOf(text) ? text : text.trim() + unitOf(other));

/** Lengths written together. A unit on the last also serves those without one, as in `96x48in`. */
export function sizes(texts: readonly string[]): number[] {
  return texts.map((text) => size(inUnitOf(text, texts[texts.length - 1])));
}

const angle = numberThat((value) => Math.abs(value) <= 360, 'angles such as 0,180, or "free"');

export function rotations(text: string): Part['rotations'] {
  return text.toLowerCase() === 'free' ? 'free' : text.split(/\s*,\s*|\s+/).map(angle);
}

const MOST_WIDTHS = 200;

/** `1400,1500,1600` or `1400..1600:100`, ascending. */
export function widths(text: string): number[] {
  const range = /^(.+?)\.\.([^:]+)(?::(.+))?$/.exec(text);
  if (!range) return [...new Set(sizes(text.split(',')))].sort((a, b) => a - b);
  if (!range[3]) throw new InputError('Add the step, as in 1400..1600:50.');
  if (unitOf(range[3]) && !unitOf(range[2]))
    throw new InputError('Give the widths a unit too, as in 54..62in:2.');
  const [from, to] = sizes([range[1], range[2]]);
  const step = size(inUnitOf(range[3], range[2]));
  if (to < from) throw new InputError('Put the smaller width first.');
  const length = Math.floor((to - from) / step + 1e-9) + 1;
  if (length > MOST_WIDTHS)
    throw new InputError(`That is more than ${MOST_WIDTHS} widths. Take a larger step.`);
  return Array.from({ length }, (_, index) => Number((from + index * step).toPrecision(12)));
}
