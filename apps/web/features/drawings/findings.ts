// How a file's warnings are worded on a page.
import { isWarning, type Warning } from '@offcut/model';
import { needsLook, type Voice, worded } from '@offcut/model/warnings';
import type { DrawingUnit, ProjectFileFragment } from '../../api/generated/graphql.ts';
import { capitalized } from '../../format/voice.ts';
import { questionOf } from './questions.ts';
import { sizeOf } from './units.ts';

export type ProjectFile = ProjectFileFragment;

const TITLES = new Map([
  ['open-contour', 'Open contour'],
  ['inside-open-contour', 'Inside an open contour'],
  ['unit-assumed', 'No unit in the file'],
  ['unusual-size', 'Doubtful unit'],
  ['possible-border', 'Is this a border?'],
  ['self-crossing', 'A contour crosses itself'],
  ['small-loop', 'Small loops at corners'],
  ['garment-sizes', 'Several sizes'],
  ['doubt', 'Can be read in more than one way'],
  ['alternative-pages', 'Which pages are to be cut?'],
  ['score-assumed', 'Scored or cut?'],
  ['read-by-look', 'Read by its look'],
  ['no-such-layer', 'A role that matches nothing'],
  ['not-cut', 'Not cut'],
  ['own-layout', 'A layout, left out'],
  ['possible-revision', 'Is this a revision?'],
  ['damaged', 'Damaged items'],
  ['unsupported', 'Items not read'],
]);

export const titleOf = (code: string): string => TITLES.get(code) ?? capitalized(code.replaceAll('-', ' '));

/** The unit that a file was read in, if it is one that can be chosen. */
export function unitRead({ unit }: Pick<ProjectFile, 'unit'>): DrawingUnit | undefined {
  if (unit?.startsWith('pixels, 96')) return 'PIXEL';
  if (unit?.startsWith('pixels, 72')) return 'POINT';
  const named: Record<string, DrawingUnit> = {
    millimetres: 'MM',
    centimetres: 'CM',
    metres: 'M',
    inches: 'INCH',
    feet: 'FOOT',
    yards: 'YARD',
  };
  return named[unit ?? ''];
}

/** In millimetres. */
export const MOST_GAP = 1000;

/** Settings for another unit. The gap tolerance is scaled with the drawing, so that it closes the same gaps. */
export function inUnit(
  file: Pick<ProjectFile, 'unit' | 'gap'>,
  unit: DrawingUnit | null,
): { unit: DrawingUnit | null; gap: number | null } {
  const read = unitRead(file);
  if (file.gap === null || !read || !unit) return { unit, gap: null };
  const gap = (file.gap * sizeOf(unit)) / sizeOf(read);
  return { unit, gap: Math.min(MOST_GAP, Number(gap.toPrecision(6))) };
}

export type FileWarning = ProjectFile['warnings'][number];

export const isProblem = (file: ProjectFile, { code, isDismissed }: FileWarning): boolean =>
  !isDismissed && needsLook(file, code);

export const problemsOf = (file: ProjectFile) => file.warnings.filter((warning) => isProblem(file, warning));

export const titleOfWarning = ({ code, parameters }: FileWarning): string =>
  code === 'doubt' ? questionOf(String(Object(parameters).kind)) : titleOf(code);

/** The API gives null for the parameters of a warning that was stored without any. */
export const asWarning = ({ code, message, parameters }: NonNullable<ProjectFile['refusal']>): Warning => ({
  code,
  message,
  parameters: (parameters ?? undefined) as Warning['parameters'],
});

/** Why a file gives no parts. Causes that are listed below it as problems are not told twice. */
export function errorOf(file: ProjectFile, voice: Voice): string | null {
  if (!file.refusal) return file.error;
  const refusal = asWarning(file.refusal);
  const isListed =
    isWarning(refusal, 'no-parts') && refusal.parameters.causes.length > 0 && problemsOf(file).length > 0;
  return isListed ? 'The drawing has no closed contour to cut.' : worded(refusal, voice);
}
