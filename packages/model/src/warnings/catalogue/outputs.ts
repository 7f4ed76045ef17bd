// What a written file does not show as it was asked.
import { quote } from '../../quote.ts';
import { counted } from '../phrases.ts';
import { byKind, ofFile } from '../sentence.ts';
import type { Voice } from '../voice.ts';

const andMore = (first: string, count: number): string =>
  count > 1 ? `${first} There ${count > 2 ? 'are' : 'is'} ${count - 1} more.` : first;

type Overrun = { part: string; reach: number; others: number };

const overrun =
  (lands: string, setting: string) =>
  ({ part, reach, others }: Overrun, { length }: Voice): string =>
    `A pocket, groove or drilled hole of ${quote(part)}${others > 0 ? ` and of ${counted(others, 'other part')}` : ''} runs past the part's edge and ${lands}. Nest again with a ${setting} of at least ${length(reach)}.`;

export const OUTPUTS = {
  'overrun-collides': byKind({
    neighbour: overrun('cuts into a neighbour', 'spacing'),
    edge: overrun('off the stock', 'margin'),
  }),
  'slits-recoloured': ({ part, others }: { part: string; others: number }) =>
    `The open lines on ${quote(part)}${others > 0 ? ` and on ${counted(others, 'other part')}` : ''} are written as marks, in another colour than the cuts. If they are slits, as in a living hinge, set that colour to cut.`,
  'layer-for-dxf2gcode': ({ from, to }: { from: string; to: string }) =>
    `Layer ${quote(from)} keeps its name for dxf2gcode, with its numbers in the drawing's own unit. CAD programs allow no colon, and show it as ${quote(to)}.`,
  'repeats-not-shown': ofFile(
    ({ file }) =>
      `${quote(file)} has no captions to say which sheets are cut more than once. Write a file per sheet, or keep the sheet outline.`,
  ),
  'common-line-spacing': ({ spacing }: { spacing: number }, { length }: Voice) =>
    `Common-line cutting saves nothing: with a spacing of ${length(spacing)} no edges coincide. Nest with a spacing of 0.`,
  'layer-renamed': ({ from, to, dxfVersion }: { from: string; to: string; dxfVersion: string }) =>
    `Layer ${quote(from)} is written as ${quote(to)}: in DXF ${dxfVersion.toUpperCase()} its name is not legal or is taken.`,
  'run-stale': ({ count, first }: { count: number; first: string }) =>
    `This layout is out of date. ${andMore(first, count)}`,
  'order-short': ({ count, first }: { count: number; first: string }) =>
    `This layout is not the whole order. ${andMore(first, count)}`,
  'text-respelled': byKind({
    hpgl: () =>
      'Plotters know only ASCII, so other characters in the HPGL labels are spelled in Latin letters.',
    pdf: () =>
      "The PDF's font lacks some characters of the names. They are spelled in Latin letters, in brackets.",
  }),
};

/** An error where only labels are asked for, and a warning among an order's other files. */
export const LABEL_REFUSALS = {
  'labels-not-written': byKind({
    'too-many': ({ count, most }: { count: number; most: number }) =>
      `${counted(count, 'label')} ${count === 1 ? 'is' : 'are'} not written, since at most ${most.toLocaleString('en')} are written at once. Write the labels of a few sheets at a time.`,
    'long-code': ({ code, size }: { code: string; size: string }) =>
      `The labels are not written, since ${quote(code)} is too long for a QR code that can be read on ${quote(size)}. Choose a larger label.`,
  }),
};
