// What an element takes over from those around it.

import type { Matrix } from '@offcut/geometry/matrix';
import type { Style } from '@offcut/model';
import { parseColor } from '../repair/color.ts';
import type { Cluster } from '../sketch.ts';
import { meetsConditions } from './structure.ts';
import { INHERITED, type Properties } from './stylesheet.ts';
import { lengthIn, splitLength, type Viewport } from './values.ts';
import type { Element } from './xml.ts';

export interface Context {
  /** From user space to millimetres with y up. */
  readonly matrix: Matrix;
  readonly viewport: Viewport;
  /** The properties set on the element itself. */
  readonly own: Properties;
  /** The inherited properties, and Offcut's tags. */
  readonly inherited: Properties;
  readonly fontSize: number;
  readonly undisplayed: boolean;
  readonly layer?: string;
  readonly cluster?: Cluster;
}

export const TAGS = ['data-offcut-role', 'data-offcut-copy', 'data-offcut-part', 'data-offcut-work'];

/** The attributes that an element hands down to those in it. */
const HANDED_DOWN = [
  ...TAGS,
  'data-offcut-line-type',
  'xmlns:shaper',
  'shaper:cutType',
  'shaper:pathType',
  'shaper:cutDepth',
];

const isZero = (value = ''): boolean => Number.parseFloat(value) <= 0;

function fontSizeOf(own: Properties, { fontSize, viewport }: Context): number {
  const text =
    own.get('font-size') ?? /(?:^|\s)([\d.]{1,20}(?:p[xt]|[cem]m|in|%))/.exec(own.get('font') ?? '')?.[1];
  const isLength = text && /^(|p[xtc]|r?em|ex|[cm]m|in|%)$/.test(splitLength(text)?.unit ?? 'keyword');
  return isLength ? Math.abs(lengthIn(text, fontSize, viewport.pixelsPerInch, fontSize)) : fontSize;
}

/** An element that sets none of them shares those around it. */
function inheritedBy({ attributes }: Element, own: Properties, outer: Properties): Properties {
  if (!INHERITED.some((name) => own.has(name)) && !HANDED_DOWN.some((name) => attributes.has(name)))
    return outer;
  const inherited = new Map(outer);
  for (const name of INHERITED) {
    const value = own.get(name)?.toLowerCase();
    if (value === 'initial') inherited.delete(name);
    else if (value !== undefined) inherited.set(name, value);
  }
  for (const name of HANDED_DOWN) {
    const value = attributes.get(name);
    if (value !== undefined) inherited.set(name, value);
  }
  return inherited;
}

/** The context of an element, but for its transform. */
export function enter(element: Element, own: Properties, outer: Context): Context {
  // `display` has no effect on a symbol.
  const isOff = element.name !== 'symbol' && own.get('display')?.toLowerCase() === 'none';
  return {
    ...outer,
    own,
    inherited: inheritedBy(element, own, outer.inherited),
    fontSize: fontSizeOf(own, outer),
    undisplayed: outer.undisplayed || isOff || isZero(own.get('opacity')) || !meetsConditions(element),
  };
}

/** In user units. The name of the attribute or property tells what a percentage is of. */
export function lengthFrom(text: string, name: string, { viewport, fontSize }: Context): number | undefined {
  if (/^(auto)?$/.test(text.trim())) return undefined;
  const { width, height, pixelsPerInch } = viewport;
  const whole = name === 'r' ? Math.hypot(width, height) / Math.SQRT2 : /x|width/.test(name) ? width : height;
  return lengthIn(text, whole, pixelsPerInch, fontSize);
}

/** An attribute as a length, or undefined if it is absent. */
export const lengthOf = ({ attributes }: Element, name: string, context: Context): number | undefined =>
  lengthFrom(attributes.get(name) ?? '', name, context);

export const isHidden = ({ undisplayed, inherited }: Context): boolean =>
  undisplayed || /^(hidden|collapse)$/.test(inherited.get('visibility') ?? '');

/** No paint, or a colour with an alpha of 0. */
const INVISIBLE =
  /^(none|transparent|#[\da-f]{3}0|#[\da-f]{6}00|(rgb|hsl)a?\((([^,]*,){3}|[^/]*\/)\s*(0|0?\.0+)%?\s*\))$/;

/** The colour of the fill or the stroke, or undefined if there is none to see. Gradients count as black. */
export function paintOf({ inherited }: Context, which: 'fill' | 'stroke'): string | undefined {
  const paint = inherited.get(which) ?? (which === 'fill' ? 'black' : 'none');
  if (INVISIBLE.test(paint) || isZero(inherited.get(`${which}-opacity`))) return undefined;
  return parseColor(paint === 'currentcolor' ? (inherited.get('color') ?? '') : paint) ?? '#000000';
}

export function styleIn({ layer }: Context, color?: string): Style {
  return { ...(layer !== undefined && { layer }), ...(color !== undefined && { color }) };
}
