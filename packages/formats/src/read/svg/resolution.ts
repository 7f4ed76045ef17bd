// A page that is measured in pixels gives its resolution away if it has the size of a paper.
import type { Point } from '@offcut/geometry';

/** In inches: A0 to A5, Letter, Legal, Tabloid, and a craft cutter's mats. */
const PAPERS = [
  ...[
    [1189, 841],
    [841, 594],
    [594, 420],
    [420, 297],
    [297, 210],
    [210, 148],
  ].map((sides) => sides.map((side) => side / 25.4)),
  ...[
    [11, 8.5],
    [14, 8.5],
    [17, 11],
    [12, 12],
    [24, 12],
  ],
];

/** Likeliest first: A4 at 300 is also A2 at 150. */
const RESOLUTIONS = [96, 90, 300, 72, 150, 600];

/** The pixels to the inch at which a page of this size is a usual paper, if there is such a number. */
export function resolutionOf(size: Point): number | undefined {
  const [long, short] = [Math.max(...size), Math.min(...size)];
  const fits = (pixels: number, inches: number, perInch: number): boolean =>
    Math.abs(pixels - inches * perInch) < 1.5;
  return RESOLUTIONS.find((perInch) =>
    PAPERS.some(([a, b]) => fits(long, a, perInch) && fits(short, b, perInch)),
  );
}
