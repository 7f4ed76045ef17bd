import type { Curve, SourceText } from '@offcut/model';
import { decimal, type Frame } from '../text/frame.ts';
import { CAPITAL_HEIGHT, printable } from '../text/text-width.ts';
import { pathData } from './path-data.ts';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Safe as content and in a double-quoted attribute. */
export const xml = (text: string): string => printable(text).replace(/[&<>"]/g, (sign) => ENTITIES[sign]);

export const openLayer = (name: string, attributes = ''): string =>
  `<g inkscape:groupmode="layer" inkscape:label="${xml(name)}"${attributes}>\n`;

/** SVG has no point, and cutting software drops a line of no length. In millimetres. */
export const DOT_RADIUS = 0.05;

export function curvesElement(
  curves: readonly Curve[],
  closed: boolean,
  frame: Frame,
  attributes: string,
): string {
  const [first] = curves;
  if (curves.length === 1 && first.kind === 'point') {
    return curvesElement([{ kind: 'circle', center: first.at, radius: DOT_RADIUS }], true, frame, attributes);
  }
  if (curves.length === 1 && first.kind === 'circle') {
    return `<circle cx="${frame.x(first.center)}" cy="${frame.y(first.center)}" r="${frame.length(first.radius)}"${attributes}/>\n`;
  }
  return `<path d="${pathData(curves, closed, frame)}"${attributes}/>\n`;
}

/** Renderers round or enlarge very small font sizes, so a text is set at this size and then scaled. */
export const FONT_SIZE = 20;

export function textElement(text: SourceText, frame: Frame, attributes = ''): string {
  const scale = text.height / CAPITAL_HEIGHT / FONT_SIZE;
  const transform = [
    `translate(${frame.x(text.at)} ${frame.y(text.at)})`,
    text.rotation === 0 ? '' : ` rotate(${decimal(-text.rotation, 6)})`,
    ` scale(${text.mirrored ? `${frame.length(-scale)} ` : ''}${frame.length(scale)})`,
  ].join('');
  const anchor = text.anchor && text.anchor !== 'start' ? ` text-anchor="${text.anchor}"` : '';
  return `<text transform="${transform}"${anchor}${attributes}>${xml(text.text)}</text>\n`;
}
