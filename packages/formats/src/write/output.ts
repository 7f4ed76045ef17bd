import type { Unit, Warning } from '@offcut/model';
import type { StripFigures } from './blank/strip-figures.ts';

export interface WriteOptions {
  /** Millimetres by default. Layout JSON is always in millimetres, and HPGL in plotter steps. */
  readonly unit?: Unit;
  /** One cut file for each distinct sheet, instead of all in one. */
  readonly perSheet?: boolean;
  /** R2000 by default. */
  readonly dxfVersion?: 'r12' | 'r2000';
  /** Cut edges that coincide once. */
  readonly commonLine?: boolean;
  /** Name each part. On by default. */
  readonly labels?: boolean;
  /** Draw the stock and its caption in cut files. On by default. */
  readonly sheetOutline?: boolean;
  /** What the workshop must know before it cuts. The PDF report has these at its top. */
  readonly cautions?: readonly string[];
  /** For one sheet that was taken out of a layout: its number there, and how many that has. Its caption gives these. */
  readonly place?: { readonly number: number; readonly count: number };
  /** For the sample of a blank strip: its PDF then gives these figures, instead of a cutting report. */
  readonly strip?: StripFigures;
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

export const EXTENSION = /\.[^./\\]*$/;
