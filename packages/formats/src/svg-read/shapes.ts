import { conicCurves } from '../curves/conic.ts';
import { parsePath, type Subpath } from './path.ts';
import { BadValue, lengthIn, numbersIn, type Viewport } from './values.ts';
import type { Element } from './xml.ts';

/** An attribute as a length in user units, or undefined if it is absent. */
export function lengthOf({ attributes }: Element, name: string, viewport: Viewport): number | undefined {
  const text = attributes.get(name)?.trim();
  if (!text || text === 'auto') return undefined;
  const { width, height, pixelsPerInch } = viewport;
  const whole = name === 'r' ? Math.hypot(width, height) / Math.SQRT2 : /x|width/.test(name) ? width : height;
  return lengthIn(text, whole, pixelsPerInch);
}

type Lengths = (name: string) => number | undefined;

function radii(length: Lengths): [number, number] {
  const [rx, ry] = [length('rx'), length('ry')];
  return [Math.abs(rx ?? ry ?? 0), Math.abs(ry ?? rx ?? 0)];
}

function rectangle(length: Lengths): Subpath[] {
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => length(name) ?? 0);
  if (width < 0 || height < 0) throw new BadValue();
  if (width === 0 || height === 0) return [];
  const [right, bottom] = [x + width, y + height];
  const [rx, ry] = radii(length).map((radius, axis) => Math.min(radius, [width, height][axis] / 2));
  if (rx === 0 || ry === 0) return parsePath(`M${x} ${y}H${right}V${bottom}H${x}Z`);
  const corner = `A${rx} ${ry} 0 0 1`;
  return parsePath(
    `M${x + rx} ${y}H${right - rx}${corner} ${right} ${y + ry}V${bottom - ry}${corner} ${right - rx} ${bottom}` +
      `H${x + rx}${corner} ${x} ${bottom - ry}V${y + ry}${corner} ${x + rx} ${y}Z`,
  );
}

function oval(length: Lengths, [rx, ry]: readonly number[]): Subpath[] {
  if (rx === 0 || ry === 0) return [];
  const center = [length('cx') ?? 0, length('cy') ?? 0] as const;
  return [
    { curves: conicCurves({ center, u: [rx, 0], v: [0, ry], start: 0, sweep: 2 * Math.PI }), closed: true },
  ];
}

function polyline({ name, attributes }: Element): Subpath[] {
  const numbers = numbersIn(attributes.get('points') ?? '');
  return numbers.length === 0 ? [] : parsePath(`M${numbers.join(' ')}${name === 'polygon' ? 'Z' : ''}`);
}

/** What a shape draws in its own user space, or undefined for an element that is no shape. */
export function subpathsOf(element: Element, viewport: Viewport): Subpath[] | undefined {
  const length: Lengths = (name) => lengthOf(element, name, viewport);
  switch (element.name) {
    case 'path':
      return parsePath(element.attributes.get('d') ?? '');
    case 'rect':
      return rectangle(length);
    case 'circle':
      return oval(length, [length('r') ?? 0, length('r') ?? 0]);
    case 'ellipse':
      return oval(length, radii(length));
    case 'line':
      return parsePath(`M${['x1', 'y1', 'x2', 'y2'].map((name) => length(name) ?? 0).join(' ')}`);
    case 'polyline':
    case 'polygon':
      return polyline(element);
    default:
      return undefined;
  }
}
