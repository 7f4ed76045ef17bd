import { commonLineTolerance, overrunWarnings, sequenceCuts } from '@offcut/cam';
import type { Job, Layout, Unit, Warning } from '@offcut/model';
import { warning, wordedReason } from '@offcut/model/warnings';
import type { SheetFormat } from './format.ts';
import { EXTENSION, type OutputFile, type WriteOptions, type WrittenLayout } from './output.ts';
import { withMarksApart } from './sheets/set-apart.ts';
import { type SheetView, sheetViews } from './sheets/sheet-view.ts';
import { figureIn } from './text/wording.ts';

/** A layout as cut files or as a report. */
export async function writeSheets(
  drawnJob: Job,
  layout: Layout,
  fileName: string,
  format: SheetFormat,
  options: WriteOptions,
): Promise<WrittenLayout> {
  const { unit = 'mm', commonLine = false, labels = true, sheetOutline = true } = options;
  const job = withMarksApart(drawnJob);
  const views = sheetViews(job, layout, unit, options.place);
  const isCutFile = format.kind === 'cut file';
  const isSplit = isCutFile && Boolean(options.perSheet) && views.length > 0;
  const groups = isSplit
    ? views.map((view) => ({ name: sheetFileName(fileName, view, views.length), views: [view] }))
    : [{ name: fileName, views }];

  const told = isCutFile ? layout : withReasonsIn(unit, job, layout);
  const write = await format.load();
  const files: OutputFile[] = [];
  const warnings: Warning[] = [];
  for (const { name, views } of groups) {
    const result = await write(
      { name, job, drawnJob, views, unit, commonLine, labels, sheetOutline },
      told,
      options,
    );
    const written = 'bytes' in result ? result : { bytes: result, warnings: [] };
    files.push({ name, bytes: written.bytes });
    warnings.push(
      ...written.warnings.filter(({ message }) => warnings.every((known) => known.message !== message)),
    );
  }
  if (isCutFile && !isSplit && !sheetOutline && views.some(({ sheet }) => sheet.repeat > 1)) {
    warnings.push(warning('repeats-not-shown', { file: fileName }));
  }
  if (isCutFile) warnings.push(...overrunWarnings(job, layout));
  if (!commonLine) return { files, warnings };
  const commonLineSaved = layout.sheets.reduce(
    (sum, sheet) => sum + sheet.repeat * sequenceCuts(job, sheet, { commonLine }).commonLineSaved,
    0,
  );
  return { files, warnings: [...warnings, ...commonLineWarnings(job)], commonLineSaved };
}

/** A layout's own reasons are in millimetres. */
export function withReasonsIn(unit: Unit, job: Job, layout: Layout): Layout {
  if (unit === 'mm') return layout;
  const length = (millimetres: number): string => `${figureIn(unit, millimetres)} ${unit}`;
  const size = (along: number, across: number): string => `${figureIn(unit, along)} x ${length(across)}`;
  const unplaced = layout.unplaced.map((each) => ({
    ...each,
    reason: wordedReason(job, each, { length, size }),
  }));
  return { ...layout, unplaced };
}

/** Such as `nest-02-x3.dxf` for the second of ten sheets, which is cut three times. */
function sheetFileName(fileName: string, { number, sheet }: SheetView, count: number): string {
  const place = String(number).padStart(String(count).length, '0');
  return fileName.replace(EXTENSION, (extension) => `-${place}-x${sheet.repeat}${extension}`);
}

function commonLineWarnings(job: Job): Warning[] {
  return job.spacing < commonLineTolerance(job)
    ? []
    : [warning('common-line-spacing', { spacing: job.spacing })];
}
