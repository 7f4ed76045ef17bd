// The small languages inside SVG attributes: numbers, lengths, transforms and view boxes.
import { toRadians } from '@offcut/geometry';
import { compose, IDENTITY, type Matrix, rotation, scaling, translation } from '../curves/matrix.ts';

/** An attribute that cannot be understood. Its element is left out, with a warning. */
export class BadValue extends Error {}

const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/gi;
const LENGTH = new RegExp(`^(${NUMBER.source})\\s*([a-z]*|%)$`, 'i');

export function numbersIn(text: string): number[] {
  if (/[^\s,]/.test(text.replace(NUMBER, ''))) throw new BadValue();
  return (text.match(NUMBER) ?? []).map(Number);
}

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

function transformStep(name: string, numbers: readonly number[]): Matrix {
  const [a, b, c, d, e, f] = numbers;
  switch (`${name.toLowerCase()} ${numbers.length}`) {
    case 'matrix 6':
      return [a, b, c, d, e, f];
    case 'translate 1':
    case 'translate 2':
    case 'translatex 1':
      return translation(a, b ?? 0);
    case 'translatey 1':
      return translation(0, a);
    case 'scale 1':
    case 'scale 2':
      return scaling(a, b);
    case 'scalex 1':
      return scaling(a, 1);
    case 'scaley 1':
      return scaling(1, a);
    case 'rotate 1':
      return rotation(a);
    case 'rotate 3':
      return compose(translation(b, c), rotation(a), translation(-b, -c));
    case 'skewx 1':
      return [1, 0, Math.tan(toRadians(a)), 1, 0, 0];
    case 'skewy 1':
      return [1, Math.tan(toRadians(a)), 0, 1, 0, 0];
    default:
      throw new BadValue();
  }
}

/** The attribute's syntax, and the style property's with `px` and `deg`. */
export function parseTransform(text = ''): Matrix {
  const steps = text.split(')');
  if (!/^[\s,]*$/.test(steps.pop()?.replace(/^\s*none/, '') ?? '')) throw new BadValue();
  return steps.reduce((matrix, step) => {
    const [name, list = ''] = step.split('(');
    return compose(matrix, transformStep(name.replace(/[\s,]/g, ''), numbersIn(list.replace(/px|deg/g, ''))));
  }, IDENTITY);
}

export type ViewBox = readonly [x: number, y: number, width: number, height: number];

export function parseViewBox(text = ''): ViewBox | undefined {
  const numbers = (text.match(NUMBER) ?? []).map(Number);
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
