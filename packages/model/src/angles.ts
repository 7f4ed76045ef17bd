import { type Degrees, degreesApart } from '@offcut/geometry';
import type { Part } from './job.ts';

/** Angles nearer to each other than this are the same. */
export const ANGLE_TOLERANCE: Degrees = 1e-6;

/** The part's listed angles that a rotation lies at, within its tilt. Undefined if it turns freely. */
export function listedAnglesAt({ rotations, tilt }: Part, rotation: Degrees): Degrees[] | undefined {
  if (rotations === 'free') return undefined;
  return rotations.filter((angle) => degreesApart(angle, rotation) <= tilt + ANGLE_TOLERANCE);
}
