import {
  type Box,
  growBox,
  IDENTITY_POSE,
  type Point,
  type Pose,
  type Ring,
  type Shape,
} from '@offcut/geometry';
import { findClash } from '../contact/clash.ts';
import { posedBounds } from '../contact/posed-bounds.ts';
import { Solid } from '../contact/solid.ts';

/** A shape on a sheet: a part, a zone, or a hole in the stock. */
export interface Body {
  /** All that the outline encloses, holes included. */
  readonly solid: Solid;
  readonly box: Box;
  readonly holes: readonly Ring[];
  readonly pose: Pose;
}

export function bodyOf({ outline, holes }: Shape, pose: Pose = IDENTITY_POSE): Body {
  return { solid: new Solid(outline, 'inside', pose), box: posedBounds(outline, pose), holes, pose };
}

/** Shapes whose boxes are this far apart, or overlap by no more than its opposite, keep the gap. */
export const boxReach = (gap: number, tolerance: number): number =>
  gap > tolerance ? gap - tolerance : -0.9 * tolerance;

function encloses(outer: Box, inner: Box): boolean {
  return (
    outer.minX <= inner.minX &&
    outer.minY <= inner.minY &&
    inner.maxX <= outer.maxX &&
    inner.maxY <= outer.maxY
  );
}

/** The holes of `host` that are worth trying for `guest`, each as the material around it. */
function holesAround(host: Body, guest: Body, tolerance: number): Solid[] {
  const inner = growBox(guest.box, -2 * tolerance);
  if (!encloses(host.box, inner)) return [];
  return host.holes
    .filter((hole) => encloses(posedBounds(hole, host.pose), inner))
    .map((hole) => new Solid(hole, 'outside', host.pose));
}

/** A body is all one piece, so it either keeps clear of another's outline or lies in one of its holes. */
export function findBodyClash(a: Body, b: Body, gap: number, tolerance: number): Point | undefined {
  let clash = findClash(a.solid, b.solid, gap, tolerance);
  if (!clash) return undefined;
  for (const [host, guest] of [
    [a, b],
    [b, a],
  ]) {
    for (const surround of holesAround(host, guest, tolerance)) {
      clash = findClash(guest.solid, surround, gap, tolerance);
      if (!clash) return undefined;
    }
  }
  return clash;
}
