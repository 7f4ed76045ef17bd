// What an element takes over from those around it.
import type { Style } from '@offcut/model';
import { compose, type Matrix, translation } from '../curves/matrix.ts';
import { parseColor } from '../drawing/color.ts';
import { INHERITED, type Properties } from './stylesheet.ts';
import { lengthIn, parseTransform, splitLength, type Viewport } from './values.ts';
import type { Element } from './xml.ts';

export interface Context {
  /** From user space to millimetres with y up. */
  readonly matrix: Matrix;
  readonly viewport: Viewport;
  /** The inherited properties, and Offcut's tags. */
  readonly inherited: Properties;
  readonly fontSize: number;
  readonly undisplayed: boolean;
  readonly layer?: string;
}

export const TAGS = ['data-offcut-role', 'data-offcut-copy', 'data-offcut-part'];

const isZero = (value = ''): boolean => Number.parseFloat(value) <= 0;

function fontSizeOf(own: Properties, { fontSize, viewport }: Context): number {
  const text =
    own.get('font-size') ?? /(?:^|\s)([\d.]{1,20}(?:p[xt]|[cem]m|in|%))/.exec(own.get('font') ?? '')?.[1];
  const isLength = text && /^(|p[xtc]|r?em|ex|[cm]m|in|%)$/.test(splitLength(text)?.unit ?? 'keyword');
  return isLength ? Math.abs(lengthIn(text, fontSize, viewport.pixelsPerInch, fontSize)) : fontSize;
}

const SIDES = new Map(Object.entries({ left: '0', top: '0', center: '50%', right: '100%', bottom: '100%' }));

function transformOf(own: Properties, { width, height, pixelsPerInch }: Viewport): Matrix {
  const transform = parseTransform(own.get('transform'));
  const words = own.get('transform-origin')?.split(/\s+/);
  if (!words) return transform;
  const [first, second = 'center'] = words;
  const ordered = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second];
  const [x, y] = ordered.map((word, axis) =>
    lengthIn(SIDES.get(word) ?? word, [width, height][axis], pixelsPerInch),
  );
  return compose(translation(x, y), transform, translation(-x, -y));
}

export function enter(element: Element, own: Properties, outer: Context): Context {
  const inherited = new Map(outer.inherited);
  for (const name of [...INHERITED, ...TAGS]) {
    const value = TAGS.includes(name) ? element.attributes.get(name) : own.get(name)?.toLowerCase();
    if (value !== undefined) inherited.set(name, value);
  }
  return {
    ...outer,
    matrix: own.has('transform') ? compose(outer.matrix, transformOf(own, outer.viewport)) : outer.matrix,
    inherited,
    fontSize: fontSizeOf(own, outer),
    undisplayed:
      outer.undisplayed || own.get('display')?.toLowerCase() === 'none' || isZero(own.get('opacity')),
  };
}

export const isHidden = ({ undisplayed, inherited }: Context): boolean =>
  undisplayed || /^(hidden|collapse)$/.test(inherited.get('visibility') ?? '');

/** The colour of the fill or the stroke, or undefined if there is none to see. Gradients count as black. */
export function paintOf({ inherited }: Context, which: 'fill' | 'stroke'): string | undefined {
  const paint = inherited.get(which) ?? (which === 'fill' ? 'black' : 'none');
  if (paint === 'none' || paint === 'transparent' || isZero(inherited.get(`${which}-opacity`)))
    return undefined;
  return parseColor(paint === 'currentcolor' ? (inherited.get('color') ?? '') : paint) ?? '#000000';
}

export function styleIn({ layer }: Context, color?: string): Style {
  return { ...(layer !== undefined && { layer }), ...(color !== undefined && { color }) };
}
