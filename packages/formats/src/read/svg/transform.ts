// An element's transform: the attribute's syntax, and the style properties with their units and origin.
import { type Box, boxLength, boxWidth, type Degrees, toRadians } from '@offcut/geometry';
import { compose, IDENTITY, type Matrix, rotation, scaling, translation } from '@offcut/geometry/matrix';
import type { Context } from './context.ts';
import { BadValue, lengthIn, NUMBER, splitLength } from './values.ts';

const ARGUMENT = new RegExp(`${NUMBER.source}(?:[a-z]+|%)?`, 'gi');
const DEGREES = new Map(Object.entries({ '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }));
const FACTORS = new Map(Object.entries({ '': 1, '%': 0.01 }));
const SIDES = new Map(Object.entries({ left: '0', top: '0', center: '50%', right: '100%', bottom: '100%' }));

/** A length along x (0) or y (1), in user units. */
type Measure = (text: string, axis: number) => number;

function valueIn(units: ReadonlyMap<string, number>, text: string): number {
  const length = splitLength(text);
  const factor = length && units.get(length.unit);
  if (!length || !factor) throw new BadValue();
  return length.value * factor;
}

const angle = (text: string): Degrees => valueIn(DEGREES, text);
const factor = (text: string): number => valueIn(FACTORS, text);
const skewing = (x: string, y = '0'): Matrix => {
  const [alongX, alongY] = [x, y].map((text) => Math.tan(toRadians(angle(text))));
  return [1, alongY, alongX, 1, 0, 0];
};
const about = (x: number, y: number, matrix: Matrix): Matrix =>
  compose(translation(x, y), matrix, translation(-x, -y));

function stepOf(name: string, list: string, measure: Measure): Matrix {
  if (/[^\s,]/.test(list.replace(ARGUMENT, ''))) throw new BadValue();
  const words = list.match(ARGUMENT) ?? [];
  const [a = '', b, c, d, e, f] = words;
  switch (`${name} ${words.length}`) {
    case 'matrix 6':
      return [factor(a), factor(b), factor(c), factor(d), measure(e, 0), measure(f, 1)];
    case 'translate 1':
    case 'translate 2':
    case 'translatex 1':
      return translation(measure(a, 0), measure(b ?? '0', 1));
    case 'translatey 1':
      return translation(0, measure(a, 1));
    case 'scale 1':
    case 'scale 2':
      return scaling(factor(a), factor(b ?? a));
    case 'scalex 1':
      return scaling(factor(a), 1);
    case 'scaley 1':
      return scaling(1, factor(a));
    case 'rotate 1':
      return rotation(angle(a));
    case 'rotate 3':
      return about(measure(b, 0), measure(c, 1), rotation(angle(a)));
    case 'skew 1':
    case 'skew 2':
    case 'skewx 1':
      return skewing(a, b);
    case 'skewy 1':
      return skewing('0', a);
    default:
      throw new BadValue();
  }
}

/** The properties `translate`, `rotate` and `scale` come before `transform`, in that order. */
export function transformText({ own }: Context): string {
  const given = (name: string): string => own.get(name)?.replace(/^none\b/, '') ?? '';
  const single = ['translate', 'rotate', 'scale'].map((name) => given(name) && `${name}(${given(name)})`);
  return single.join('') + given('transform');
}

/** Whether the origin and percentages of the transform count from the element's own box, and not the page. */
export const usesOwnBox = ({ own }: Context): boolean =>
  /^(fill|stroke|content|border)-box$/i.test(own.get('transform-box') ?? '');

export function transformOf(context: Context, ownBox?: Box): Matrix {
  const { own, viewport, fontSize } = context;
  const box = ownBox ?? { minX: 0, minY: 0, maxX: viewport.width, maxY: viewport.height };
  const measure: Measure = (text, axis) =>
    lengthIn(text, axis === 0 ? boxLength(box) : boxWidth(box), viewport.pixelsPerInch, fontSize);
  const steps = transformText(context).toLowerCase().split(')');
  if (!/^[\s,]*$/.test(steps.pop() ?? '')) throw new BadValue();
  const transform = steps.reduce((matrix, step) => {
    const [name, list = ''] = step.split('(');
    return compose(matrix, stepOf(name.replace(/[\s,]/g, ''), list, measure));
  }, IDENTITY);
  const [first, second = 'center'] = own.get('transform-origin')?.split(/\s+/) ?? ['0', '0'];
  const ordered = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second];
  const [x, y] = ordered.map((word, axis) => measure(SIDES.get(word) ?? word, axis));
  return about(box.minX + x, box.minY + y, transform);
}
