// From where to look at a drawing that does not lie in the XY plane.
import { maxBy } from 'es-toolkit/array/maxBy';
import type { Vector } from './record.ts';
import { cross, dot, type Frame, leaves, minus, times, unit, WORLD } from './space.ts';

/** The points in space of each thing that is drawn. */
export type Spread = readonly (readonly Vector[])[];

export interface View {
  /** The drawing's axes as the viewer sees them. */
  readonly frame: Frame;
  readonly plane: 'XZ' | 'YZ' | 'tilted';
}

const [X, Y, Z] = WORLD;
/** The share of all entities that may be stray lines off the plane. */
const MOST_STRAYS = 0.15;

/** Of the plane through three points that lie far apart, unless all lie on one line. */
function normalThrough(points: readonly Vector[]): Vector | undefined {
  const offsets = points.map((point) => minus(point, points[0]));
  const far = maxBy(offsets, (offset) => dot(offset, offset)) ?? X;
  const normal = maxBy(
    offsets.map((offset) => cross(far, offset)),
    (own) => dot(own, own),
  );
  return normal && Math.hypot(...normal) > 1e-6 * dot(far, far) ? unit(normal) : undefined;
}

/** From above if the plane is not upright, or else from the front or the right, with up kept up. */
function viewAlong(normal: Vector): View {
  const [x, y, z] = normal;
  const side = Math.abs(z) > 0.01 ? z : Math.abs(y) >= Math.abs(x) ? -y : x;
  const toward = times(normal, Math.sign(side));
  const right = unit(Math.abs(z) > Math.SQRT1_2 ? minus(X, times(toward, toward[0])) : cross(Z, toward));
  const up = cross(toward, right);
  const seen = (axis: number): Vector => [right[axis], up[axis], toward[axis]];
  const plane = Math.abs(y) > 1 - 1e-9 ? 'XZ' : Math.abs(x) > 1 - 1e-9 ? 'YZ' : 'tilted';
  return { frame: [seen(0), seen(1), seen(2), WORLD[3]], plane };
}

/** The view in which everything lies flat, but for a few stray lines. Undefined if there is none. */
export function viewOf(spread: Spread): View | undefined {
  const tilted = spread.filter((points) => leaves(points, Z));
  const own = tilted.find(normalThrough);
  const fitted = [own && normalThrough(own), normalThrough(spread.flat()), normalThrough(tilted.flat())];
  const candidates = [...fitted, Y, X].flatMap((normal) => {
    if (!normal || Math.abs(normal[2]) > 1 - 1e-5) return [];
    const strays = spread.filter((points) => leaves(points, normal));
    const isFair = strays.length <= MOST_STRAYS * spread.length && strays.length < tilted.length;
    return isFair && !strays.some(normalThrough) ? [{ normal, strays: strays.length }] : [];
  });
  const best = maxBy(candidates, ({ strays }) => -strays);
  return best && viewAlong(best.normal);
}
