import { type Part, partOf, placedCounts } from '@offcut/model';
import { chunk } from 'es-toolkit/array/chunk';
import { percent } from '../../text/wording.ts';
import { type SheetFigures, scrapArea } from '../figures.ts';
import { amount } from './amounts.ts';
import { BODY, BODY_BOTTOM, BODY_RIGHT, COLORS } from './report.ts';
import { drawStrip } from './sheet-drawing.ts';
import { RULER_HEIGHT, stripsOf } from './strips.ts';
import type { Press } from './summary.ts';

const HEADING_HEIGHT = 48;
const KEY = { columns: 4, rowHeight: 15, mostRowsReserved: 9 };

/** A sheet's drawing, and under it the key to its parts. */
export function drawSheetPages(press: Press, sheet: SheetFigures, withLabels: boolean): void {
  const key = [...placedCounts([{ ...sheet.sheet, repeat: 1 }])]
    .map(([id, count]) => ({ part: partOf(press.job, id), count }))
    .sort((a, b) => press.stamps.numberOf(a.part) - press.stamps.numberOf(b.part));
  const keyHeight = KEY.rowHeight * Math.min(KEY.mostRowsReserved, Math.ceil(key.length / KEY.columns));
  const space = { ...BODY, y: BODY.y + HEADING_HEIGHT, height: BODY.height - HEADING_HEIGHT - keyHeight };
  const { partArea, placed } = sheet.measures;
  const strips = stripsOf(sheet.bounds, placed > 0 ? Math.sqrt(partArea / placed) : Infinity, space);
  let bottom = space.y;
  strips.forEach((strip, index) => {
    if (index === 0 || strip.page > strips[index - 1].page) startPage(press, sheet, index > 0);
    drawStrip(press, sheet, strip, withLabels);
    bottom = strip.area.y + strip.area.height + RULER_HEIGHT;
  });
  for (const row of chunk(key, KEY.columns)) {
    if (bottom + KEY.rowHeight > BODY_BOTTOM + 1) {
      startPage(press, sheet, true);
      bottom = space.y;
    }
    drawKeyRow(press, row, bottom);
    bottom += KEY.rowHeight;
  }
}

function startPage({ report, amounts }: Press, figures: SheetFigures, isContinued: boolean): void {
  const { title, stockName, sheet, measures, work } = figures;
  report.pdf.addPage();
  const heading = isContinued ? `${title}, continued` : title;
  const large = { size: 16, bold: true };
  report.write(heading, BODY.x, BODY.y + 14, large);
  const repeat = `Cut ${amount(sheet.repeat)} ×`;
  const badge = report.widthOf(repeat, large) + 24;
  report.pdf.roundedRect(BODY_RIGHT - badge, BODY.y, badge, 32, 4).fill(COLORS.ink);
  report.write(repeat, BODY_RIGHT - 12, BODY.y + 22, { ...large, color: '#ffffff', align: 'right' });
  const left = BODY.x + report.widthOf(heading, large) + 12;
  const [stock] = report.wrap(report.legible(stockName), BODY_RIGHT - badge - 12 - left, 1, { size: 11 });
  report.write(stock, left, BODY.y + 14, { size: 11 });
  const facts = [
    `parts ${amount(measures.placed)}`,
    `utilization ${percent(measures.utilization)}`,
    `scrap ${amounts.area(scrapArea(measures))}`,
    `cut length ${amounts.length(work.cutLength)}`,
    `pierces ${amount(work.pierces)}`,
  ];
  report.write(facts.join('  ·  '), BODY.x, BODY.y + 31, { color: COLORS.faint });
}

function drawKeyRow(
  { report, stamps }: Press,
  entries: readonly { part: Part; count: number }[],
  y: number,
): void {
  const width = BODY.width / KEY.columns;
  entries.forEach(({ part, count }, column) => {
    const x = BODY.x + column * width;
    stamps.thumbnail(part, { x, y: y + 1, width: 18, height: KEY.rowHeight - 3 });
    const copies = `${amount(count)} ×`;
    const bold = { size: 8, bold: true };
    const left = x + 26 + report.widthOf(copies, bold);
    report.write(copies, x + 22, y + 10, bold);
    const name = `#${stamps.numberOf(part)} ${report.legible(part.id)}`;
    report.write(report.wrap(name, x + width - left - 4, 1, { size: 8 })[0], left, y + 10, { size: 8 });
  });
}
