import { type Allowance, DRAWING_LIMITS, grouped } from '../limits.ts';
import type { Report } from '../report.ts';

export const PDF_LIMITS = {
  pages: 2000,
  /** Numbers, names and operators that pages draw with, counting a form each time that it is placed. */
  words: 10_000_000,
  /** Numbers, names and brackets in the file's objects. The parser makes an object of each. */
  objectWords: 4_000_000,
  /** Graphics states that are saved and not yet restored. Careless programs leave many. */
  saved: 100_000,
} as const;

export const SPLIT = 'Save only the pages with the parts, or split the file.';

/** What one reading of a file may still do. */
export interface Budget {
  readonly report: Report;
  readonly words: Allowance;
  readonly curves: Allowance;
}

export const budgetOf = (report: Report): Budget => ({
  report,
  words: report.allowance(PDF_LIMITS.words, `its pages hold more than # operators and numbers. ${SPLIT}`),
  curves: report.entityAllowance(),
});

export function checkDepth(depth: number, report: Report, limit: number = DRAWING_LIMITS.depth): void {
  if (depth <= limit) return;
  throw report.refusal(
    `its content is nested more than ${grouped(limit)} levels deep. Ungroup it, and export it again.`,
  );
}
