import { type Degrees, degreesApart, normalizeDegrees, type Pose } from '@offcut/geometry';
import type { Part } from '@offcut/model';

/** A pose at the origin. */
export type Turn = Pose;

export function turnOf(rotation: Degrees, mirrored = false): Turn {
  return { x: 0, y: 0, rotation: normalizeDegrees(rotation), mirrored };
}

export const NO_TURN = turnOf(0);
export const HALF_TURN = turnOf(180);

/** `inner`, and then `outer`. */
export function compose(outer: Turn, inner: Turn): Turn {
  const rotation = outer.rotation + (outer.mirrored ? -inner.rotation : inner.rotation);
  return turnOf(rotation, outer.mirrored !== inner.mirrored);
}

export const inverse = (turn: Turn): Turn => (turn.mirrored ? turn : turnOf(-turn.rotation));

/** Equal for turns that differ only by rounding. */
export const turnKey = ({ rotation, mirrored }: Turn): string =>
  `${Math.round(rotation * 1e9) % 360e9}${mirrored ? 'm' : ''}`;

export function allowsTurn(part: Part, { rotation, mirrored }: Turn): boolean {
  if (mirrored && !part.mirror) return false;
  return (
    part.rotations === 'free' || part.rotations.some((a) => degreesApart(a, rotation) <= part.tilt + 1e-9)
  );
}

/** The allowed turns of a copy that lies head to tail with this one, or is its mirror image. */
export function partnersOf(part: Part, turn: Turn): Turn[] {
  const allowed = (other: Turn): boolean => allowsTurn(part, other);
  const images = [0, 180].map((angle) => compose(turnOf(angle, true), turn)).filter(allowed);
  const mirrored = images.length > 0 ? images : [turnOf(turn.rotation, !turn.mirrored)];
  return [compose(HALF_TURN, turn), ...mirrored].filter(allowed);
}
