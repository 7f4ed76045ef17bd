// What each type of shape draws, about its own origin.
import { distance, type Point } from '@offcut/geometry';
import { conicCurves, edgeBetween } from '@offcut/geometry/curves';
import { IDENTITY, type Matrix } from '@offcut/geometry/matrix';
import type { SourceText } from '@offcut/model';
import { chunk } from 'es-toolkit/array/chunk';
import { elementsAt, type XmlElement } from '../../encoding/data-xml.ts';
import { LIGHTBURN_TEXT } from '../../encoding/lightburn-layers.ts';
import type { Allowance } from '../limits.ts';
import { BadShape, numberIn, type PathReader, type Subpath } from './paths.ts';

const QUARTER_BULGE = Math.SQRT2 - 1;

/** LightBurn writes attributes, and some other programs write elements with a value. */
const sizeOf = (shape: XmlElement, name: string, absent?: string): number =>
  numberIn(shape.attributes.get(name) ?? elementsAt(shape, name)[0]?.attributes.get('Value') ?? absent);

export function matrixOf(shape: XmlElement): Matrix {
  const text = elementsAt(shape, 'XForm')[0]?.text.trim();
  if (!text) return IDENTITY;
  const [a, b, c, d, e, f, ...more] = text.split(/\s+/, 7).map(numberIn);
  if (f === undefined || more.length > 0) throw new BadShape();
  return [a, b, c, d, e, f];
}

/** A negative radius takes a quarter circle out of each corner. */
function rectangle(shape: XmlElement): Subpath[] {
  const [x, y] = ['W', 'H'].map((name) => Math.abs(sizeOf(shape, name)) / 2);
  const corner = sizeOf(shape, 'Cr', '0');
  const radius = Math.min(Math.abs(corner), x, y);
  const [inX, inY] = [x - radius, y - radius];
  const points: Point[] = [
    [-inX, -y],
    [inX, -y],
    [x, -inY],
    [x, inY],
    [inX, y],
    [-inX, y],
    [-x, inY],
    [-x, -inY],
  ];
  const curves = points
    .map((from, at) =>
      edgeBetween(from, points[(at + 1) % 8], at % 2 === 0 ? 0 : Math.sign(corner) * QUARTER_BULGE),
    )
    .filter(({ from, to }) => distance(from, to) > 0);
  return [x > 0 && y > 0 ? { curves, closed: true } : { curves: curves.slice(0, 1), closed: false }];
}

function ellipse(shape: XmlElement): Subpath[] {
  const [x, y] = ['Rx', 'Ry'].map((name) => Math.abs(sizeOf(shape, name)));
  if (x === 0 || y === 0) return [];
  return [
    {
      curves: conicCurves({ center: [0, 0], u: [x, 0], v: [0, y], start: 0, sweep: 2 * Math.PI }),
      closed: true,
    },
  ];
}

/** Undefined for a shape that the file holds no outline of. */
export function subpathsOf(shape: XmlElement, paths: PathReader): Subpath[] | undefined {
  const type = shape.attributes.get('Type');
  if (type === 'Rect') return rectangle(shape);
  if (type === 'Ellipse') return ellipse(shape);
  if (type === 'Path') return paths.subpaths(shape);
  // The backup's own XForm only repeats those of the text and its groups.
  const [backup] = elementsAt(shape, 'BackupPath');
  return backup && paths.subpaths(elementsAt(backup, 'Shape')[0] ?? backup);
}

/** The edges that common-line cutting left to a neighbour: two ends and a bulge each. */
export function sharedEdges({ attributes }: XmlElement, count: Allowance): Subpath[] {
  const text = attributes.get('OffcutShared');
  if (!text) return [];
  count.spend(text.length / 10);
  return chunk(text.split(' '), 5).map((fields) => {
    const [x0, y0, x1, y1, bulge] = [0, 1, 2, 3, 4].map((at) => numberIn(fields[at]));
    return { curves: [edgeBetween([x0, y0], [x1, y1], bulge)], closed: false };
  });
}

/** The lines of a text, as they lie in a usual sans-serif font. */
export function textLines(shape: XmlElement, count: Allowance): SourceText[] {
  const content = shape.attributes.get('Str') ?? '';
  count.spend(content.length / 10);
  const lines = content.split(/\r?\n/);
  const size = Math.abs(sizeOf(shape, 'H'));
  const pitch = LIGHTBURN_TEXT.lineHeight * size;
  // The origin is at the top, the middle or the last baseline, as Av is 0, 1 or 2.
  const top = (lines.length * pitch * sizeOf(shape, 'Av', '0')) / 2;
  const anchor = LIGHTBURN_TEXT.anchors[sizeOf(shape, 'Ah', '0')] ?? 'start';
  return lines.flatMap((text, line): SourceText[] =>
    text.trim()
      ? [
          {
            text,
            at: [0, top - (line + 1) * pitch],
            height: LIGHTBURN_TEXT.capitalHeight * size,
            rotation: 0,
            anchor,
          },
        ]
      : [],
  );
}
