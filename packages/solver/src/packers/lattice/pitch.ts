import type { Span } from '@offcut/geometry';

/** The least pitch from `least` up at which no whole multiple of the pitch is inside a blocked span. */
export function leastPitch(blocked: readonly Span[], least: number, tolerance: number): number {
  let pitch = least;
  for (let clear = false; !clear; ) {
    clear = true;
    for (const span of blocked) {
      // Multiples run both ways, so a span behind the origin counts as its mirror image.
      const from = span[1] + span[0] < 0 ? -span[1] : span[0];
      const to = Math.max(span[1], -span[0]);
      const multiple = Math.max(1, Math.floor((from + tolerance) / pitch) + 1);
      if (multiple * pitch >= to - tolerance) continue;
      pitch = to / multiple;
      clear = false;
    }
  }
  return pitch;
}
