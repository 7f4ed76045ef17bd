import { distance, type Point, toDegrees, turn } from '@offcut/geometry';
import { curvePoint, heading, transformCurve } from '@offcut/geometry/curves';
import { compose, mapPoint, rotation, scaling, translation } from '@offcut/geometry/matrix';
import type { Curve } from '@offcut/model';
import type { Report } from '../report.ts';
import type { Figure } from '../sketch.ts';

/** In millimetres. Pattern files round to a tenth of that or finer. */
const ON_FOLD = 0.3;

/** The whole piece, if the figures are a half that ends at the fold. Otherwise the same figures. */
export function unfold(
  figures: Figure[],
  fold: readonly [Point, Point] | undefined,
  report: Report,
): Figure[] {
  if (!fold) return figures;
  const [from, to] = fold;
  const offsets = (curve: Curve): number[] =>
    [0, 0.5, 1].map((share) => turn(from, to, curvePoint(curve, share)) / distance(from, to));
  const isOnFold = (curve: Curve): boolean => offsets(curve).every((offset) => Math.abs(offset) < ON_FOLD);
  const outline = figures.flatMap(({ role, curves }) => (role === 'outline' ? curves.flatMap(offsets) : []));
  const isOneSided =
    outline.every((offset) => offset > -ON_FOLD) || outline.every((offset) => offset < ON_FOLD);
  if (!isOneSided || !outline.some((offset) => Math.abs(offset) < ON_FOLD)) {
    const [left, right] = [1, -1].map((side) =>
      outline.reduce((most, offset) => Math.max(most, side * offset), 0),
    );
    if (Math.min(left, right) < Math.max(left, right) / 2) report.note('garment-not-unfolded', {}, fold);
    return figures;
  }
  const angle = toDegrees(heading(from, to));
  const flip = compose(
    translation(...from),
    rotation(2 * angle),
    scaling(1, -1),
    translation(-from[0], -from[1]),
  );
  const flipped = (figure: Figure): Figure => ({
    ...figure,
    curves: figure.curves.flatMap((curve) => transformCurve(curve, flip)),
  });
  /** The corners on the fold are moved exactly onto it, so that the halves meet. */
  const snap = (point: Point): Point => {
    const image = mapPoint(flip, point);
    return distance(point, image) < 2 * ON_FOLD
      ? [(point[0] + image[0]) / 2, (point[1] + image[1]) / 2]
      : point;
  };
  const snapped = (curve: Curve): Curve =>
    curve.kind === 'line' || curve.kind === 'arc'
      ? { ...curve, from: snap(curve.from), to: snap(curve.to) }
      : curve;
  return figures.flatMap((figure) => {
    if (figure.role === 'mark') return figure.curves.every(isOnFold) ? [figure] : [figure, flipped(figure)];
    return figure.curves
      .filter((curve) => !isOnFold(curve))
      .map((curve): Figure => ({ ...figure, curves: [snapped(curve)], closed: false }))
      .flatMap((piece) => [piece, flipped(piece)]);
  });
}
