import { type Degrees, normalizeDegrees, type Pose } from '@offcut/geometry';

/** How a part lies: a pose at the origin. Its angle is kept as a number, since a matrix would round it. */
export type Orientation = Pose;

export function orientationOf(rotation: Degrees, mirrored = false): Orientation {
  return { x: 0, y: 0, rotation: normalizeDegrees(rotation), mirrored };
}

export const NO_TURN = orientationOf(0);
export const HALF_TURN = orientationOf(180);
export const QUARTER_TURNS: readonly Degrees[] = [0, 90, 180, 270];

export const inverse = (turn: Orientation): Orientation =>
  turn.mirrored ? turn : orientationOf(-turn.rotation);

/** Equal for orientations that differ only by rounding. */
export const orientationKey = ({ rotation, mirrored }: Orientation): string =>
  `${Math.round(rotation * 1e9) % 360e9}${mirrored ? 'm' : ''}`;
