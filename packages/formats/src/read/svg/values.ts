// The small languages inside SVG attributes: numbers, lengths and view boxes.
import { compose, type Matrix, scaling, translation } from '@offcut/geometry/matrix';

/** An attribute that cannot be understood. Its element is left out, with a warning. */
export class BadValue extends Error {}

export const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/gi;
const LENGTH = new RegExp(`^(${NUMBER.source})\\s*([a-z]*|%)$`, 'i');

export const numbersIn = (text = ''): number[] => (text.match(NUMBER) ?? []).map(Number);

/** What relative lengths are relative to, in user units. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
  readonly pixelsPerInch: number;
}

const PER_INCH = new Map(
  Object.entries({ in: 1, cm: 2.54, mm: 25.4, q: 101.6, pt: 72, pc: 6, m: 0.0254, ft: 1 / 12 }),
);
export const DEFAULT_FONT_SIZE = 16;

export function splitLength(text = ''): { value: number; unit: string } | undefined {
  const [, number, unit] = LENGTH.exec(text.trim()) ?? [];
  return number ? { value: Number(number), unit: unit.toLowerCase() } : undefined;
}

export const isPhysical = (unit = ''): boolean => PER_INCH.has(unit);

/** In user units. `whole` is what 100% stands for. */
export function lengthIn(text: string, whole: number, pixelsPerInch: number, em = DEFAULT_FONT_SIZE): number {
  const length = splitLength(text);
  if (!length) throw new BadValue();
  const { value, unit } = length;
  if (unit === '' || unit === 'px') return value;
  if (unit === '%') return (value * whole) / 100;
  if (unit === 'em' || unit === 'rem' || unit === 'ex') return value * (unit === 'ex' ? em / 2 : em);
  const perInch = PER_INCH.get(unit);
  if (perInch === undefined) throw new BadValue();
  return (value * pixelsPerInch) / perInch;
}

export type ViewBox = readonly [x: number, y: number, width: number, height: number];

export function parseViewBox(text = ''): ViewBox | undefined {
  const numbers = numbersIn(text);
  const [x, y, width, height] = numbers;
  return numbers.length === 4 && width > 0 && height > 0 ? [x, y, width, height] : undefined;
}

/** From a view box to a viewport at the origin, by the rules of `preserveAspectRatio`. */
export function fitViewBox(box: ViewBox, width: number, height: number, aspect = ''): Matrix {
  const stretch = [width / box[2], height / box[3]];
  const even = aspect.includes('slice') ? Math.max(...stretch) : Math.min(...stretch);
  const [x, y] = aspect.includes('none') ? stretch : [even, even];
  const share = (axis: string): number =>
    aspect.includes(`${axis}Min`) ? 0 : aspect.includes(`${axis}Max`) ? 1 : 0.5;
  const slack = translation(share('x') * (width - x * box[2]), share('Y') * (height - y * box[3]));
  return compose(slack, scaling(x, y), translation(-box[0], -box[1]));
}
