import type { Layout, Warning } from '@offcut/model';
import { drawStripPage } from '../../blank/strip-page.ts';
import type { WriteOptions } from '../../output.ts';
import type { CutFile } from '../../sheets/arrange.ts';
import { figuresOf } from '../figures.ts';
import { Amounts } from './amounts.ts';
import { Report } from './report.ts';
import { drawSheetPages } from './sheet-pages.ts';
import { Stamps } from './stamps.ts';
import { drawSummary } from './summary.ts';

const FOOTER = 'Offcut cutting report. Drawings are not at full size.';

/** The report for the shop floor: a summary, then each distinct sheet. */
export async function writePdf(
  file: CutFile,
  layout: Layout,
  { strip, cautions = [] }: WriteOptions,
): Promise<{ bytes: Uint8Array; warnings: Warning[] }> {
  const { job, unit, labels } = file;
  const figures = figuresOf(file, layout);
  const report = new Report(strip ? 'Blank strip' : 'Cutting report', FOOTER);
  const press = { job, report, stamps: new Stamps(report.pdf, job), amounts: new Amounts(unit) };
  if (strip) drawStripPage(press, figures, strip, labels);
  else {
    drawSummary(press, figures, layout, cautions);
    for (const sheet of figures.sheets) drawSheetPages(press, sheet, labels);
  }
  return { bytes: await report.finish(), warnings: report.warnings };
}
