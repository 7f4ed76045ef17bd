// Composite parts: two that interlock are also offered to the keys as one rigid part.
import {
  convexHull,
  IDENTITY_POSE,
  normalizeDegrees,
  type Point,
  type Polygon,
  poseRing,
  poser,
  ringBounds,
  signedArea,
} from '@offcut/geometry';
import { memoize, type Part } from '@offcut/model';
import { allows, OrientedShape, type Placer, type Spot } from '../placement/index.ts';

/** Two parts interlock if the hull round both is at most this share of their own two hulls. */
const INTERLOCKED = 0.95;
/** Only so many of the largest kinds are paired with others than themselves. */
const MIXED_KINDS = 6;
const SHARE_OF_BUDGET = 0.1;

export interface Pair {
  readonly parts: readonly [Part, Part];
  /** The pair, turned so that its first part lies as given. If the second may not follow, as it was found. */
  turnedWith(first: OrientedShape): OrientedShape;
}

const hullOf = memoize((shape: OrientedShape): Polygon => convexHull(shape.regions[0].outline));

/** Where the second part touches the first, at the origin, with the least hull. Undefined unless they interlock. */
function tightest(placer: Placer, first: OrientedShape, part: Part, inTime: () => boolean): Spot | undefined {
  let best: Spot | undefined;
  let least = INTERLOCKED;
  for (const shape of placer.orientations(part)) {
    if (!inTime()) break;
    const [fixed, moving] = [hullOf(first), hullOf(shape)];
    const apart = signedArea(fixed) + signedArea(moving);
    if (first.area + shape.area > least * apart) break;
    const { edges } = placer.noFit(first, shape);
    placer.meter.charge((edges.length * (fixed.length + moving.length)) / 8);
    for (let at = 0; at < edges.length; at += 4) {
      const [x, y] = [edges[at], edges[at + 1]];
      const both = convexHull([...fixed, ...moving.map((point): Point => [point[0] + x, point[1] + y])]);
      if (signedArea(both) < least * apart) [best, least] = [{ shape, x, y }, signedArea(both) / apart];
    }
  }
  return best;
}

function pairOf(placer: Placer, found: OrientedShape, partner: Spot): Pair {
  const { part } = partner.shape;
  const asFound = OrientedShape.cluster([{ shape: found, x: 0, y: 0 }, partner]);
  const turnedWith = memoize((first: OrientedShape): OrientedShape => {
    const mirrored = first.mirrored !== found.mirrored;
    const sense = mirrored ? -1 : 1;
    const turn = { ...IDENTITY_POSE, mirrored, rotation: first.rotation - sense * found.rotation };
    const [one, other] = [{ shape: found, x: 0, y: 0 }, partner].map(({ shape, x, y }) => {
      const before = shape.placementAt(x, y);
      const origin = poser(turn)([before.x, before.y]);
      const rotation = normalizeDegrees(turn.rotation + sense * before.rotation);
      const pose = { x: origin[0], y: origin[1], rotation, mirrored: before.mirrored !== mirrored };
      const { minX, minY } = ringBounds(poseRing(shape.part.outline, pose));
      return { shape: placer.shape(shape.part, rotation, pose.mirrored), x: minX, y: minY };
    });
    const { rotation, mirrored: flipped } = other.shape;
    return allows(part, rotation, flipped) ? OrientedShape.cluster([one, other]) : asFound;
  });
  return { parts: [found.part, part], turnedWith };
}

/** The pairs that interlock, among `kinds`, which are sorted with the largest first. */
export function findPairs(placer: Placer, kinds: readonly Part[]): Pair[] {
  const stopAt = placer.budget.progress + SHARE_OF_BUDGET;
  const inTime = (): boolean => placer.budget.progress < Math.min(1, stopAt);
  return kinds.flatMap((part, index) => {
    const [first] = inTime() ? placer.orientations(part) : [];
    if (!first) return [];
    return kinds.slice(index, Math.max(index + 1, MIXED_KINDS)).flatMap((other) => {
      const suits = other === part ? part.quantity > 1 : other.priority === part.priority;
      const partner = suits && tightest(placer, first, other, inTime);
      return partner ? [pairOf(placer, first, partner)] : [];
    });
  });
}
