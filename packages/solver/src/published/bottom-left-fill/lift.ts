// How far up a free primitive must go to clear a fixed one. The free one is an underside, so it is upside
// down, and the lift is the greatest sum of the two heights. That lies at an end of one that is within the
// range of the other (the paper's points in range), or where their tangents are parallel.
import { heightAt, type Primitive } from './primitive.ts';

/** Where the normal to a line, drawn through an arc's centre, meets the arc. */
function tangentTo({ x0, y0, x1, y1 }: Primitive, arc: Primitive): number {
  const [run, rise] = [x1 - x0, y1 - y0];
  return arc.centerX + (arc.radius * rise) / Math.sqrt(run * run + rise * rise);
}

/** The x at which the tangents are parallel, in the fixed primitive's frame. NaN if there is no one such x. */
function tangency(free: Primitive, fixed: Primitive, shift: number): number {
  if (free.radius === 0) return fixed.radius === 0 ? Number.NaN : tangentTo(free, fixed);
  if (fixed.radius === 0) return tangentTo(fixed, free) + shift;
  // Two domes touch from outside, their centres the sum of the radii apart. A dome lies in a wider bowl with
  // the centres the difference apart. Either way the contact is on the line through the centres.
  const apart = free.radius + fixed.radius;
  return fixed.centerX + ((free.centerX + shift - fixed.centerX) * fixed.radius) / apart;
}

/** `shift` is the x of the free primitive's origin in the fixed one's frame. Their ranges of x must meet. */
export function lift(free: Primitive, fixed: Primitive, shift: number): number {
  const left = Math.max(free.x0 + shift, fixed.x0);
  const right = Math.min(free.x1 + shift, fixed.x1);
  const inRange = Math.max(
    heightAt(free, left - shift) + heightAt(fixed, left),
    heightAt(free, right - shift) + heightAt(fixed, right),
  );
  const x = tangency(free, fixed, shift);
  return x > left && x < right ? Math.max(inRange, heightAt(free, x - shift) + heightAt(fixed, x)) : inRange;
}
