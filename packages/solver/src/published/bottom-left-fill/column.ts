// The heart of the method: at one x, a shape starts at the bottom and is lifted out of each overlap in turn.
import type { Box } from '@offcut/geometry';
import type { Band } from './bands.ts';
import type { Work } from './profile.ts';

/** A band that is fixed on the sheet. The box is in the sheet's frame. */
export interface Fixed extends Box {
  readonly band: Band;
  readonly x: number;
  readonly y: number;
  /** Parts that ask for no more than this quality may lie on it. */
  readonly quality: number;
}

/** The shape to place, with the corner of its box at the origin. */
export interface Free {
  readonly bands: readonly Band[];
  readonly length: number;
  readonly width: number;
}

export function fix(band: Band, x: number, y: number, quality = -Infinity): Fixed {
  const { minX, minY, maxX, maxY } = band;
  return { minX: minX + x, minY: minY + y, maxX: maxX + x, maxY: maxY + y, band, x, y, quality };
}

/** The height at which the band is clear again, or `y` itself if it does not overlap there. */
function resolved(band: Band, x: number, y: number, fixed: Fixed, tolerance: number, work: Work): number {
  const [shift, above] = [x - fixed.x, y - fixed.y];
  const up = band.floor.liftOver(fixed.band.roof, shift, above, tolerance, work);
  if (up <= above + tolerance) return y;
  const down = band.roof.liftOver(fixed.band.floor, shift, -above, tolerance, work);
  return down <= tolerance - above ? y : fixed.y + up;
}

/**
 * The lowest free y from `bottom` to `top`, if there is one. `near` is sorted by its least y.
 * An overlap no deeper than `tolerance` counts as touching.
 */
export function lowestInColumn(
  free: Free,
  x: number,
  [bottom, top]: readonly [number, number],
  near: readonly Fixed[],
  tolerance: number,
  work: Work,
): number | undefined {
  let y = bottom;
  let first = 0;
  for (let moved = true; moved; ) {
    moved = false;
    while (first < near.length && near[first].maxY <= y) first++;
    for (let at = first; at < near.length && near[at].minY < y + free.width; at++) {
      const fixed = near[at];
      work.looks++;
      if (fixed.maxY <= y || fixed.maxX <= x || fixed.minX >= x + free.length) continue;
      work.looks += free.bands.length >> 2;
      for (const band of free.bands) {
        if (band.minX + x >= fixed.maxX || band.maxX + x <= fixed.minX) continue;
        if (band.minY + y >= fixed.maxY || band.maxY + y <= fixed.minY) continue;
        const clear = resolved(band, x, y, fixed, tolerance, work);
        if (clear > top + tolerance) return undefined;
        moved ||= clear > y;
        y = Math.max(y, clear);
      }
    }
  }
  return y;
}
