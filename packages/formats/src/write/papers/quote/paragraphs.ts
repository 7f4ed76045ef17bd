import type { Area, Lettering, Report } from '../../reports/pdf/report.ts';

/** Paragraphs from the area's top down, and on over further pages. Gives where they end. */
export function drawText(
  report: Report,
  texts: readonly string[],
  { x, y: top, width }: Omit<Area, 'height'>,
  lettering: Lettering = {},
  most = 200,
): number {
  const leading = 1.3 * (lettering.size ?? 9);
  let y = top;
  for (const text of texts.flatMap((each) => each.split(/\r?\n/)))
    for (const line of report.wrap(report.legible(text), width, most, lettering)) {
      y = roomFor(report, leading, y) + leading;
      report.write(line, x, y - 0.25 * leading, lettering);
    }
  return y;
}

/** Where something of this height can start: at y, or on a new page. */
export function roomFor(report: Report, height: number, y: number): number {
  const { body } = report;
  if (y + height <= body.y + body.height) return y;
  report.pdf.addPage();
  return body.y;
}
