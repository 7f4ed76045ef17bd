// Gravity pulls toward the start of the stock, so "lowest" is least x.
import type { Degrees } from '@offcut/geometry';
import type { Part } from '@offcut/model';
import { allows, type OrientedShape, type Placer, type Rule, type Spot } from '../placement/index.ts';

export interface AngleSearch {
  /** How many equal steps the first stage takes round the circle, for a part that turns freely. */
  readonly angles: number;
  /** Into how many the second stage divides the step, or the tilt, on each side of the best angle. */
  readonly subdivisions: number;
}

export const centerHeight = ({ shape, x }: Spot): number => x + shape.centroid[0];

/** Of all the touching positions at all the angles tried, the one with the lowest centre of gravity. */
export function lowestCenter(placer: Placer, { angles, subdivisions }: AngleSearch): Rule {
  function firstStage(part: Part): readonly OrientedShape[] {
    if (part.rotations !== 'free') return placer.orientations(part);
    return (part.mirror ? [false, true] : [false]).flatMap((mirrored) =>
      Array.from({ length: angles }, (_, step) => placer.shape(part, (360 * step) / angles, mirrored)),
    );
  }

  function secondStage({ part, rotation, mirrored }: OrientedShape): OrientedShape[] {
    const free = part.rotations === 'free';
    // A whole step away lies a neighbour that has been tried, but a whole tilt away is a new angle.
    const count = free ? subdivisions - 1 : part.tilt > 0 ? subdivisions : 0;
    const step: Degrees = (free ? 360 / angles : part.tilt) / subdivisions;
    return Array.from({ length: count }, (_, index) => (index + 1) * step)
      .flatMap((turn) => [rotation - turn, rotation + turn])
      .filter((angle) => allows(part, angle, mirrored))
      .map((angle) => placer.shape(part, angle, mirrored));
  }

  function isLower(spot: Spot, rival: Spot): boolean {
    const lead = centerHeight(rival) - centerHeight(spot);
    return Math.abs(lead) > placer.tolerance ? lead > 0 : spot.y < rival.y - placer.tolerance;
  }

  return (nest, part) => {
    const lowest = (shapes: readonly OrientedShape[], start?: Spot): Spot | undefined =>
      shapes.reduce((best: Spot | undefined, shape) => {
        const spot = nest.leftmost(shape);
        return spot && (!best || isLower(spot, best)) ? spot : best;
      }, start);
    const coarse = lowest(firstStage(part));
    return coarse && lowest(secondStage(coarse.shape), coarse);
  };
}
