// Between drawn curves and the polygons that clipping works on.
import {
  clockwise,
  counterClockwise,
  type Polygon,
  type Region,
  signedArea,
  subtract,
  unite,
} from '@offcut/geometry';
import { type Edge, edgeBetween, styled } from '@offcut/geometry/curves';
import type { Curve, Style } from '@offcut/model';
import { type Contour, edgesOf, makeContour, polygonOf, refit, ringOf } from '../repair/contour.ts';
import { endsOf } from '../repair/marks.ts';
import type { Report } from '../report.ts';
import type { Figure } from '../sketch.ts';

/** Clipping takes as long as this many comparisons for each point. */
const POINT_COST = 20;

export function regionOf(outline: Contour, holes: readonly Contour[], report: Report): Region {
  const region = {
    outline: polygonOf(counterClockwise(outline.ring), report),
    holes: holes.map(({ ring }) => polygonOf(clockwise(ring), report)),
  };
  charge([region], report);
  return region;
}

export function charge(regions: readonly Region[], report: Report): void {
  for (const { outline, holes } of regions)
    for (const polygon of [outline, ...holes]) report.comparisons.spend(POINT_COST * polygon.length);
}

const whole = (outline: Polygon): Region => ({ outline, holes: [] });

/** All that polygons wind round, either way. */
export const woundBy = (polygons: readonly Polygon[]): Region[] =>
  unite(
    [polygons, polygons.map((polygon) => polygon.toReversed())].flatMap((wound) => unite(wound.map(whole))),
  );

/** What subpaths paint. An open one is closed by a line. */
export function paintedBy(
  subpaths: readonly (readonly Curve[])[],
  nonzero: boolean,
  report: Report,
): Region[] {
  const polygons = subpaths
    .filter((curves) => curves.length > 0)
    .map((curves) => {
      const [start, end] = endsOf(curves);
      return ringOf(edgesOf([...curves, edgeBetween(end, start)], report));
    })
    .filter((ring) => ring.length > 1)
    .map((ring) => polygonOf(ring, report));
  charge(polygons.map(whole), report);
  if (nonzero || polygons.length < 2) return polygons.length > 0 ? woundBy(polygons) : [];
  return evenOdd(polygons);
}

function evenOdd(polygons: readonly Polygon[]): Region[] {
  if (polygons.length === 1) return woundBy(polygons);
  const half = polygons.length >> 1;
  const [a, b] = [evenOdd(polygons.slice(0, half)), evenOdd(polygons.slice(half))];
  return a.length > 0 && b.length > 0 ? unite([...subtract(a, b), ...subtract(b, a)]) : [...a, ...b];
}

/** In square millimetres: a sliver that clipping leaves where two edges run together. */
const SLIVER = 1e-3;

/** Each ring of the regions as lines and arcs. */
export function ringsOf(regions: readonly Region[], style: Style): Edge[][] {
  return regions
    .flatMap(({ outline, holes }) => [outline, ...holes])
    .filter((polygon) => Math.abs(signedArea(polygon)) > SLIVER)
    .map((polygon) => refit(polygon).map((edge) => styled(edge, style)))
    .filter((edges) => edges.length > 1);
}

export const contoursOf = (regions: readonly Region[], figure: Figure, report: Report): Contour[] =>
  ringsOf(regions, figure.curves[0]).flatMap((edges) => makeContour(edges, figure, report) ?? []);
