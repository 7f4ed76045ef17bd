import type { Degrees } from '@offcut/geometry';
import { readDecimal } from '@offcut/model';

export interface Turning {
  readonly freeRotation: boolean;
  readonly rotations: Degrees[];
}

const listed = (...rotations: Degrees[]): Turning => ({ freeRotation: false, rotations });

/** The grain runs along the stock's length. */
export const TURNINGS = new Map([
  ['Right angles', listed(0, 90, 180, 270)],
  ['Any angle', { freeRotation: true, rotations: [] }],
  ['Along the grain', listed(0, 180)],
  ['Across the grain', listed(90, 270)],
  ['One way only', listed(0)],
]);

const keyOf = ({ freeRotation, rotations }: Turning): string =>
  freeRotation ? 'free' : [...new Set(rotations.map((angle) => (angle + 360) % 360))].sort().join();

export function turningName(turning: Turning): string {
  const known = [...TURNINGS].find(([, other]) => keyOf(other) === keyOf(turning));
  return known?.[0] ?? turning.rotations.map((angle) => `${Number(angle.toFixed(2))}°`).join(', ');
}

/** From a list such as "0, 45, 90" or "0° 22.5°". */
export function parseAngles(text: string): Degrees[] | undefined {
  const angles = text.split(/[\s,;°]+/).flatMap((word) => (word ? [readDecimal(word) ?? Number.NaN] : []));
  return angles.length > 0 && angles.every((angle) => Math.abs(angle) <= 360) ? angles : undefined;
}
