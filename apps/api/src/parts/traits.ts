import type { Json } from '@offcut/db';
import {
  boxDiagonal,
  boxLength,
  boxWidth,
  centroid,
  flattenRing,
  type Point,
  type Ring,
  ringBounds,
  ringPerimeter,
  signedArea,
} from '@offcut/geometry';
import { curvePoint } from '@offcut/geometry/curves';
import type { Curve } from '@offcut/model';
import { sum, sumBy } from 'es-toolkit';
import { shortHash } from '../short-hash.ts';

export type Traits = NonNullable<Json<'Part.origin'>['traits']>;

const areaOf = (ring: Ring): number => Math.abs(signedArea(ring));

export const endsOf = (curves: readonly Curve[]): Point[] =>
  curves.length > 0 ? [curvePoint(curves[0], 0), curvePoint(curves[curves.length - 1], 1)] : [];

/** The same for a shape that was saved again, with its contours in another order or from another start. */
function digestOf({ outline, holes, source }: Json<'Part.shape'>): string {
  const { minX, minY } = ringBounds(outline);
  const place = ([x, y]: readonly number[]): string =>
    `${Math.round(1000 * (x - minX))} ${Math.round(1000 * (y - minY))}`;
  const ringText = (ring: Ring): string => `${ring.map(place).sort()} ${areaOf(ring).toPrecision(7)}`;
  const marks = (source?.paths ?? []).flatMap(({ role, operation, depth, curves }) => {
    if (role !== 'mark') return [];
    // Digests are stored, so a plain mark must add nothing.
    const work = operation || depth ? ` ${operation} ${Math.round(1000 * (depth ?? 0))}` : '';
    return curves.flatMap((curve) => [0, 0.5, 1].map((share) => place(curvePoint(curve, share)) + work));
  });
  const texts = (source?.texts ?? []).map(({ text, at }) => `${text} ${place(at)}`);
  // Likewise a cut adds only a depth, and the ends between which a holding tab stays.
  const cuts = (source?.paths ?? []).flatMap(({ role, depth, closed, curves }) => {
    if (role === 'mark') return [];
    const ends = closed ? [] : endsOf(curves).map(place);
    return depth ? [...ends, `${role} ${Math.round(1000 * depth)}`] : ends;
  });
  const content = [ringText(outline), holes.map(ringText).sort(), marks.sort(), texts.sort(), ...cuts.sort()];
  return shortHash(JSON.stringify(content));
}

export function traitsOf(shape: Json<'Part.shape'>): Traits {
  const { outline, holes } = shape;
  const box = ringBounds(outline);
  const [length, width] = [boxLength(box), boxWidth(box)];
  const weights = [areaOf(outline), ...holes.map((hole) => -areaOf(hole))];
  const centres = [outline, ...holes].map((ring) =>
    centroid(flattenRing(ring, boxDiagonal(ringBounds(ring)) / 500)),
  );
  const centreOn = (axis: number): number =>
    sum(centres.map((at, index) => weights[index] * at[axis])) / sum(weights);
  return {
    ...{ digest: digestOf(shape), length, width, area: weights[0], perimeter: ringPerimeter(outline) },
    ...{ holes: holes.length, holeArea: sumBy(holes, areaOf) },
    centre: [(centreOn(0) - box.minX) / length || 0, (centreOn(1) - box.minY) / width || 0],
  };
}

export const likenessOf = ({ area, perimeter, length, width }: Traits): string =>
  [area / perimeter ** 2, length / width].map((ratio) => ratio.toPrecision(3)).join();

/**
 * How unlike two shapes are: 0.1 is about a tenth more size. `scale` enlarges `a`. Turning and mirroring count only
 * through the centre, and little, which is enough to tell a left part from a right one.
 */
export function unlikeness(a: Traits, b: Traits, scale = 1): number {
  const apart = (of: (traits: Traits) => number, factor = 1): number =>
    Math.abs(Math.log((factor * of(a)) / of(b)));
  return (
    apart(({ area }) => Math.sqrt(area), scale) +
    1.5 * apart(({ area, perimeter }) => perimeter ** 2 / area) +
    0.1 * Math.min(3, Math.abs(a.holes - b.holes)) +
    Math.abs(a.holeArea / a.area - b.holeArea / b.area) +
    0.3 * (Math.abs(a.centre[0] - b.centre[0]) + Math.abs(a.centre[1] - b.centre[1]))
  );
}
