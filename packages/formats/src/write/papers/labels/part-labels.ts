import { boxLength, boxWidth, ringBounds } from '@offcut/geometry';
import { type Placement, partOf } from '@offcut/model';
import type { NestLine } from '@offcut/planning';
import { copyName } from '../../labels/labels.ts';
import { Amounts } from '../../reports/pdf/amounts.ts';
import type { Area, Report } from '../../reports/pdf/report.ts';
import { Stamps } from '../../reports/pdf/stamps.ts';
import type { LabelOptions, PlacedNest, Written } from '../options.ts';
import { extensionOf, finished, materialIn } from '../paper.ts';
import { checkSheets, comingOff, copyCount } from '../sorting/coming-off.ts';
import { orderMarker } from '../sorting/order-marks.ts';
import { BLACK, LabelPrinter } from './label-printer.ts';
import type { LabelText } from './label-text.ts';

/** In font sizes: the foot's badge, the gap above it, and the least height of a picture. */
const FOOT = { badge: 2.1, gap: 0.2, picture: 4 };

/** What all copies of a line have on their labels. */
interface Face {
  readonly text: LabelText;
  readonly code: string;
}

function faceMaker(
  printer: LabelPrinter,
  amounts: Amounts,
  { job, material }: PlacedNest,
): (line: NestLine, pose: Placement) => Face {
  const stuff = material && materialIn(amounts.unit, material);
  const known = new Map<string, Face>();
  return ({ id, name, part, customer, order, due }, pose) => {
    const title = copyName({ ...pose, part: name });
    const key = `${id}\n${title}`;
    const earlier = known.get(key);
    if (earlier) return earlier;
    const box = ringBounds(partOf(job, part).outline);
    const rows = [
      [customer],
      [order && `Order ${order}`, due && `Due ${due}`],
      [stuff, amounts.size(boxLength(box), boxWidth(box))],
    ];
    const code = printer.plainCode([title, customer, order && `Order ${order}`, stuff]);
    const face = { text: { title, rows, foot: FOOT.badge + FOOT.gap }, code };
    known.set(key, face);
    return face;
  };
}

/** The copy's mark in the sorting picture, white on black, with two short lines beside it. */
function drawFoot(
  report: Report,
  { x, y, width, height }: Area,
  size: number,
  mark: string,
  lines: readonly string[],
): void {
  const top = y + height - FOOT.badge * size;
  const large = { size: 1.4 * size, bold: true, color: '#ffffff' };
  const badge = report.widthOf(mark, large) + 0.8 * size;
  report.pdf.rect(x, top, badge, FOOT.badge * size).fill(BLACK);
  report.write(mark, x + 0.4 * size, top + 1.56 * size, large);
  const left = badge + 0.5 * size;
  for (const [index, text] of lines.entries()) {
    const bold = index === 0;
    const fitting = Math.min(size, (width - left) / report.widthOf(text, { size: 1, bold }));
    report.write(text, x + left, top + (0.82 + 1.1 * index) * size, { size: fitting, bold, color: BLACK });
  }
}

function whichCopy({ quantity, earlier = 0, ordered = quantity }: NestLine, copy: number): string {
  const number = earlier + copy;
  return number > ordered ? `spare ${number - ordered}` : `copy ${number} of ${ordered}`;
}

export function partLabels(
  nests: readonly PlacedNest[],
  fileName: string,
  options: LabelOptions,
): Promise<Written> {
  extensionOf(fileName, 'labels', ['pdf']);
  checkSheets(nests, options);
  const count = nests.reduce((sum, nest) => sum + copyCount(nest, options), 0);
  const printer = new LabelPrinter('Labels', count, options);
  const { report } = printer;
  const stamps = new Stamps(report.pdf, { parts: nests.flatMap(({ job }) => job.parts) });
  const [amounts, markOf] = [new Amounts(options.unit ?? 'mm'), orderMarker(nests)];
  for (const nest of nests) {
    const faceOf = faceMaker(printer, amounts, nest);
    for (const { number: sheet, pattern, repeat, copies } of comingOff(nest, options))
      for (const [index, { placement, line, copy }] of copies.entries()) {
        const face = faceOf(line, nest.layout.sheets[pattern].placements[placement]);
        const code = options.codeOf?.({ nest, line, copy, sheet, pattern, repeat, placement }) || face.code;
        const { rest, size } = printer.print(face.text, code);
        const which = whichCopy(line, copy);
        drawFoot(report, rest, size, `${markOf(line).letter}${index + 1}`, [`Sheet ${sheet}`, which]);
        const picture = { ...rest, y: rest.y + size / 2, height: rest.height - (FOOT.badge + 1) * size };
        if (picture.height >= FOOT.picture * size)
          stamps.thumbnail(partOf(nest.job, line.part), picture, '#ffffff', 0.7);
      }
  }
  return finished(fileName, report);
}
