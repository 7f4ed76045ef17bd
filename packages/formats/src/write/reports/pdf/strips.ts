import { most } from '@offcut/cam';
import { type Box, boxLength, boxWidth } from '@offcut/geometry';
import type { Area } from './report.ts';

/** A stretch of a sheet's length, and where it is drawn. */
export interface Strip {
  /** Counted from the sheet's first page. */
  readonly page: number;
  readonly from: number;
  readonly to: number;
  /** Points for a millimetre. */
  readonly scale: number;
  readonly area: Area;
}

/** Under each strip, in points. */
export const RULER_HEIGHT = 22;
/** Parts of this size, in points, can be told apart and labelled. */
const READABLE_PART = 30;
const MOST_PAGES = 40;
const MOST_ROWS = 12;
/** A sheet is broken only if that draws it this much larger. */
const WORTH_BREAKING = 1.3;

/**
 * Breaks a long sheet into strips like lines of text: on one page if its parts stay readable there, and
 * otherwise on as few as it takes. `partSize` is the side of a square as large as the mean part.
 */
export function stripsOf(bounds: Box, partSize: number, space: Area): Strip[] {
  const [length, width] = [boxLength(bounds), boxWidth(bounds)];
  const scaleFor = (rows: number, pages: number): number =>
    Math.min((space.height / rows - RULER_HEIGHT) / width, (space.width * rows * pages) / length);
  let best = { rows: 1, scale: scaleFor(1, 1) };
  for (
    let pages = 1;
    pages <= MOST_PAGES && (pages === 1 || best.scale * partSize < READABLE_PART);
    pages++
  ) {
    const options = Array.from({ length: MOST_ROWS }, (_, index) => ({
      rows: index + 1,
      scale: scaleFor(index + 1, pages),
    }));
    const larger = most(options, ({ scale }) => scale);
    if (larger.scale > WORTH_BREAKING * best.scale) best = larger;
  }
  const { rows, scale } = best;
  const stretch = space.width / scale;
  return Array.from({ length: Math.ceil(length / stretch - 1e-6) }, (_, index) => {
    const from = bounds.minX + index * stretch;
    const to = Math.min(bounds.maxX, from + stretch);
    const y = space.y + (index % rows) * (width * scale + RULER_HEIGHT);
    const area = { x: space.x, y, width: (to - from) * scale, height: width * scale };
    return { page: Math.floor(index / rows), from, to, scale, area };
  });
}
