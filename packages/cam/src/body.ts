import type { Ring, Shape } from '@offcut/geometry';
import { memoize, type PartSource } from '@offcut/model';
import { pathRing } from './part-paths.ts';

export type DrawnShape = Shape & { readonly source?: PartSource };

/** A group nests as one shape round all of its own. Empty for any other part. */
export const groupRings = memoize(({ source }: DrawnShape): Ring[] => {
  const cuts = source?.paths.filter(({ role }) => role !== 'mark') ?? [];
  const isGroup =
    cuts.filter(({ role }) => role === 'outline').length > 1 && cuts.every(({ closed }) => closed);
  return isGroup ? cuts.map(pathRing) : [];
});

/** The rings that bound what is cut out, by the even-odd rule. */
export function bodyRings(shape: DrawnShape): Ring[] {
  const rings = groupRings(shape);
  return rings.length > 0 ? rings : [shape.outline, ...shape.holes];
}

/** Whether it is cut with gaps, so that a picture must draw its paths and not its rings. */
export const hasTabs = ({ source }: DrawnShape): boolean =>
  !!source?.paths.some(({ role }) => role === 'outline') &&
  source.paths.some(({ role, closed }) => role !== 'mark' && !closed);
