import { SAME_POINT } from '@offcut/geometry/curves';
import { InputError } from '@offcut/model';
import type { Report } from '../report.ts';
import type { DrawingOptions, Sketch } from '../sketch.ts';
import { assemble } from './assemble.ts';
import { settleBorder } from './border.ts';
import type { Draft } from './draft.ts';
import type { Tolerances } from './gaps.ts';
import { sortByUse, useByName } from './roles.ts';

const DEFAULT_GAP = 0.1;

/** Box generators miss their own start by a kerf. A tab that is left on purpose is wider. */
const DEFAULT_LAST_GAP = 0.25;
/** Ends closer than this, in millimetres, differ by the file's rounding. That is not reported as a gap. */
const ROUNDING = 1e-3;

export function tolerancesOf(options: DrawingOptions): Tolerances {
  const gap = options.gap ?? DEFAULT_GAP;
  if (!(gap >= 0 && gap < Infinity)) throw new InputError('The gap must be a length of 0 or more.');
  return {
    gap,
    lastGap: options.gap ?? DEFAULT_LAST_GAP,
    exact: Math.max(SAME_POINT, Math.min(ROUNDING, gap)),
  };
}

/** The copies of parts in a sketch, where they are drawn. */
export function findDrafts(sketch: Sketch, options: DrawingOptions, report: Report): Draft[] {
  const limits = tolerancesOf(options);
  const read = (lenient: boolean): Draft[] =>
    assemble(settleBorder(sortByUse(sketch, options, report, lenient), options, report), limits, report);
  const mayHelp = sketch.figures.some(
    ({ standby, curves }) => standby || useByName(curves[0].layer ?? '') === 'mark',
  );
  if (!mayHelp) return read(false);
  // A broken outline must be reported, not replaced by the engraving inside it.
  const strict = report.attempt(() => {
    const drafts = read(false);
    return drafts.length > 0 || report.has('open-contour') ? drafts : undefined;
  });
  if (strict) return strict;
  report.note('nothing-else-to-cut', {});
  return read(true);
}
