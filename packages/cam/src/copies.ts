import {
  boxCenter,
  boxDiagonal,
  flattenRing,
  type Point,
  type Polygon,
  pointBounds,
  polygonContains,
  posePolygon,
  poser,
  type Ring,
  ringBounds,
  signedArea,
} from '@offcut/geometry';
import {
  type Job,
  memoize,
  type Part,
  type Placement,
  partOf,
  type Sheet,
  type SourcePath,
} from '@offcut/model';
import { deepestPoint } from './material.ts';
import { type Opening, tiersOf } from './openings.ts';
import { indexPoints } from './point-index.ts';

/** A placed part, with the parts that lie directly in its holes. */
export interface Copy {
  readonly index: number;
  readonly part: Part;
  readonly pose: Placement;
  readonly center: Point;
  /** What the part is cut from. */
  readonly paths: readonly SourcePath[];
  readonly inner: Map<Opening, Copy[]>;
}

/** A small hole's polygon may have only this share of its area. */
const ROUGHNESS = 0.85;

export const roughPolygon = memoize(
  (ring: Ring): Polygon => flattenRing(ring, 1e-4 * boxDiagonal(ringBounds(ring))),
);

const centerOf = memoize((part: Part): Point => boxCenter(ringBounds(part.outline)));
const grossArea = memoize((part: Part): number => Math.abs(signedArea(part.outline)));

/** The copies that lie in no hole. The others hang from them, at any depth. */
export function outerCopies(job: Job, sheet: Sheet, pathsOf: (part: Part) => readonly SourcePath[]): Copy[] {
  const copies = sheet.placements.map((pose, index): Copy => {
    const part = partOf(job, pose.part);
    return { index, part, pose, center: poser(pose)(centerOf(part)), paths: pathsOf(part), inner: new Map() };
  });
  const homes = innermostHoles(copies);
  for (const [guest, { host, hole }] of homes) {
    const guests = host.inner.get(hole) ?? [];
    guests.push(guest);
    host.inner.set(hole, guests);
  }
  return copies.filter((copy) => !homes.has(copy));
}

interface Home {
  readonly host: Copy;
  readonly hole: Opening;
}

function innermostHoles(copies: readonly Copy[]): Map<Copy, Home> {
  const smallest = copies.reduce((least, { part }) => Math.min(least, grossArea(part)), Infinity);
  const roomy = copies.flatMap((host) =>
    tiersOf(host.part, host.paths)
      .flatMap(({ openings }) => openings)
      .flatMap((hole) => (hole.area > ROUGHNESS * smallest ? [{ host, hole }] : [])),
  );
  const homes = new Map<Copy, Home>();
  if (roomy.length === 0) return homes;
  // A point deep in the material decides rightly even where a part touches the hole all round.
  const probes = copies.map(({ part, pose }) => poser(pose)(deepestPoint(part)));
  const index = indexPoints(probes);
  for (const home of roomy.sort((a, b) => b.hole.area - a.hole.area)) {
    const polygon = posePolygon(home.hole.polygon, home.host.pose);
    const { minX, minY, maxX, maxY } = pointBounds(polygon);
    for (const found of index.search(minX, minY, maxX, maxY)) {
      const isSmaller = grossArea(copies[found].part) < grossArea(home.host.part);
      if (isSmaller && polygonContains(polygon, probes[found])) homes.set(copies[found], home);
    }
  }
  return homes;
}
