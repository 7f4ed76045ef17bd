import type { Work } from '@offcut/cam';
import { boxLength, boxWidth } from '@offcut/geometry';
import { type Layout, type Measures, MM_PER_UNIT } from '@offcut/model';
import type { CutFile } from '../sheets/arrange.ts';
import { csvBytes, textCell } from '../text/csv.ts';
import { decimal } from '../text/frame.ts';
import { type Figures, figuresOf, isPriced, scrapArea } from './figures.ts';

const NAMES = ['record', 'sheet', 'repeat', 'stock', 'part', 'quantity'] as const;
const POSE = ['x', 'y', 'rotation', 'mirrored', 'bundle', 'garment'] as const;
const LENGTHS = ['x', 'y', 'length', 'width', 'cut_length', 'mark_length', 'common_line_saved'] as const;
const AREAS = ['part_area', 'stock_area', 'scrap_area'] as const;
const COLUMNS = [
  ...NAMES,
  ...POSE,
  'length',
  'width',
  ...AREAS,
  'utilization',
  'cut_length',
  'mark_length',
  'common_line_saved',
  'pierces',
  'cost',
  'unit',
  'reason',
] as const;

type Column = (typeof COLUMNS)[number];
type Row = Partial<Record<Column, string | number>>;

function useOf(measures: Measures, work: Work, priced: boolean): Row {
  return {
    quantity: measures.placed,
    part_area: measures.partArea,
    stock_area: measures.stockArea,
    scrap_area: scrapArea(measures),
    utilization: measures.utilization,
    cut_length: work.cutLength,
    mark_length: work.markLength,
    common_line_saved: work.commonLineSaved,
    pierces: work.pierces,
    ...(priced && { cost: measures.cost }),
  };
}

function placementRows({ sheets }: Figures): Row[] {
  return sheets.flatMap(({ number, sheet: { repeat, stock, placements } }) =>
    placements.map(({ part, x, y, rotation, mirrored, garment }) => ({
      record: 'placement',
      sheet: number,
      repeat,
      stock,
      part,
      quantity: repeat,
      x,
      y,
      rotation,
      mirrored: mirrored ? 'yes' : 'no',
      bundle: garment?.bundle,
      garment: garment?.number,
    })),
  );
}

function totalRows(figures: Figures, { unplaced }: Layout): Row[] {
  const { sheets, parts, totals } = figures;
  const priced = isPriced(figures);
  return [
    ...sheets.map(({ number, sheet: { repeat, stock }, bounds, measures, work }) => ({
      record: 'sheet',
      sheet: number,
      repeat,
      stock,
      length: boxLength(bounds),
      width: boxWidth(bounds),
      ...useOf(measures, work, priced),
    })),
    ...parts.map(({ part, placed, length, width, area, cutLength, markLength, pierces }) => ({
      record: 'part',
      part: part.id,
      quantity: placed,
      length,
      width,
      part_area: area,
      cut_length: cutLength,
      mark_length: markLength,
      pierces,
    })),
    ...unplaced.map((entry) => ({ record: 'unplaced', ...entry })),
    {
      record: 'total',
      repeat: totals.sheets,
      length: totals.length || undefined,
      ...useOf(totals, totals, priced),
    },
  ];
}

/** One table, so that it sorts, filters and parses as one: the first column says what each row is. */
export function writeCsv(file: CutFile, layout: Layout): Uint8Array {
  const figures = figuresOf(file, layout);
  const mmPerUnit = MM_PER_UNIT[file.unit];
  const divisors = new Map<Column, number>([
    ...LENGTHS.map((column) => [column, mmPerUnit] as const),
    ...AREAS.map((column) => [column, mmPerUnit ** 2] as const),
  ]);
  const cell = (column: Column, value: string | number = ''): string => {
    if (typeof value === 'number') return decimal(value / (divisors.get(column) ?? 1), 6);
    return value === '' ? '' : textCell(value);
  };
  const lines = [...placementRows(figures), ...totalRows(figures, layout)].map((row) =>
    COLUMNS.map((column) => (column === 'unit' ? file.unit : cell(column, row[column]))),
  );
  return csvBytes([COLUMNS, ...lines]);
}
