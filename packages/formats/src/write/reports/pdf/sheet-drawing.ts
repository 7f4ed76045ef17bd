import { boxCenter, boxDiagonal, boxLength, boxWidth, poser, ringBounds } from '@offcut/geometry';
import {
  MM_PER_UNIT,
  memoize,
  type Part,
  type Placement,
  partOf,
  poseText,
  type SourceText,
} from '@offcut/model';
import { copyName, fitLabel } from '../../labels/labels.ts';
import { colorOf, PALETTE } from '../../sheets/looks.ts';
import { type SheetView, strokeWidth } from '../../sheets/sheet-view.ts';
import { decimal } from '../../text/frame.ts';
import { CAPITAL_HEIGHT, textWidth } from '../../text/text-width.ts';
import { COLORS } from './report.ts';
import { ringOperators } from './stamps.ts';
import type { Strip } from './strips.ts';
import type { Press } from './summary.ts';

/** Heights of capital letters, in points. A name smaller than `name` gives way to the part's number. */
const LETTERS = { tallest: 7.5, name: 3.4, smallest: 1.6, marking: 2.4 };
/** The diagonal, in points, up to which a marking may lie in the middle of its part, whatever the shape. */
const SMALL_PART = 40;
/** The least distance between the ruler's figures, in points. */
const TICK_SPACING = 60;

const boundsOf = memoize((part: Part) => ringBounds(part.outline));

/** How a copy is shown where not by its part's own colour and name. */
export interface Marking {
  readonly tint: string;
  readonly text: string;
}

/** `labels` says whether to name the parts, or gives each placement a marking. */
export function drawStrip(
  press: Press,
  view: SheetView,
  strip: Strip,
  labels: boolean | readonly Marking[],
): void {
  const { job, report, stamps } = press;
  const { pdf } = report;
  const { area, scale } = strip;
  const markings = typeof labels === 'boolean' ? undefined : labels;
  const copies = view.sheet.placements
    .map((pose, index) => ({ pose, part: partOf(job, pose.part), marking: markings?.[index] }))
    .filter(({ pose, part }) => {
      const [x] = poser(pose)(boxCenter(boundsOf(part)));
      const reach = boxDiagonal(boundsOf(part)) / 2;
      return x + reach > strip.from && x - reach < strip.to;
    });

  pdf
    .save()
    .rect(area.x - 0.5, area.y - 0.5, area.width + 1, area.height + 1)
    .clip();
  pdf.save().transform(scale, 0, 0, -scale, area.x - strip.from * scale, area.y + view.bounds.maxY * scale);
  drawStock(pdf, view, scale);
  pdf.lineWidth(Math.min(0.5 / scale, 2 * strokeWidth(view))).lineJoin('round');
  for (const { part, pose, marking } of copies) stamps.stamp(part, pose, marking?.tint);
  pdf.restore();

  const draw = (text: SourceText, color: string, ground?: string): void => {
    const height = text.height * scale;
    if (height < LETTERS.smallest) return;
    const x = area.x + (text.at[0] - strip.from) * scale;
    const y = area.y + (view.bounds.maxY - text.at[1]) * scale;
    if (ground) {
      const width = report.widthOf(text.text, { size: height / CAPITAL_HEIGHT });
      pdf.ellipse(x, y - height / 2, 0.55 * width, 1.15 * height).fill(ground);
    }
    drawText(press, text, [x, y], scale, color);
  };
  for (const { part, pose, marking } of copies) {
    for (const text of part.source?.texts ?? []) {
      draw({ ...poseText(text, pose), text: report.legible(text.text) }, colorOf(text, 'mark'));
    }
    if (marking) {
      const text = markingOf(part, pose, marking, scale);
      draw(text, '#000000', text.covers ? marking.tint : undefined);
    } else if (labels) draw(labelOf(press, part, pose, scale), COLORS.ink);
  }
  pdf.restore();
  drawRuler(press, strip);
}

function drawStock(pdf: PDFKit.PDFDocument, { shape, zones }: SheetView, scale: number): void {
  pdf.lineWidth(0.6 / scale);
  pdf.fillColor(PALETTE.stock).strokeColor(PALETTE.stockEdge);
  pdf.addContent(`${ringOperators([shape.outline, ...shape.holes])} B*`);
  pdf.fillColor(PALETTE.zone).strokeColor(PALETTE.zoneEdge);
  for (const { outline } of zones) pdf.addContent(`${ringOperators([outline])} B`);
}

function labelOf({ report, stamps }: Press, part: Part, pose: Placement, scale: number): SourceText {
  const tallest = LETTERS.tallest / scale;
  const named = fitLabel(part, pose, report.legible(copyName(pose)), tallest);
  if (named.height * scale >= LETTERS.name) return named;
  const numbered = fitLabel(part, pose, `#${stamps.numberOf(part)}`, tallest);
  return numbered.height > named.height ? numbered : named;
}

/** It is never left out. On a small part it covers the holes, and on a very small one it runs over the edge. */
function markingOf(
  part: Part,
  pose: Placement,
  { text }: Marking,
  scale: number,
): SourceText & { covers?: boolean } {
  const fitted = fitLabel(part, pose, text, LETTERS.tallest / scale);
  if (fitted.height * scale >= LETTERS.name) return fitted;
  const box = boundsOf(part);
  const across = Math.min(boxLength(box), boxWidth(box));
  const isSmall = boxDiagonal(box) * scale < SMALL_PART;
  const height = Math.max(LETTERS.marking / scale, Math.min(LETTERS.name / scale, across / textWidth(text)));
  const [x, y] = isSmall ? poser(pose)(boxCenter(box)) : [fitted.at[0], fitted.at[1] + fitted.height / 2];
  return { ...fitted, height, rotation: 0, at: [x, y - height / 2], covers: across > 3 * height };
}

function drawText(
  { report }: Press,
  text: SourceText,
  [x, y]: readonly number[],
  scale: number,
  color: string,
): void {
  const align = ({ start: 'left', middle: 'center', end: 'right' } as const)[text.anchor ?? 'start'];
  const lettering = { size: (text.height * scale) / CAPITAL_HEIGHT, color, align };
  if (text.rotation === 0 && !text.mirrored) {
    report.write(text.text, x, y, lettering);
    return;
  }
  report.pdf
    .save()
    .translate(x, y)
    .rotate(-text.rotation)
    .scale(text.mirrored ? -1 : 1, 1);
  report.write(text.text, 0, 0, lettering);
  report.pdf.restore();
}

/** Distances along the sheet, at round figures of the report's unit. */
function drawRuler({ report, amounts }: Press, { from, to, scale, area }: Strip): void {
  const mmPerUnit = MM_PER_UNIT[amounts.unit];
  const least = TICK_SPACING / scale / mmPerUnit;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const y = area.y + area.height;
  const first = Math.ceil(from / mmPerUnit / step);
  for (let tick = first; tick * step * mmPerUnit <= to; tick++) {
    const x = area.x + (tick * step * mmPerUnit - from) * scale;
    report.pdf
      .moveTo(x, y + 1)
      .lineTo(x, y + 4)
      .lineWidth(0.5)
      .stroke(COLORS.faint);
    const text = decimal(tick * step, 6) + (tick === first ? ` ${amounts.unit}` : '');
    report.write(text, x, y + 11, { size: 6.5, color: COLORS.faint, align: 'center' });
  }
}
