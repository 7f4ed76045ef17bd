// Leaves of each figure what its clip paths let show.

import { boxesMeet, intersect, type Region, ringEdges, unite } from '@offcut/geometry';
import {
  Boundary,
  boxAround,
  curveStart,
  type Edge,
  edgeBetween,
  edgeBox,
  enclosingBox,
  middleOf,
} from '@offcut/geometry/curves';
import { memoize } from 'es-toolkit/function/memoize';
import { WHITE } from '../repair/color.ts';
import { edgesOf } from '../repair/contour.ts';
import { groupBy } from '../repair/group-by.ts';
import { runsKept } from '../repair/marks.ts';
import type { Report } from '../report.ts';
import type { Clip, Figure, Sketch } from '../sketch.ts';
import { charge, paintedBy, ringsOf } from './regions.ts';

/** In millimetres. Programs clip a line by its own path, or by a page that was fitted to it and then rounded. */
const ON_EDGE = 0.2;

interface Window {
  readonly regions: readonly Region[];
  readonly rim: Boundary;
}

function windowOf({ shapes }: Clip, report: Report): Window {
  const painted = shapes.flatMap(({ subpaths, nonzero }) => paintedBy(subpaths, nonzero, report));
  const regions = shapes.length > 1 && painted.length > 1 ? unite(painted) : painted;
  const edges = regions
    .flatMap(({ outline, holes }) => [outline, ...holes].flatMap(ringEdges))
    .map(([from, to]) => edgeBetween(from, to));
  return { regions, rim: new Boundary(edges, report.comparisons) };
}

const shows = ({ rim }: Window, edge: Edge): boolean =>
  rim.encloses(middleOf(edge)) || rim.passes(middleOf(edge), ON_EDGE);

const showsWhole = (window: Window, edges: readonly Edge[]): boolean =>
  edges.every((edge) => window.rim.divide(edge).every((piece) => shows(window, piece)));

function hasHoleIn({ regions }: Window, edges: readonly Edge[]): boolean {
  const holes = regions.flatMap((region) => region.holes);
  const area = holes.length > 0 ? new Boundary(edges) : undefined;
  return holes.some(([corner]) => area?.encloses(corner) && !area.passes(corner, ON_EDGE));
}

/** It neither meets what shows nor lies round any of it. */
function isApart(window: Window, edges: readonly Edge[]): boolean {
  if (edges.some((edge) => window.rim.crossings(edge).length > 0 || shows(window, edge))) return false;
  const box = enclosingBox(edges.map(edgeBox));
  return window.regions.every(({ outline: [corner] }) => !boxesMeet(box, boxAround(corner, 0)));
}

/** An area that is painted is bounded by the clip where that cuts it off. */
function clipArea(figures: readonly Figure[], windows: readonly Window[], report: Report): Figure[] {
  const [figure] = figures;
  const subpaths = figures.map(({ curves }) => curves);
  let regions = paintedBy(subpaths, !!(figure.fill ?? figure.backing)?.nonzero, report);
  for (const window of windows) {
    charge(window.regions, report);
    regions = regions.length > 0 && window.regions.length > 0 ? intersect(regions, window.regions) : [];
  }
  return ringsOf(regions, figure.curves[0]).map((curves) => ({ ...figure, curves, closed: true }));
}

/** A line only stops there. */
function clipLine(figure: Figure, edges: readonly Edge[], windows: readonly Window[]): Figure[] {
  const pieces = windows.reduce((all, { rim }) => all.flatMap((edge) => rim.divide(edge)), edges);
  const runs = runsKept(pieces, (piece) => windows.every((window) => shows(window, piece)));
  return runs.map((curves) => ({ ...figure, curves, closed: false }));
}

export function applyClips(sketch: Sketch, report: Report): Sketch {
  if (!sketch.figures.some(({ clips }) => clips?.length)) return sketch;
  const windowFor = memoize((clip: Clip) => windowOf(clip, report));
  const elements = groupBy(
    sketch.figures,
    (figure) => (figure.clips && (figure.fill ?? figure.backing)) ?? figure,
  );
  const figures = [...elements.values()].flatMap((subpaths) => {
    const [{ clips = [], hidden, fill, backing }] = subpaths;
    if (clips.length === 0 || hidden) return subpaths;
    const edges = subpaths.map(({ curves }) => edgesOf(curves, report));
    const allEdges = edges.flat();
    const cutsIn = (window: Window): boolean =>
      !showsWhole(window, allEdges) || (!!fill && hasHoleIn(window, allEdges));
    const windows = clips.map(windowFor).filter(cutsIn);
    if (windows.length === 0) return subpaths;
    const shown = windows.some((window) => isApart(window, allEdges))
      ? []
      : fill || (backing && subpaths.every(({ closed }) => closed))
        ? clipArea(subpaths, windows, report)
        : subpaths.flatMap((figure, index) => clipLine(figure, edges[index], windows));
    const isPaper = fill && subpaths[0].curves[0].color === WHITE;
    if (!isPaper)
      report.note('clipped', { kind: shown.length > 0 ? 'in-part' : 'wholly' }, [
        curveStart(subpaths[0].curves[0]),
      ]);
    return shown;
  });
  return { ...sketch, figures };
}
