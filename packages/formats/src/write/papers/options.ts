// What the papers of an order are written from, and what a caller can choose.
import type { Stock, Unit } from '@offcut/model';
import type { Destination, MaterialName, NestLine, OrderResult, SolvedNest } from '@offcut/planning';
import type { OutputFile, WriteOptions, WrittenLayout } from '../output.ts';
import type { OutputFormat } from '../output-formats.ts';

export type Written = Pick<WrittenLayout, 'files' | 'warnings'>;

/** Those with a `rank` get the first letters, from the lowest on. The others follow by customer and order number. */
export interface RankedOrder extends Destination {
  readonly rank?: number;
}

/** A nest, as far as its labels and its sorting picture need it. */
export interface PlacedNest extends Pick<SolvedNest, 'job' | 'layout' | 'lines' | 'material'> {
  /** The lines of the whole order, so that each customer's order has one letter and colour in every nest. */
  readonly orders?: readonly RankedOrder[];
}

/** The nests and the unstocked materials give the parts' pictures. */
export type Quoted = Pick<OrderResult, 'quote'> & Partial<OrderResult>;

export interface Shop {
  readonly name: string;
  /** Lines under the name. */
  readonly address?: readonly string[];
  /** Lines at the end of a quote, such as how long it holds and whether tax is included. */
  readonly terms?: readonly string[];
}

export interface PaperOptions {
  /** Millimetres by default. */
  readonly unit?: Unit;
  /** Such as `EUR`. Without it, money has two decimals and no sign. */
  readonly currency?: string;
  readonly shop?: Shop;
  /** As `2027-03-31`. Today by default. */
  readonly date?: string;
  /** What the shop calls the order. No customer's quote shows it. */
  readonly title?: string;
}

export interface QuoteOptions extends PaperOptions {
  /** Whose PDF it is, or `''` for the lines that name nobody. A quote with one customer needs none. */
  readonly customer?: string;
}

export interface SortingOptions extends Pick<WriteOptions, 'unit' | 'commonLine'> {
  /** Only these physical sheets, by their numbers from 1. */
  readonly sheets?: readonly number[];
}

export interface LabelStockOptions extends Pick<WriteOptions, 'unit'> {
  /** A name in `LABEL_SIZES`, or `LENGTHxWIDTH` for a roll. Avery L7160 by default, or 5160 with inches. */
  readonly labelSize?: string;
  /** The first free place on a sheet of labels, from 1, counted along the rows. */
  readonly firstLabel?: number;
}

/** One placed copy. */
export interface LabelledCopy {
  /** It may be a copy of the caller's nest, with the same `job`. */
  readonly nest: PlacedNest;
  readonly line: NestLine;
  /** Which of the line's copies it is, from 1. */
  readonly copy: number;
  /** The physical sheet's number, from 1, and its pattern and repeat, from 0. */
  readonly sheet: number;
  readonly pattern: number;
  readonly repeat: number;
  /** The place in the pattern's `placements`. */
  readonly placement: number;
}

export interface LabelOptions extends SortingOptions, LabelStockOptions {
  /** What a copy's QR code holds. By default it is the line's part, customer, order and material. */
  codeOf?(copy: LabelledCopy): string;
}

/** A remnant, or any other item of stock. */
export interface LabelledStock {
  readonly stock: Stock;
  /** The stock's id by default. */
  readonly name?: string;
  /** A short code that tells it from others of its name. It heads the label. */
  readonly tag?: string;
  readonly material?: MaterialName;
  /** What its QR code holds. By default it is the label's own text. */
  readonly code?: string;
  /** How many labels it gets, 1 by default. */
  readonly copies?: number;
}

/** One physical sheet of a nest, with the remnants that it leaves. */
export interface LabelledSheet extends Pick<LabelledCopy, 'nest' | 'sheet' | 'pattern'> {
  readonly remnants: readonly Stock[];
}

/** `data` is each nest's job, layout and lines, and `costs` the shop's own quote. */
export const ORDER_PAPERS = [
  'data',
  'cut-files',
  'reports',
  'labels',
  'sorting',
  'remnants',
  'quotes',
  'costs',
  'purchases',
  'overview',
] as const;

export type OrderPaper = (typeof ORDER_PAPERS)[number];

export interface OrderOptions
  extends PaperOptions,
    Omit<LabelOptions, 'sheets'>,
    Omit<WriteOptions, 'cautions' | 'strip'> {
  /** All by default. */
  readonly papers?: readonly OrderPaper[];
  /** Of the cut files. DXF by default. */
  readonly formats?: readonly OutputFormat[];
  /** For an order that is written in several calls: the paths so far, which no folder or quote takes again. */
  readonly earlier?: readonly string[];
  /** For the top of a nest's report. */
  cautionsOf?(nest: SolvedNest): readonly string[];
  /** What the label of each of a sheet's remnants says and holds, in place of the defaults. */
  remnantLabelsOf?(sheet: LabelledSheet): readonly Pick<LabelledStock, 'name' | 'tag' | 'code'>[];
  /** Takes each file as soon as it is written. The result then holds none. */
  onFile?(file: OutputFile): void | Promise<void>;
}

/** The files' names are relative paths, with forward slashes. */
export interface WrittenOrder extends Written {
  /** For each of the order's nests. */
  readonly folders: readonly string[];
}
