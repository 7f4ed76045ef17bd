import { boxLength, boxWidth } from '@offcut/geometry';
import type { Job, Layout } from '@offcut/model';
import { PALETTE, tintOf } from '../sheets/looks.ts';
import { type SheetView, sheetViews } from '../sheets/sheet-view.ts';
import { ringData, shapeData } from '../svg/path-data.ts';
import { decimal, Frame } from '../text/frame.ts';

/** In pixels, like all sizes here. */
export const PICTURE_WIDTH = 456;
const TALLEST = 300;
const GAP = 6;
const CAPTION = 16;
/** Of a layout with more patterns, the first ones and the last are shown. */
const MOST_PATTERNS = 12;

export interface Pictures {
  /** The parts' shapes, which the document must hold once. */
  readonly definitions: string;
  /** The same for all. */
  readonly height: number;
  /** SVG elements for each layout. */
  readonly drawings: readonly string[];
}

const UPRIGHT = new Frame('mm', [0, 0], true);

function sheetElements({ shape, zones, sheet }: SheetView, indexes: ReadonlyMap<string, number>): string[] {
  return [
    `<path d="${shapeData(shape, UPRIGHT)}" fill="${PALETTE.stock}" stroke="${PALETTE.stockEdge}"/>`,
    ...zones.map(
      ({ outline }) => `<path d="${ringData(outline, UPRIGHT)}" fill="${PALETTE.zone}" stroke="none"/>`,
    ),
    ...sheet.placements.map(({ part, x, y, rotation, mirrored }) => {
      const move = `translate(${UPRIGHT.x([x, y])} ${UPRIGHT.y([x, y])}) rotate(${decimal(-rotation, 4)})`;
      return `<use href="#part-${indexes.get(part)}" transform="${move}${mirrored ? ' scale(-1 1)' : ''}"/>`;
    }),
  ];
}

/** Small pictures of several layouts of one job, all to one scale, so that lengths can be compared by eye. */
export function picturesOf(job: Job, layouts: readonly Layout[]): Pictures {
  const indexes = new Map(job.parts.map(({ id }, index) => [id, index]));
  const shown = layouts.map((layout) =>
    sheetViews(job, layout, 'mm').filter(
      (_, index, all) => index < MOST_PATTERNS - 1 || index === all.length - 1,
    ),
  );
  const boxes = shown.flat().map(({ bounds }) => bounds);
  const [length, width] = [boxLength, boxWidth].map((side) => Math.max(0, ...boxes.map(side)) || 1);
  const most = Math.max(1, ...shown.map((views) => views.length));
  const isCaptioned = layouts.some(({ sheets }) => sheets.length > 1 || sheets[0]?.repeat > 1);
  const below = GAP + (isCaptioned ? CAPTION : 0);
  const [{ columns, rows, scale }] = Array.from({ length: most }, (_, index) => {
    const [columns, rows] = [index + 1, Math.ceil(most / (index + 1))];
    const scale = Math.min((PICTURE_WIDTH / columns - GAP) / length, (TALLEST / rows - below) / width);
    return { columns, rows, scale };
  }).sort((a, b) => b.scale - a.scale);

  const draw = (view: SheetView, index: number): string => {
    const x = 1 + (index % columns) * (length * scale + GAP);
    const y = 1 + Math.floor(index / columns) * (width * scale + below) + width * scale;
    const corner = `translate(${UPRIGHT.length(-view.bounds.minX)} ${UPRIGHT.length(view.bounds.minY)})`;
    const caption = `${view.title}${view.sheet.repeat > 1 ? `, ×${view.sheet.repeat}` : ''}`;
    return [
      `<g transform="translate(${decimal(x, 2)} ${decimal(y, 2)})">`,
      `<g transform="scale(${scale}) ${corner}" stroke="${PALETTE.label}" stroke-width="${0.5 / scale}" stroke-linejoin="round" fill-rule="evenodd">`,
      ...sheetElements(view, indexes),
      `</g>${isCaptioned ? `<text y="12" font-size="10">${caption}</text>` : ''}</g>`,
    ].join('\n');
  };
  const shapes = job.parts.map(
    (part, index) => `<path id="part-${index}" d="${shapeData(part, UPRIGHT)}" fill="${tintOf(index)}"/>`,
  );
  return {
    definitions: `<defs>\n${shapes.join('\n')}\n</defs>`,
    height: Math.ceil(rows * (width * scale + below)),
    drawings: shown.map((views) => views.map(draw).join('\n')),
  };
}
