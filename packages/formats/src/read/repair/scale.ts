import { type Box, boxLength, boxWidth, ringBounds } from '@offcut/geometry';
import { type Matrix, scaling } from '@offcut/geometry/matrix';
import { MM_PER_UNIT, type Part, type Unit } from '@offcut/model';
import { type Report, rounded } from '../report.ts';
import type { DrawingOptions, Scale, Sketch } from '../sketch.ts';

/** The file's own scale, or the one that the options put in its place. */
export function chooseScale(
  own: Scale,
  { unit, forceUnit }: DrawingOptions,
  report: Report,
  matrixFor = (given: Unit): Matrix => scaling(MM_PER_UNIT[given]),
): Scale {
  if (!unit) return own;
  const given: Scale = { matrix: matrixFor(unit), unit, basis: 'given' };
  if (own.basis !== 'declared') return given;
  if (Math.abs(given.matrix[0] / own.matrix[0] - 1) < 1e-4) return own;
  report.note('unit-conflict', { declared: own.unit, given: unit, forced: Boolean(forceUnit) });
  return forceUnit ? given : own;
}

/** In millimetres. A largest part outside this range suggests a wrong unit. */
const USUAL_SIZES = { least: 2, most: 30_000 };

/** Millimetres that are declared as inches give a part wider than any sheet. */
const WIDEST_IN_INCHES = 2600;

/** Some pattern systems mean centimetres by metric. */
const LEAST_GARMENT = 150;

export function reportScale(
  { scale, figures }: Sketch,
  parts: readonly Pick<Part, 'outline'>[],
  report: Report,
): void {
  const { unit, basis } = scale;
  const longSide = (box: Box): number => Math.max(boxLength(box), boxWidth(box));
  const boxes = parts.map(({ outline }) => ringBounds(outline));
  const box = boxes.reduce((best, other) => (longSide(other) > longSide(best) ? other : best));
  const size = { length: rounded(boxLength(box), 2), width: rounded(boxWidth(box), 2) };
  const longest = longSide(box);
  const isUnusual =
    longest < USUAL_SIZES.least ||
    longest > USUAL_SIZES.most ||
    (unit === 'inches' && Math.min(boxLength(box), boxWidth(box)) > WIDEST_IN_INCHES) ||
    (parts.length > 2 && longest < LEAST_GARMENT && figures.some(({ group }) => group?.garment));
  const choices = (scale.otherResolutions ?? []).map((dpi) => ({
    label: `${dpi} pixels to the inch`,
    flags: ['--dpi', `${dpi}`],
    options: { dpi },
  }));
  if (basis === 'assumed') report.ask('unit-assumed', { unit, ...size }, choices);
  else if (isUnusual) report.note('unusual-size', { unit, basis, ...size });
}
