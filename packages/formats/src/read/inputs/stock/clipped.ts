import { counterClockwise, intersect, type Region, shapeArea, signedArea, unite } from '@offcut/geometry';
import { type Contour, edgesOf, makeContour, polygonOf, refit, ringOf } from '../../repair/contour.ts';
import type { Report } from '../../report.ts';
import type { Clip } from '../../sketch.ts';

/** A clip that hides less of a contour than this only trims its stroke, as a page's edge does. */
const LEAST_HIDDEN = 1e-3;

/** Each shape's outer edge. Holes in a clip are not taken for defects. */
function areaOf({ shapes }: Clip, report: Report): Region[] {
  const rings = shapes.flatMap(({ subpaths }) => subpaths.map((curves) => edgesOf(curves, report)));
  const closed = rings
    .filter((edges) => edges.length > 0)
    .map((edges) => [...ringOf(edges), edges[edges.length - 1].to]);
  return unite(closed.map((ring) => ({ outline: polygonOf(counterClockwise(ring), report), holes: [] })));
}

/** What shows of an outline. A piece is often a pattern or a picture's frame, clipped to the hide's edge. */
export function shownOf(contour: Contour, report: Report): Contour[] {
  const { clips = [] } = contour.figure;
  if (clips.length === 0) return [contour];
  const outline = polygonOf(counterClockwise(contour.ring), report);
  const shown = clips.reduce<Region[]>(
    (left, clip) => intersect(left, areaOf(clip, report)),
    [{ outline, holes: [] }],
  );
  const area = shown.reduce((sum, region) => sum + shapeArea(region), 0);
  if (area > (1 - LEAST_HIDDEN) * signedArea(outline)) return [contour];
  return shown.flatMap((region) => makeContour(refit(region.outline), contour.figure, report) ?? []);
}
