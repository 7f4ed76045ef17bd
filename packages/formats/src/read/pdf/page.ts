import { type Box, boxArea, boxCenter, boxPolygon, pointBounds } from '@offcut/geometry';
import { enclosingBox } from '@offcut/geometry/curves';
import { compose, type Matrix, mapPoint, rotation, scaling, translation } from '@offcut/geometry/matrix';
import { latin1 } from '../recognize.ts';
import { WHITE } from '../repair/color.ts';
import { Canvas } from './canvas.ts';
import type { PdfDocument } from './document.ts';
import type { Entry, Unpacked } from './entry.ts';
import { boxOf, Painter } from './painter.ts';
import { isRectangle, overhang } from './path.ts';
import type { Resources } from './resources.ts';
import { withPrintApart } from './spots.ts';
import type { Shape } from './state.ts';
import type { Caption } from './text.ts';

/** In millimetres, upright, with the origin at its lower left corner. */
export interface Page {
  /** Counted from 1. */
  readonly number: number;
  readonly box: Box;
  /** What is left when a printer has trimmed it. */
  readonly trim: Box;
  readonly shapes: readonly Shape[];
  readonly captions: readonly Caption[];
  readonly unread: Canvas['unread'];
  readonly isDamaged: boolean;
  readonly isIllustrator: boolean;
}

const LETTER: Box = { minX: 0, minY: 0, maxX: 612, maxY: 792 };
/** Annotations that draw nothing on the artwork. */
const SILENT = /^(Link|Popup|Widget|PrinterMark|TrapNet)$/;

export const commonBox = (a: Box, b: Box): Box => ({
  minX: Math.max(a.minX, b.minX),
  minY: Math.max(a.minY, b.minY),
  maxX: Math.min(a.maxX, b.maxX),
  maxY: Math.min(a.maxY, b.maxY),
});

const hasArea = (box?: Box): box is Box => !!box && box.maxX > box.minX && boxArea(box) > 0;
const mapBox = (matrix: Matrix, box: Box): Box =>
  pointBounds(boxPolygon(box).map((at) => mapPoint(matrix, at)));

/** In points. A large canvas is stored at a tenth of its size, which before PDF 1.6 only Illustrator's notes tell. */
function unitOf(page: Entry): number {
  const declared = page.get('UserUnit').number ?? 0;
  if (declared > 0) return declared;
  const notes = page.get('PieceInfo').get('Illustrator').get('Private').get('AIMetaData');
  return Number(/%AI24_LargeCanvasScale: *(\d+)/.exec(latin1(notes.data.bytes))?.[1]) || 1;
}

/** A page's streams are one text, which may be divided between any two words. */
function contentOf(page: Entry, { words }: Resources): Unpacked {
  const parts = page.get('Contents').items.map(({ data }) => data);
  const isWhole =
    parts.every((part) => part.isWhole) && page.lists('Contents') === !!page.get('Contents').object;
  if (parts.length === 1) return parts[0];
  words.spend(parts.reduce((sum, { bytes }) => sum + 1 + bytes.length / 20, 0));
  return { bytes: Buffer.concat(parts.flatMap(({ bytes }) => [bytes, Buffer.from('\n')])), isWhole };
}

/** Printer drivers and word processors first paint the paper white, some in several strips. */
function withoutPaper(shapes: readonly Shape[], page: Box): Shape[] {
  const isPaper = ({ path, fill, stroke }: Shape): boolean =>
    !stroke && fill?.ink.color === WHITE && isRectangle(path) && overhang(path.box, page) > -1;
  const first = shapes.findIndex((shape) => !isPaper(shape));
  const strips = first < 0 ? shapes : shapes.slice(0, first);
  const isCovered = overhang(page, enclosingBox(strips.map(({ path }) => path.box))) < 1;
  // One sheet under a drawing is a background, as in any artwork.
  return shapes.slice(isCovered && (first < 0 || first > 1) ? strips.length : 0);
}

/** `point` is the size of one, in millimetres. */
export function readPage(document: PdfDocument, number: number, point: number, resources: Resources): Page {
  const lineage = document.pages[number - 1];
  const [page] = lineage;
  const inherited = (key: string): Entry => (lineage.find((node) => node.lists(key)) ?? page).get(key);
  const media = [boxOf(inherited('MediaBox'))].find(hasArea) ?? LETTER;
  const shown = [commonBox(boxOf(inherited('CropBox')) ?? media, media)].find(hasArea) ?? media;
  const quarters = Math.round((inherited('Rotate').number ?? 0) / 90) % 4 || 0;
  const turned = compose(scaling(point * unitOf(page)), rotation(-90 * quarters));
  const { minX, minY } = mapBox(turned, shown);
  const matrix = compose(translation(-minX, -minY), turned);

  const canvas = new Canvas(document.isByChromium);
  const painter = new Painter(canvas, resources, inherited('Resources'), matrix);
  painter.run(contentOf(page, resources));
  const captions = painter.typesetter.captions((at) => canvas.skip('lettering', at, { hidden: false }));
  for (const note of page.get('Annots').items) {
    resources.report.entities.spend();
    const box = boxOf(note.get('Rect'));
    // AutoCAD adds an invisible comment to each text that it has drawn as lines.
    if (!box || SILENT.test(note.get('Subtype').name ?? '') || note.get('T').text === 'AutoCAD SHX Text')
      continue;
    canvas.skip('comment', mapPoint(matrix, boxCenter(box)), {
      hidden: ((note.get('F').number ?? 0) & 2) > 0,
    });
  }
  const paper = mapBox(matrix, shown);
  return {
    number,
    box: paper,
    trim: mapBox(matrix, boxOf(page.get('TrimBox')) ?? shown),
    shapes: withPrintApart(withoutPaper(canvas.shapes, paper)),
    captions,
    unread: canvas.unread,
    isDamaged: canvas.isDamaged,
    isIllustrator: page.get('PieceInfo').lists('Illustrator'),
  };
}
