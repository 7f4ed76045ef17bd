import { InputError, quote, type Unit } from '@offcut/model';

const OF_BOTH = {
  file: 'File',
  name: 'Name',
  label: 'Label',
  quantity: 'Quantity',
  material: 'Material',
  grade: 'Grade',
  colour: 'Colour',
  finish: 'Finish',
  thickness: 'Thickness',
  gauge: 'Gauge',
  length: 'Length',
  width: 'Width',
  height: 'Height',
  size: 'Size',
  unit: 'Unit',
  grain: 'Grain',
  nap: 'Nap',
  enabled: 'Enabled',
} as const;

const OF_PARTS = {
  ...OF_BOTH,
  customer: 'Customer',
  order: 'Order number',
  due: 'Due date',
  dueDayFirst: 'Due date, day first',
  dueMonthFirst: 'Due date, month first',
  diameter: 'Diameter',
  innerDiameter: 'Inner diameter',
  rawLength: 'Raw length',
  rawWidth: 'Raw width',
  rawThickness: 'Raw thickness',
  materialType: 'Material type',
  rotation: 'Rotation',
  step: 'Rotation step',
  mirror: 'Mirror',
  priority: 'Priority',
  filler: 'Filler',
} as const;

const OF_RACKS = {
  ...OF_BOTH,
  onHand: 'Length on hand',
  price: 'Price',
  rate: 'Rate',
  pricePer: 'Price per',
  remnant: 'Remnant',
  kind: 'Kind',
  roll: 'Roll',
  density: 'Density',
  scrapValue: 'Scrap value',
  spacing: 'Spacing',
  margin: 'Margin',
  cutSpeed: 'Cut speed',
  pierceTime: 'Pierce time',
  alsoCalled: 'Also called',
} as const;

export type Column = keyof typeof OF_PARTS | keyof typeof OF_RACKS;
export type ColumnMeaning = Column | 'ignore';
export type ListKind = 'parts' | 'rack';

/** By a header's text, what its column is. Case, accents and punctuation do not count. */
export type ColumnMapping = Readonly<Record<string, ColumnMeaning>>;

export interface ListOptions {
  /** It goes before the headers that Offcut knows. */
  readonly columns?: ColumnMapping;
  /** Of sizes for which neither the cell, the row nor the header names one. */
  readonly unit?: Unit;
}

const LABELS: Readonly<Record<Column, string>> = { ...OF_PARTS, ...OF_RACKS };

export interface ColumnChoice {
  readonly column: Column;
  readonly label: string;
}

const choicesOf = (labels: Partial<typeof LABELS>): ColumnChoice[] =>
  (Object.keys(labels) as Column[]).map((column) => ({ column, label: LABELS[column] }));

/** What a column can be mapped to, besides `ignore`. */
export const LIST_COLUMNS: Readonly<Record<ListKind, readonly ColumnChoice[]>> = {
  parts: choicesOf(OF_PARTS),
  rack: choicesOf(OF_RACKS),
};

/** As a message names it. */
export const columnName = (column: Column): string => LABELS[column].replace(/,.*/, '').toLowerCase();

/** Lower case, without accents, spaces or punctuation. */
export function plainWords(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export const wordSet = (list: string): Set<string> => new Set(list.split(',').map(plainWords));

/** A meaning as a user types it: a column's key or label, or `ignore`. */
export function parseColumnMeaning(text: string): ColumnMeaning {
  const typed = plainWords(text);
  if (typed === 'ignore') return typed;
  const all = choicesOf(LABELS);
  const found = all.find(({ column, label }) => plainWords(column) === typed || plainWords(label) === typed);
  if (found) return found.column;
  const known = all.map(({ column }) => column).join(', ');
  throw new InputError(`${quote(text)} is no column of a list. Use ignore, or one of ${known}.`);
}
