import type { Unit } from '@offcut/model';
import { InputError, quote, type Warning } from '@offcut/model';

export type OutputFormat = 'json' | 'svg' | 'dxf' | 'pdf' | 'csv' | 'hpgl';

export interface WriteOptions {
  /** Millimetres by default. Layout JSON is always in millimetres, and HPGL in plotter steps. */
  readonly unit?: Unit;
  /** One SVG, DXF or HPGL file for each distinct sheet, instead of all in one. */
  readonly perSheet?: boolean;
  /** R2000 by default. */
  readonly dxfVersion?: 'r12' | 'r2000';
  /** Cut edges that coincide once. */
  readonly commonLine?: boolean;
  /** Name each part. On by default. */
  readonly labels?: boolean;
  /** Draw the stock and its caption in cut files. On by default. */
  readonly sheetOutline?: boolean;
}

export interface OutputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface WrittenLayout {
  readonly files: OutputFile[];
  readonly warnings: Warning[];
  /** Millimetres of cutting that `commonLine` saves, over all sheets and their repeats. */
  readonly commonLineSaved?: number;
}

const FORMATS = new Map<string, OutputFormat>([
  ['json', 'json'],
  ['svg', 'svg'],
  ['dxf', 'dxf'],
  ['pdf', 'pdf'],
  ['csv', 'csv'],
  ['hpgl', 'hpgl'],
  ['plt', 'hpgl'],
]);

export const EXTENSION = /\.[^./\\]*$/;

/** The format that a file's extension asks for. */
export function outputFormatOf(fileName: string): OutputFormat {
  const format = FORMATS.get(EXTENSION.exec(fileName)?.[0].slice(1).toLowerCase() ?? '');
  if (format) return format;
  const known = [...FORMATS.keys()].map((extension) => `.${extension}`).join(', ');
  throw new InputError(`${quote(fileName)} does not name an output format. End it in one of ${known}.`);
}
