import { boxLength, boxWidth, IDENTITY_POSE, poseRing, ringBounds } from '@offcut/geometry';
import type { Part } from '../parts/operations.ts';
import { shapeOfPart } from '../parts/part-shape.ts';
import type { StockItem } from './operations.ts';

const EVERY_DEGREE = Array.from({ length: 180 }, (_, angle) => angle);

/** False only if the part cannot fit, judged by boxes. What is uncertain is left to the solver. */
export function mayFit(
  part: Part,
  { length, width }: Pick<StockItem, 'length' | 'width'>,
  margin: number,
): boolean {
  const { outline } = shapeOfPart(part);
  const isLoose = part.freeRotation || part.tilt > 0;
  // Between whole degrees a box can be this much smaller.
  const allowance = (isLoose ? 0.01 : 1e-9) * Math.hypot(part.length, part.width) - 2 * margin;
  return (isLoose ? EVERY_DEGREE : part.rotations).some((rotation) =>
    (part.mirror ? [false, true] : [false]).some((mirrored) => {
      const box = ringBounds(poseRing(outline, { ...IDENTITY_POSE, rotation, mirrored }));
      return boxLength(box) <= (length ?? Infinity) + allowance && boxWidth(box) <= width + allowance;
    }),
  );
}
