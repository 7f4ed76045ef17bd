// A groove is drawn past its part's edge so that the bit runs out cleanly. Nesting knows only the outline.
import {
  type Box,
  boxDiagonal,
  distance,
  encloseShape,
  growBox,
  intersect,
  offset,
  type Point,
  pointBounds,
  poseRegion,
  type Region,
  shapeArea,
  subtract,
} from '@offcut/geometry';
import { BoxIndex } from '@offcut/geometry/curves';
import {
  type Job,
  type Layout,
  memoize,
  type Part,
  partOf,
  posedBounds,
  type Sheet,
  type SourcePath,
  type Stock,
  stockBounds,
  stockOf,
  type Warning,
} from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { isMachined, markAreas } from './marks.ts';
import { regionOf } from './marks-around.ts';
import { materialOf } from './material.ts';
import { partPaths, pathPoints } from './part-paths.ts';

export interface Overrun {
  readonly part: string;
  readonly onto: 'neighbour' | 'edge';
  /** How far the part's machining goes beyond it, in millimetres. That much spacing or margin is enough. */
  readonly reach: number;
}

/** In millimetres. What goes less far beyond the edge is flush with it. */
const FLUSH = 0.02;
const SLIVER = FLUSH ** 2 / 4;
const STEPS_PER_MM = 10;

/** A line, as an area of next to no width. */
function strip(from: Point, to: Point): Region[] {
  const half = FLUSH / 2 / distance(from, to);
  if (half === Infinity) return [];
  const [dx, dy] = [(from[1] - to[1]) * half, (to[0] - from[0]) * half];
  const aside = ([x, y]: Point, side: number): Point => [x + side * dx, y + side * dy];
  return [{ outline: [aside(from, -1), aside(to, -1), aside(to, 1), aside(from, 1)], holes: [] }];
}

function lineRegions(path: SourcePath): Region[] {
  const points = pathPoints(path, FLUSH / 4);
  return points.slice(1).flatMap((point, index) => strip(points[index], point));
}

/** A fill's smaller boundaries are islands, or further areas beside the largest. */
function areaRegions(area: readonly SourcePath[]): Region[] {
  return area
    .map((path) => [regionOf(path, FLUSH / 4)])
    .reduce((sum, next) => [...subtract(sum, next), ...subtract(next, sum)]);
}

const isSomething = (regions: readonly Region[]): boolean =>
  regions.some((region) => shapeArea(region) > SLIVER);

const beyond = (regions: readonly Region[], part: Part, by: number): Region[] =>
  subtract(regions, offset([encloseShape(part, FLUSH / 4)], by + FLUSH));

const overhangOf = memoize((part: Part): Region[] => {
  const machined = partPaths(part).filter(isMachined);
  const regions = [
    ...markAreas(machined).flatMap(areaRegions),
    ...machined.filter(({ closed }) => !closed).flatMap(lineRegions),
  ];
  return regions.length > 0 ? beyond(regions, part, 0) : [];
});

const reachOf = memoize((part: Part): number => {
  const overhang = overhangOf(part);
  const corners = [...overhang.flatMap(({ outline }) => outline), ...materialOf(part).outline];
  let [short, enough] = [0, Math.ceil(STEPS_PER_MM * boxDiagonal(pointBounds(corners)))];
  while (enough - short > 1) {
    const steps = Math.floor((short + enough) / 2);
    if (isSomething(beyond(overhang, part, steps / STEPS_PER_MM))) short = steps;
    else enough = steps;
  }
  return enough / STEPS_PER_MM;
});

/** How far a part's machining goes beyond it, in millimetres, or 0. That much spacing and margin is enough. */
export const overrunOf = (part: Part): number => (overhangOf(part).length > 0 ? reachOf(part) : 0);

const shapeRegion = memoize((stock: Stock & { kind: 'shape' }): Region => encloseShape(stock, FLUSH / 4));

function leavesStock(region: Region, box: Box, stock: Stock): boolean {
  if (stock.kind === 'shape') return isSomething(subtract([region], [shapeRegion(stock)]));
  const { minX, minY, maxX, maxY } = growBox(stockBounds(stock), FLUSH);
  return box.minX < minX || box.minY < minY || box.maxX > maxX || box.maxY > maxY;
}

/** The parts whose pockets, grooves or drilled holes do land on another part, or off the stock. */
export function findOverruns(job: Job, sheets: readonly Sheet[]): Overrun[] {
  const found = new Map<string, Overrun>();
  for (const { stock, placements } of sheets) {
    const overhanging = placements.filter(({ part }) => overhangOf(partOf(job, part)).length > 0);
    if (overhanging.length === 0) continue;
    const index = new BoxIndex(placements, (pose) => posedBounds(partOf(job, pose.part).outline, pose));
    for (const pose of overhanging) {
      const part = partOf(job, pose.part);
      const check = (onto: Overrun['onto'], lands: () => boolean): void => {
        const key = `${onto} ${part.id}`;
        if (!found.has(key) && lands()) found.set(key, { part: part.id, onto, reach: reachOf(part) });
      };
      for (const region of overhangOf(part).map((own) => poseRegion(own, pose))) {
        const box = pointBounds(region.outline);
        const neighbours = (): Region[] =>
          index
            .search(box)
            .flatMap((other) =>
              other === pose ? [] : poseRegion(materialOf(partOf(job, other.part)), other),
            );
        check('neighbour', () => isSomething(intersect([region], neighbours())));
        check('edge', () => leavesStock(region, box, stockOf(job, stock)));
      }
    }
  }
  return [...found.values()];
}

/** One for neighbours and one for the stock's edge, each with the part that reaches furthest. */
export function overrunWarnings(job: Job, { sheets }: Layout): Warning[] {
  const overruns = findOverruns(job, sheets).sort((a, b) => b.reach - a.reach);
  return (['neighbour', 'edge'] as const).flatMap((kind) => {
    const [first, ...others] = overruns.filter(({ onto }) => onto === kind);
    return first
      ? warning('overrun-collides', { kind, part: first.part, reach: first.reach, others: others.length })
      : [];
  });
}
