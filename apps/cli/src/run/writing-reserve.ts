import { outputFormatOf } from '@offcut/formats/on-demand';
import { formatNamed } from '@offcut/formats/output-formats';
import type { Job, Part } from '@offcut/model';
import { sumBy } from 'es-toolkit/math/sumBy';

/** Measured on a modest machine. */
const SECONDS_PER_CURVE = 4e-6;
/** A copy costs as much as this many curves, for its label and its place in the cutting order. */
const CURVES_PER_COPY = 10;
/** Beyond this many parts, sheets repeat, and a repeated sheet is written once. */
const MOST_DISTINCT_COPIES = 4000;

function curvesOf({ source, outline, holes }: Part): number {
  return source ? source.paths.flatMap(({ curves }) => curves).length : outline.length + holes.flat().length;
}

/** An estimate of the seconds that writing a job's layout to these files will take. */
export function writingReserve(job: Job, paths: readonly string[]): number {
  const copies = sumBy(job.parts, (part) => part.quantity);
  const curves = sumBy(job.parts, (part) => part.quantity * (curvesOf(part) + CURVES_PER_COPY));
  const distinct = job.stock[0].kind === 'roll' ? 1 : Math.min(1, MOST_DISTINCT_COPIES / copies);
  const drawing = SECONDS_PER_CURVE * curves * distinct;
  return paths
    .map((path) => formatNamed(outputFormatOf(path)))
    .reduce((sum, { kind, startSeconds }) => sum + startSeconds + (kind === 'layout' ? 0 : drawing), 0);
}
