// Small drawings for tests, and measures of what is read from them.
import { boxLength, boxWidth, type Point, ringBounds, shapeArea } from '@offcut/geometry';
import { type Curve, type Part, parsePart } from '@offcut/model';
import { type Drawing, readDrawing } from '../read-drawing.ts';
import { rounded } from '../report.ts';
import type { DrawingOptions } from '../sketch.ts';

/** Group codes and values in turn. */
export type Tags = readonly (string | number)[];

export const line = ([x, y]: Point, [toX, toY]: Point, ...more: Tags): Tags =>
  [0, 'LINE', 10, x, 20, y, 11, toX, 21, toY].concat(more);

export const circle = (x: number, y: number, radius: number, ...more: Tags): Tags =>
  [0, 'CIRCLE', 10, x, 20, y, 40, radius].concat(more);

export const text = (content: string, [x, y]: Point, height: number, ...more: Tags): Tags =>
  [0, 'TEXT', 10, x, 20, y, 40, height, 1, content].concat(more);

export const insert = (name: string, x: number, y: number, ...more: Tags): Tags =>
  [0, 'INSERT', 2, name, 10, x, 20, y].concat(more);

export const block = (name: string, entities: Tags, ...more: Tags): Tags =>
  [0, 'BLOCK', 2, name].concat(more, entities, 0, 'ENDBLK');

export const layer = (name: string, ...more: Tags): Tags => [0, 'LAYER', 2, name, ...more];

export const pointTags = (points: readonly Point[], code = 10): Tags =>
  points.flatMap(([x, y]) => [code, x, code + 10, y]);

export const polygon = (points: readonly Point[], ...more: Tags): Tags =>
  [0, 'LWPOLYLINE', 70, 1].concat(more, pointTags(points));

export const corners = (x: number, y: number, length: number, width: number): Point[] => [
  [x, y],
  [x + length, y],
  [x + length, y + width],
  [x, y + width],
];

/** A shape that differs from its mirror image. */
export const ELL: readonly Point[] = [
  [0, 0],
  [60, 0],
  [60, 20],
  [25, 20],
  [25, 45],
  [0, 45],
];

export const rectangle = (x: number, y: number, length: number, width: number, ...more: Tags): Tags =>
  polygon(corners(x, y, length, width), ...more);

/** A line from each point to the next. */
export const chain = (points: readonly Point[], ...more: Tags): Tags =>
  points.slice(1).flatMap((to, index) => line(points[index], to, ...more));

export const loop = (points: readonly Point[], ...more: Tags): Tags => chain([...points, points[0]], ...more);

export interface Sections {
  readonly header?: Tags;
  readonly layers?: Tags;
  readonly blocks?: Tags;
}

/** In millimetres, unless another header is given. */
export function dxfTags(entities: Tags, { header, layers = [], blocks = [] }: Sections = {}): Tags {
  const section = (name: string, body: Tags): Tags => [0, 'SECTION', 2, name, ...body, 0, 'ENDSEC'];
  return [
    ...section('HEADER', header ?? [9, '$INSUNITS', 70, 4]),
    ...section('TABLES', layers),
    ...section('BLOCKS', blocks),
    ...section('ENTITIES', entities),
    ...[0, 'EOF'],
  ];
}

export const dxf = (entities: Tags, sections?: Sections): string =>
  `${dxfTags(entities, sections).join('\n')}\n`;

const MILLIMETRE_PAGE = 'width="200mm" height="200mm" viewBox="0 0 200 200"';

export const svg = (content: string, attributes = `${MILLIMETRE_PAGE} fill="none" stroke="black"`): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`;

/** Reads a drawing, and checks that every part is valid in a job. */
export function read(file: string | Uint8Array, options?: DrawingOptions): Drawing {
  const drawing = readDrawing(typeof file === 'string' ? Buffer.from(file) : file, 'plate.dxf', options);
  for (const part of drawing.parts) parsePart(JSON.parse(JSON.stringify(part)));
  return drawing;
}

/** Such as `2 of 40x20 with 1`: copies, size and holes. */
export function shapes({ parts }: Drawing): string[] {
  return parts.map(({ quantity, outline, holes }) => {
    const box = ringBounds(outline);
    const size = [boxLength(box), boxWidth(box)].map((side) => rounded(side, 1)).join('x');
    return `${quantity > 1 ? `${quantity} of ` : ''}${size}${holes.length > 0 ? ` with ${holes.length}` : ''}`;
  });
}

export const areaOf = ({ parts }: Drawing): number =>
  parts.reduce((sum, part) => sum + part.quantity * shapeArea(part), 0);

export const codes = ({ warnings }: Drawing): string[] => warnings.map(({ code }) => code);

export const warningOf = ({ warnings }: Drawing, code: string): Drawing['warnings'][number] | undefined =>
  warnings.find((warning) => warning.code === code);

export const curvesOf = ({ source }: Part, role: string): Curve[] =>
  source?.paths.flatMap((path) => (path.role === role ? path.curves : [])) ?? [];

export const kindsOf = (part: Part, role = 'outline'): string[] =>
  curvesOf(part, role).map(({ kind }) => kind);

/** The choices that a drawing's warnings offer. */
export const flagsOf = ({ warnings }: Pick<Drawing, 'warnings'>): string[] =>
  warnings.flatMap(({ choices = [] }) => choices.map(({ flags }) => flags.join(' ')));

/** Such as `pocket 6` or `engrave filled`, for each mark of each part. */
export const workOf = ({ parts }: Drawing): string[] =>
  parts.flatMap(({ source }) =>
    (source?.paths ?? []).flatMap(({ role, operation, depth, fill }) =>
      role === 'mark' ? [operation ?? 'mark', depth, fill && 'filled'].filter(Boolean).join(' ') : [],
    ),
  );
