import {
  boxLength,
  boxPolygon,
  boxWidth,
  envelope,
  inscribeShape,
  poseRegion,
  type Region,
  type Ring,
  ringBounds,
  shapeArea,
  subtract,
  unite,
} from '@offcut/geometry';
import {
  type Job,
  memoize,
  type Part,
  type Placement,
  partOf,
  type ShapeStock,
  type SheetStock,
  stockBounds,
} from '@offcut/model';
import { simplifyInward } from './simplify-inward.ts';
import { shrink, spread } from './square-brush.ts';

export interface Limits {
  /** The side of the square that must fit wherever material is kept. */
  readonly minSide: number;
  /** The least distance from a remnant to a part. */
  readonly clearance: number;
}

/** Lets a strip of exactly `minSide` survive rounding. */
const LENIENCE = 1e-4;
const STAND_IN = { grow: 0, slack: 0.02, maxVertices: 64 };
const UNITED_AT_ONCE = 8;

function sidesOf(ring: Ring): [number, number] {
  const box = ringBounds(ring);
  return [boxLength(box), boxWidth(box)];
}

/** Neighbours first: the insides of a cluster vanish early, so their many crossings are never computed. */
function uniteByHalves(groups: readonly (readonly Region[])[], axis: 0 | 1): Region[] {
  if (groups.length <= UNITED_AT_ONCE) return unite(groups.flat());
  const sorted = groups.toSorted((a, b) => a[0].outline[0][axis] - b[0].outline[0][axis]);
  const halves = [sorted.slice(0, sorted.length >> 1), sorted.slice(sorted.length >> 1)];
  return unite(halves.flatMap((half) => uniteByHalves(half, axis === 0 ? 1 : 0)));
}

/** Where the centre of the square may not go because of the parts. */
function blockedByParts(job: Job, placements: readonly Placement[], reach: number): Region[] {
  const standInOf = memoize(({ outline, holes }: Part) =>
    envelope({ outline, holes: holes.filter((hole) => Math.min(...sidesOf(hole)) >= 2 * reach) }, STAND_IN),
  );
  const spreadAt = new Map<string, Region[]>();
  const blocked = placements.map(({ part, x, y, rotation, mirrored }) => {
    const standIn = standInOf(partOf(job, part));
    const key = `${rotation} ${mirrored} ${part}`;
    const regions =
      spreadAt.get(key) ?? spread([poseRegion(standIn, { x: 0, y: 0, rotation, mirrored })], reach);
    spreadAt.set(key, regions);
    return regions.map((region) => poseRegion(region, { x, y, rotation: 0, mirrored: false }));
  });
  return blocked.length === 0 ? [] : uniteByHalves(blocked, 0);
}

/** The connected pieces of a sheet that are worth keeping, where they lie, largest first. */
export function leftover(
  job: Job,
  stock: SheetStock | ShapeStock,
  placements: readonly Placement[],
  { minSide, clearance }: Limits,
): Region[] {
  const reach = (minSide / 2) * (1 - LENIENCE);
  const { outline, holes } =
    stock.kind === 'shape' ? stock : { outline: boxPolygon(stockBounds(stock)), holes: [] };
  // A small flaw does not spoil the material round it, so it is taken out only at the end.
  const isSmall = (hole: Ring): boolean => Math.max(...sidesOf(hole)) < minSide;
  const solid = (hole: Ring): Region => envelope({ outline: hole, holes: [] }, STAND_IN);
  const whole = inscribeShape({ outline, holes: [] }, 1e-3 * Math.min(...sidesOf(outline)));
  const material = subtract([whole], holes.filter((hole) => !isSmall(hole)).map(solid));

  const centres = subtract(shrink(material, reach), blockedByParts(job, placements, reach + clearance));
  const pieces = spread(centres, reach).flatMap(simplifyInward);
  return subtract(pieces, holes.filter(isSmall).map(solid))
    .filter((piece) => shapeArea(piece) >= (minSide * minSide) / 2)
    .sort((a, b) => shapeArea(b) - shapeArea(a));
}
