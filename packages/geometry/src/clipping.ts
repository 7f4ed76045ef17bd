// The one module that knows clipper-lib. Results are rounded to a grid of about 2.5e-8 of the inputs' extent.

import ClipperLib from 'clipper-lib';
import { boxCenter, boxLength, boxWidth, pointBounds } from './box.ts';
import type { Point, Polygon, Region } from './types.ts';

/** Just under the coordinate at which clipper-lib turns to slow 128-bit arithmetic. */
const GRID_REACH = 4.5e7;

interface Grid {
  readonly scale: number;
  paths(regions: readonly Region[]): ClipperLib.Paths;
  regions(tree: ClipperLib.PolyTree): Region[];
}

function gridFor(regions: readonly Region[], padding: number): Grid {
  const box = pointBounds(regions.flatMap((region) => region.outline));
  const [centerX, centerY] = boxCenter(box);
  const reach = Math.max(boxLength(box), boxWidth(box)) / 2 + padding;
  const scale = reach > 0 ? 2 ** Math.floor(Math.log2(GRID_REACH / reach)) : 1;
  const toPath = (polygon: Polygon): ClipperLib.Path =>
    polygon.map(([x, y]) => ({ X: Math.round((x - centerX) * scale), Y: Math.round((y - centerY) * scale) }));
  const toPolygon = (node: ClipperLib.PolyNode): Polygon =>
    node.Contour().map(({ X, Y }): Point => [X / scale + centerX, Y / scale + centerY]);
  const regionsUnder = (parent: ClipperLib.PolyNode): Region[] =>
    parent
      .Childs()
      .flatMap((outer) => [
        { outline: toPolygon(outer), holes: outer.Childs().map(toPolygon) },
        ...outer.Childs().flatMap(regionsUnder),
      ]);
  return {
    scale,
    paths: (some) => some.flatMap(({ outline, holes }) => [outline, ...holes].map(toPath)),
    regions: regionsUnder,
  };
}

function clip(type: ClipperLib.ClipType, subject: readonly Region[], tool: readonly Region[]): Region[] {
  const grid = gridFor([...subject, ...tool], 0);
  const clipper = new ClipperLib.Clipper();
  const tree = new ClipperLib.PolyTree();
  const { pftPositive } = ClipperLib.PolyFillType;
  clipper.AddPaths(grid.paths(subject), ClipperLib.PolyType.ptSubject, true);
  clipper.AddPaths(grid.paths(tool), ClipperLib.PolyType.ptClip, true);
  clipper.Execute(type, tree, pftPositive, pftPositive);
  return grid.regions(tree);
}

export function unite(regions: readonly Region[]): Region[] {
  return clip(ClipperLib.ClipType.ctUnion, regions, []);
}

export function subtract(subject: readonly Region[], tool: readonly Region[]): Region[] {
  return clip(ClipperLib.ClipType.ctDifference, subject, tool);
}

export function intersect(a: readonly Region[], b: readonly Region[]): Region[] {
  return clip(ClipperLib.ClipType.ctIntersection, a, b);
}

/**
 * Moves every edge outward by `by`, or inward if it is negative. A corner is cut off by a tangent to the
 * round corner, never a chord, so the new boundary is nowhere nearer than `by` to the old one.
 */
export const offset = (regions: readonly Region[], by: number): Region[] =>
  offsetWith(ClipperLib.JoinType.jtSquare, regions, by);

/** As `offset`, but only corners sharper than 60° are cut off, so it adds few vertices. */
export const offsetMitred = (regions: readonly Region[], by: number): Region[] =>
  offsetWith(ClipperLib.JoinType.jtMiter, regions, by);

function offsetWith(corners: ClipperLib.JoinType, regions: readonly Region[], by: number): Region[] {
  if (by === 0 || regions.length === 0) return [...regions];
  const grid = gridFor(regions, 2 * Math.abs(by));
  const offsetter = new ClipperLib.ClipperOffset();
  const tree = new ClipperLib.PolyTree();
  offsetter.AddPaths(grid.paths(regions), corners, ClipperLib.EndType.etClosedPolygon);
  offsetter.Execute(tree, by * grid.scale);
  return grid.regions(tree);
}

/** All that lies within `by` of some open lines, and a little more at their ends and corners. A line may be one point. */
export function thicken(lines: readonly (readonly Point[])[], by: number): Region[] {
  if (lines.length === 0) return [];
  const regions = lines.map((outline) => ({ outline, holes: [] }));
  const grid = gridFor(regions, 2 * by);
  const offsetter = new ClipperLib.ClipperOffset();
  const tree = new ClipperLib.PolyTree();
  offsetter.AddPaths(grid.paths(regions), ClipperLib.JoinType.jtSquare, ClipperLib.EndType.etOpenSquare);
  offsetter.Execute(tree, by * grid.scale);
  return grid.regions(tree);
}
