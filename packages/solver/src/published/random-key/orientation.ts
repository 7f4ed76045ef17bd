import type { Degrees } from '@offcut/geometry';
import type { Part } from '@offcut/model';
import type { OrientedShape, Placer } from '../placement/index.ts';

/** A part may be untilted, or tilted by half or all of what it allows, to either side. */
const TILTS = [0, -0.5, 0.5, -1, 1];

/** The parity of the last binary digit of a key, which says whether a part lies face down. */
export const isOdd = (key: number): boolean => Math.floor(key * 2 ** 32) % 2 === 1;

export const pickByKey = <T>(values: readonly T[], key: number): T => values[Math.floor(key * values.length)];

/** The allowed way to lie that a key stands for. Each listed angle has an equal share of the keys. */
export function orientationOf(
  placer: Placer,
  part: Part,
  key: number,
  faceDown: boolean,
  step: Degrees,
): OrientedShape {
  const mirrored = part.mirror && faceDown;
  if (part.rotations === 'free') return placer.shape(part, step * Math.floor((360 * key) / step), mirrored);
  const tilt = part.tilt * pickByKey(TILTS, (key * part.rotations.length) % 1);
  return placer.shape(part, pickByKey(part.rotations, key) + tilt, mirrored);
}
