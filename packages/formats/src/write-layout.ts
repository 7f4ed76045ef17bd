import { InputError, type Job, type Layout, quote, type Warning } from '@offcut/model';
import type { CutFile } from './cutting/arrange.ts';
import { commonLineTolerance } from './cutting/common-line.ts';
import { sequenceCuts } from './cutting/sequence.ts';
import { type SheetView, sheetViews } from './cutting/sheet-view.ts';
import type { Unit } from './units.ts';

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

const EXTENSION = /\.[^./\\]*$/;

/** The format that a file's extension asks for. */
export function outputFormatOf(fileName: string): OutputFormat {
  const format = FORMATS.get(EXTENSION.exec(fileName)?.[0].slice(1).toLowerCase() ?? '');
  if (format) return format;
  const known = [...FORMATS.keys()].map((extension) => `.${extension}`).join(', ');
  throw new InputError(`${quote(fileName)} does not name an output format. End it in one of ${known}.`);
}

/** A layout as the bytes of one or more files. It does not verify the layout, and touches no disk. */
export async function writeLayout(
  job: Job,
  layout: Layout,
  fileName: string,
  options: WriteOptions = {},
): Promise<WrittenLayout> {
  const format = outputFormatOf(fileName);
  if (format === 'json') return { files: [{ name: fileName, bytes: layoutJson(layout) }], warnings: [] };
  const { unit = 'mm', commonLine = false, labels = true, sheetOutline = true } = options;
  const views = sheetViews(job, layout, unit);
  const isCutFile = format !== 'pdf' && format !== 'csv';
  const isSplit = isCutFile && Boolean(options.perSheet) && views.length > 0;
  const groups = isSplit
    ? views.map((view) => ({ name: sheetFileName(fileName, view, views.length), views: [view] }))
    : [{ name: fileName, views }];

  const files: OutputFile[] = [];
  const warnings: Warning[] = [];
  for (const { name, views } of groups) {
    const written = await writeFile(
      format,
      { job, views, unit, commonLine, labels, sheetOutline },
      layout,
      options,
    );
    files.push({ name, bytes: written.bytes });
    warnings.push(
      ...written.warnings.filter(({ message }) => warnings.every((known) => known.message !== message)),
    );
  }
  if (isCutFile && !isSplit && !sheetOutline && views.some(({ sheet }) => sheet.repeat > 1)) {
    const message = `${quote(fileName)} has no captions to say which sheets are cut more than once. Write a file per sheet, or keep the sheet outline.`;
    warnings.push({ code: 'repeats-not-shown', message });
  }
  if (!commonLine) return { files, warnings };
  const commonLineSaved = layout.sheets.reduce(
    (sum, sheet) => sum + sheet.repeat * sequenceCuts(job, sheet, { commonLine }).commonLineSaved,
    0,
  );
  return { files, warnings: [...warnings, ...commonLineWarnings(job)], commonLineSaved };
}

/** Each writer is loaded when it is first needed, so that the command starts quickly. */
async function writeFile(
  format: Exclude<OutputFormat, 'json'>,
  file: CutFile,
  layout: Layout,
  { dxfVersion = 'r2000' }: WriteOptions,
): Promise<{ bytes: Uint8Array; warnings: Warning[] }> {
  switch (format) {
    case 'svg':
      return { bytes: (await import('./svg-write/write-svg.ts')).writeSvg(file), warnings: [] };
    case 'dxf':
      return (await import('./dxf-write/write-dxf.ts')).writeDxf(file, dxfVersion);
    case 'hpgl':
      return (await import('./reports/write-hpgl.ts')).writeHpgl(file);
    case 'csv':
      return { bytes: (await import('./reports/write-csv.ts')).writeCsv(file, layout), warnings: [] };
    case 'pdf':
      return (await import('./reports/pdf/write-pdf.ts')).writePdf(file, layout);
  }
}

/** One placement a line, so that a large layout stays small and compares well. */
function layoutJson(layout: Layout): Uint8Array {
  const indented = JSON.stringify(layout, null, 2);
  // A line break cannot occur inside a JSON string, so this only ever meets the layout's own indentation.
  return Buffer.from(`${indented.replace(/\n {10,}|\n {8}(?=\})/g, ' ')}\n`);
}

/** Such as `nest-02-x3.dxf` for the second of ten sheets, which is cut three times. */
function sheetFileName(fileName: string, { number, sheet }: SheetView, count: number): string {
  const place = String(number).padStart(String(count).length, '0');
  return fileName.replace(EXTENSION, (extension) => `-${place}-x${sheet.repeat}${extension}`);
}

function commonLineWarnings(job: Job): Warning[] {
  if (job.spacing < commonLineTolerance(job)) return [];
  const message = `Common-line cutting saves nothing: with a spacing of ${job.spacing} mm no edges coincide. Nest with a spacing of 0.`;
  return [{ code: 'common-line-spacing', message }];
}
