// A picture of each sheet, coloured by order, for whoever takes the parts off.
import { addTo } from '@offcut/model';
import type { NestLine } from '@offcut/planning';
import { chunk } from 'es-toolkit/array/chunk';
import { Amounts, amount } from '../../reports/pdf/amounts.ts';
import { BODY, BODY_BOTTOM, BODY_RIGHT, COLORS, Report } from '../../reports/pdf/report.ts';
import { drawStrip, type Marking } from '../../reports/pdf/sheet-drawing.ts';
import { Stamps } from '../../reports/pdf/stamps.ts';
import { RULER_HEIGHT, stripsOf } from '../../reports/pdf/strips.ts';
import type { Press } from '../../reports/pdf/summary.ts';
import { withMarksApart } from '../../sheets/set-apart.ts';
import { type SheetView, sheetViews } from '../../sheets/sheet-view.ts';
import { counted } from '../../text/wording.ts';
import type { PlacedNest, SortingOptions, Written } from '../options.ts';
import { extensionOf, finished, materialIn } from '../paper.ts';
import { type CutSheet, checkSheets, comingOff, sheetCount } from './coming-off.ts';
import { type OrderMark, orderMarker } from './order-marks.ts';

/** Sheets in a row that have one pattern, and whose copies go to the same lines. */
interface Run {
  readonly first: CutSheet;
  count: number;
}

type Entry = readonly [mark: OrderMark, lines: NestLine[]];

const FOOTER =
  "A part shows its order's letter and its number, as its label does. The numbers follow the cutting.";
const HEADING_HEIGHT = 46;
const LEGEND = { columns: 4, rowHeight: 38, mostRowsReserved: 4 };

function* runsOf(sheets: Iterable<CutSheet>): Generator<Run> {
  let run: Run | undefined;
  for (const sheet of sheets) {
    if (run && continues(run, sheet)) run.count++;
    else {
      if (run) yield run;
      run = { first: sheet, count: 1 };
    }
  }
  if (run) yield run;
}

const continues = ({ first, count }: Run, { pattern, number, copies }: CutSheet): boolean =>
  pattern === first.pattern &&
  number === first.number + count &&
  copies.every(({ line }, index) => line === first.copies[index].line);

export function sortingPages(
  nests: readonly PlacedNest[],
  fileName: string,
  options: SortingOptions,
): Promise<Written> {
  extensionOf(fileName, 'sorting pictures', ['pdf']);
  checkSheets(nests, options);
  const report = new Report('Sorting pictures', FOOTER);
  const jobs = nests.map(({ job }) => withMarksApart(job));
  const stamps = new Stamps(report.pdf, { parts: jobs.flatMap(({ parts }) => parts) });
  const [amounts, markOf] = [new Amounts(options.unit ?? 'mm'), orderMarker(nests)];
  let pages = 0;
  for (const [index, nest] of nests.entries()) {
    const press = { job: jobs[index], report, stamps, amounts };
    const views = sheetViews(nest.job, nest.layout, amounts.unit);
    for (const run of runsOf(comingOff(nest, options))) {
      const view = views[run.first.pattern];
      drawRun(press, view, run.first, markOf, (isContinued) => {
        if (pages++ > 0) report.pdf.addPage();
        drawHeading(press, nest, view, run, isContinued);
      });
    }
  }
  return finished(fileName, report);
}

function drawRun(
  press: Press,
  view: SheetView,
  { copies }: CutSheet,
  markOf: (line: NestLine) => OrderMark,
  startPage: (isContinued: boolean) => void,
): void {
  const markings: Marking[] = [];
  const byOrder = new Map<OrderMark, NestLine[]>();
  for (const [index, { placement, line }] of copies.entries()) {
    const mark = markOf(line);
    markings[placement] = { tint: mark.tint, text: `${mark.letter}${index + 1}` };
    addTo(byOrder, mark, line);
  }
  const legend = chunk(
    [...byOrder].sort(([a], [b]) => a.rank - b.rank),
    LEGEND.columns,
  );
  const reserved = HEADING_HEIGHT + LEGEND.rowHeight * Math.min(LEGEND.mostRowsReserved, legend.length);
  const space = { ...BODY, y: BODY.y + HEADING_HEIGHT, height: BODY.height - reserved };
  const { partArea, placed } = view.measures;
  let [page, y] = [-1, space.y];
  for (const strip of stripsOf(view.bounds, placed > 0 ? Math.sqrt(partArea / placed) : Infinity, space)) {
    if (strip.page > page) startPage(strip.page > 0);
    drawStrip(press, view, strip, markings);
    [page, y] = [strip.page, strip.area.y + strip.area.height + RULER_HEIGHT];
  }
  for (const row of legend) {
    if (y + LEGEND.rowHeight > BODY_BOTTOM + 1) {
      startPage(true);
      y = space.y;
    }
    for (const [column, entry] of row.entries()) drawEntry(press.report, entry, column, y);
    y += LEGEND.rowHeight;
  }
}

function drawHeading(
  { report, amounts }: Press,
  nest: PlacedNest,
  view: SheetView,
  run: Run,
  isContinued: boolean,
): void {
  const { first, count } = run;
  const which = count > 1 ? `Sheets ${first.number} to ${first.number + count - 1}` : `Sheet ${first.number}`;
  const heading = `${which} of ${sheetCount(nest)}${isContinued ? ', continued' : ''}`;
  const large = { size: 16, bold: true };
  report.write(heading, BODY.x, BODY.y + 14, large);
  if (nest.material) {
    const room = BODY.width - report.widthOf(heading, large) - 24;
    const [material] = report.wrap(report.legible(materialIn(amounts.unit, nest.material)), room, 1, large);
    report.write(material, BODY_RIGHT, BODY.y + 14, { ...large, align: 'right' });
  }
  const facts = [
    report.legible(view.stockName),
    counted(first.copies.length, 'part') + (count > 1 ? ' on each' : ''),
  ];
  if (sheetCount(nest) > nest.layout.sheets.length)
    facts.push(`"${view.title}" in the cut file and the report`);
  report.write(facts.join('  ·  '), BODY.x, BODY.y + 31, { color: COLORS.faint });
}

function drawEntry(
  report: Report,
  [{ letter, tint, customer, order }, lines]: Entry,
  column: number,
  y: number,
): void {
  const width = BODY.width / LEGEND.columns;
  const x = BODY.x + column * width;
  report.pdf
    .roundedRect(x, y + 1, 30, 30, 3)
    .lineWidth(0.5)
    .fillAndStroke(tint, COLORS.ink);
  report.write(letter, x + 15, y + 21, {
    size: letter.length > 2 ? 11 : 14,
    bold: true,
    color: '#000000',
    align: 'center',
  });
  const byName = new Map<string, NestLine[]>();
  for (const line of lines) addTo(byName, line.name, line);
  const rows = [
    [customer || 'No customer', { bold: true }],
    [[counted(lines.length, 'part'), order && `order ${order}`].filter(Boolean).join(', '), { size: 8.5 }],
    [
      [...byName].map(([name, { length }]) => `${amount(length)} × ${name}`).join(', '),
      { size: 7, color: COLORS.faint },
    ],
  ] as const;
  for (const [row, [text, lettering]] of rows.entries())
    report.write(
      report.wrap(report.legible(text), width - 46, 1, lettering)[0],
      x + 36,
      y + 9 + 10.5 * row,
      lettering,
    );
}
