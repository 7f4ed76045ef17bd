import { boxDiagonal, type Polygon, polygonContains, ringBounds, signedArea } from '@offcut/geometry';
import { Boundary } from '@offcut/geometry/curves';
import { memoize, type Part, type SourcePath } from '@offcut/model';
import { pathEdges, pathPoints, pathStart, ringPath } from './part-paths.ts';

/** A hole, which holding tabs may have broken into several paths. */
export interface Opening {
  readonly paths: SourcePath[];
  /** Closed. */
  readonly rim: SourcePath;
  readonly polygon: Polygon;
  readonly area: number;
}

/** A part's outlines and holes that lie in the same number of its own holes. */
export interface Tier {
  readonly openings: Opening[];
  readonly outlines: SourcePath[];
}

/** In millimetres: how near to one of the part's rings an open path starts, if it is a piece of it. */
const ON_RING = 0.05;

function openingsOf(part: Part, paths: readonly SourcePath[]): Opening[] {
  const tolerance = 1e-4 * boxDiagonal(ringBounds(part.outline));
  const holes = paths.filter(({ role }) => role === 'hole');
  const rings = (holes.every(({ closed }) => closed) ? [] : part.holes).map((ring) => {
    const rim = ringPath(ring, 'hole');
    return { rim, boundary: new Boundary(pathEdges(rim)) };
  });
  const openings = new Map<SourcePath, Opening>();
  for (const path of holes) {
    const ring = path.closed
      ? undefined
      : rings.find(({ boundary }) => boundary.passes(pathStart(path), ON_RING));
    const rim = ring?.rim ?? path;
    const polygon = rim.closed && !openings.has(rim) ? pathPoints(rim, tolerance) : [];
    const opening = openings.get(rim) ?? { paths: [], rim, polygon, area: Math.abs(signedArea(polygon)) };
    opening.paths.push(path);
    openings.set(rim, opening);
  }
  return [...openings.values()];
}

function makeTiers(part: Part, paths: readonly SourcePath[]): Tier[] {
  const openings = openingsOf(part, paths);
  const outlines = paths.filter(({ role }) => role === 'outline');
  if (outlines.length < 2) return [{ openings, outlines }];
  const tiers: Tier[] = [];
  const tierOf = (path: SourcePath, own?: Opening): Tier => {
    const start = pathStart(path);
    const depth = openings.filter(
      (around) => around.area > (own?.area ?? 0) && polygonContains(around.polygon, start),
    ).length;
    tiers[depth] ??= { openings: [], outlines: [] };
    return tiers[depth];
  };
  for (const opening of openings) tierOf(opening.rim, opening).openings.push(opening);
  for (const outline of outlines) tierOf(outline).outlines.push(outline);
  return tiers.filter(Boolean).reverse();
}

const knownTiers = memoize((part: Part) => memoize((paths: readonly SourcePath[]) => makeTiers(part, paths)));

/** The innermost first. There are several only if a group has shapes in its own holes. */
export const tiersOf = (part: Part, paths: readonly SourcePath[]): Tier[] => knownTiers(part)(paths);
