import type { Job, Layout, Unplaced } from '@offcut/model';
import { counted, percent } from '../../text/wording.ts';
import { type Figures, isPriced, type PartFigures, type SheetFigures, scrapArea } from '../figures.ts';
import { type Amounts, amount } from './amounts.ts';
import { BODY, COLORS, type Report } from './report.ts';
import type { Stamps } from './stamps.ts';
import { drawTable, type Table } from './table.ts';

/** What every page is drawn with. */
export interface Press {
  readonly job: Job;
  readonly report: Report;
  readonly stamps: Stamps;
  readonly amounts: Amounts;
}

export type Tile = readonly [name: string, value: string];

const TILE_HEIGHT = 48;
const TILE_GAP = 6;

/** The totals, then what could not be placed, the sheets and the parts. */
export function drawSummary(
  press: Press,
  figures: Figures,
  { unplaced }: Layout,
  cautions: readonly string[],
): void {
  const { job, report, amounts } = press;
  report.write('Cutting report', BODY.x, BODY.y + 16, { size: 20, bold: true });
  const rules = `Spacing ${amounts.exact(job.spacing)}, margin ${amounts.exact(job.margin)}`;
  const patterns = counted(figures.totals.patterns, 'pattern');
  report.write(
    `${counted(job.parts.length, 'kind')} of part in ${patterns}. ${rules}.`,
    BODY.x,
    BODY.y + 33,
    { color: COLORS.faint },
  );
  let y = drawTiles(report, tilesOf(figures, amounts), BODY.y + 45);
  y = drawTable(report, cautionTable(press, cautions), y);
  y = drawTable(report, unplacedTable(press, unplaced), y);
  y = drawTable(report, sheetTable(press, figures.sheets), y);
  drawTable(report, partTable(press, figures.parts), y);
}

function tilesOf(figures: Figures, amounts: Amounts): Tile[] {
  const { totals } = figures;
  const tiles: Tile[] = [
    ['Utilization', percent(totals.utilization)],
    totals.length > 0 ? ['Roll length', amounts.length(totals.length)] : ['Sheets', amount(totals.sheets)],
    [
      'Parts placed',
      amount(totals.placed) + (totals.unplaced > 0 ? ` of ${amount(totals.placed + totals.unplaced)}` : ''),
    ],
    ['Scrap', amounts.area(scrapArea(totals))],
    ['Cut length', amounts.length(totals.cutLength)],
    ['Pierces', amount(totals.pierces)],
  ];
  if (totals.markLength > 0) tiles.push(['Marking', amounts.length(totals.markLength)]);
  if (totals.commonLineSaved > 0) tiles.push(['Common line saves', amounts.length(totals.commonLineSaved)]);
  if (isPriced(figures)) tiles.push(['Stock cost', amount(totals.cost)]);
  return tiles;
}

export function drawTiles(report: Report, tiles: readonly Tile[], top: number): number {
  const width = (BODY.width + TILE_GAP) / tiles.length - TILE_GAP;
  const widest = Math.max(...tiles.map(([, value]) => report.widthOf(value, { size: 1, bold: true })));
  const size = Math.min(15, (width - 14) / widest);
  tiles.forEach(([name, value], index) => {
    const x = BODY.x + index * (width + TILE_GAP);
    report.pdf.roundedRect(x, top, width, TILE_HEIGHT, 4).fill(COLORS.panel);
    report.write(name, x + 7, top + 16, { size: 7.5, color: COLORS.faint });
    report.write(value, x + 7, top + 37, { size, bold: true });
  });
  return top + TILE_HEIGHT;
}

function cautionTable({ report }: Press, rows: readonly string[]): Table<string> {
  const columns = [
    {
      heading: 'This layout is not the whole order as it stands',
      text: (row: string) => report.legible(row),
    },
  ];
  return { title: 'Before you cut', color: COLORS.alert, rows, columns };
}

function unplacedTable({ report }: Press, rows: readonly Unplaced[]): Table<Unplaced> {
  return {
    title: 'Not placed',
    color: COLORS.alert,
    rows,
    columns: [
      { heading: 'Part', width: 230, text: ({ part }) => report.legible(part) },
      { heading: 'Missing', width: 60, isFigure: true, text: ({ quantity }) => amount(quantity) },
      { heading: 'Reason', text: ({ reason }) => report.legible(reason) },
    ],
  };
}

function sheetTable({ report, amounts }: Press, rows: readonly SheetFigures[]): Table<SheetFigures> {
  return {
    title: rows[0]?.stock.kind === 'roll' ? 'Markers' : 'Sheets',
    rows,
    columns: [
      { heading: 'No.', width: 40, text: ({ number }) => `${number}` },
      { heading: 'Stock', text: ({ stockName }) => report.legible(stockName) },
      { heading: 'Cut', width: 60, isFigure: true, text: ({ sheet }) => `${amount(sheet.repeat)} ×` },
      { heading: 'Parts each', width: 70, isFigure: true, text: ({ measures }) => amount(measures.placed) },
      {
        heading: 'Utilization',
        width: 70,
        isFigure: true,
        text: ({ measures }) => percent(measures.utilization),
      },
      {
        heading: 'Scrap each',
        width: 90,
        isFigure: true,
        text: ({ measures }) => amounts.area(scrapArea(measures)),
      },
      {
        heading: 'Cut length each',
        width: 90,
        isFigure: true,
        text: ({ work }) => amounts.length(work.cutLength),
      },
      { heading: 'Pierces each', width: 70, isFigure: true, text: ({ work }) => amount(work.pierces) },
    ],
  };
}

function partTable({ report, amounts, stamps }: Press, rows: readonly PartFigures[]): Table<PartFigures> {
  return {
    title: 'Parts',
    rows,
    columns: [
      { heading: 'No.', width: 40, text: ({ number }) => `#${number}` },
      { heading: '', width: 40, draw: ({ part }, cell) => stamps.thumbnail(part, cell) },
      { heading: 'Part', text: ({ part }) => report.legible(part.id) },
      { heading: 'Ordered', width: 55, isFigure: true, text: ({ part }) => amount(part.quantity) },
      { heading: 'Placed', width: 55, isFigure: true, text: ({ placed }) => amount(placed) },
      {
        heading: 'Size',
        width: 120,
        isFigure: true,
        text: ({ length, width }) => amounts.size(length, width),
      },
      { heading: 'Area each', width: 90, isFigure: true, text: ({ area }) => amounts.area(area) },
      {
        heading: 'Cut length each',
        width: 90,
        isFigure: true,
        text: ({ cutLength }) => amounts.length(cutLength),
      },
      { heading: 'Pierces each', width: 70, isFigure: true, text: ({ pierces }) => amount(pierces) },
    ],
  };
}
