// What is placed: a kind of part, the ways in which it may lie, and one copy of it in a pose.

import { blankCover, Cover, turnCover } from './cover';
import { Cells, create, Records, records } from './memory';
import { loss } from './tuning';

export const SPOTS = 16;

/** One hand of a shape, about its centre. */
@unmanaged
export class Form {
  /** Grown by half the spacing: what other parts meet. */
  spaced: Cover;
  /** Not grown: what the flaws and edges of shaped stock meet. The same cover where that makes no difference. */
  bare: Cover;
  /** One tight convex piece: what a sheet's straight edges meet. */
  hull: Cover;
  /** Points spread over `spaced`, for finding gaps: all of their x, and then all of their y. */
  spots: Cells<v128>;
}

/** A way to lie: a form at an angle, free to turn by `tilt` either side. Angles are degrees. */
@unmanaged
export class Orientation {
  angle: f64;
  tilt: f64;
  form: Form;
  unused: i32;
}

@unmanaged
export class Kind {
  /** The square root of the hull's area. */
  size: f32;
  /** How much its overlaps count. It grows a little more slowly than the size. */
  lossScale: f32;
  /** The hull's least width. */
  thickness: f32;
  radius: f32;
  /** As an obstacle, this kind stops only parts that need more than this. */
  quality: f32;
  needsQuality: f32;
  isObstacle: bool;
  orientationCount: i32;
  orientations: Records<Orientation>;
}

export function defineForm(spaced: Cover, bare: Cover, hull: Cover, spots: Cells<v128>): Form {
  const form = create<Form>();
  form.spaced = spaced;
  form.bare = bare;
  form.hull = hull;
  form.spots = spots;
  return form;
}

export function defineKind(
  orientationCount: i32,
  size: f32,
  thickness: f32,
  radius: f32,
  needsQuality: f32,
): Kind {
  const kind = create<Kind>();
  kind.orientationCount = orientationCount;
  kind.orientations = records<Orientation>(orientationCount);
  kind.size = size;
  kind.lossScale = f32(size ** loss.sizePower);
  kind.thickness = thickness;
  kind.radius = radius;
  kind.quality = -Infinity;
  kind.needsQuality = needsQuality;
  return kind;
}

export function markObstacle(kind: Kind, quality: f32): void {
  kind.isObstacle = true;
  kind.quality = quality;
}

export function defineOrientation(kind: Kind, index: i32, form: Form, angle: f64, tilt: f64): void {
  const orientation = kind.orientations[index];
  orientation.form = form;
  orientation.angle = angle;
  orientation.tilt = tilt;
}

/** Five numbers, read from outside as a Float64Array. A `bin` of -1 means not placed. */
@unmanaged
export class Pose {
  x: f64;
  y: f64;
  angle: f64;
  orientation: f64;
  bin: f64;

  @inline
  set(bin: i32, orientation: i32, angle: f64, x: f64, y: f64): void {
    this.x = x;
    this.y = y;
    this.angle = angle;
    this.orientation = f64(orientation);
    this.bin = f64(bin);
  }

  @inline
  copy(other: Pose): void {
    this.set(i32(other.bin), i32(other.orientation), other.angle, other.x, other.y);
  }
}

/** A kind's covers, turned to one angle. */
@unmanaged
export class Body {
  x: f64;
  y: f64;
  angle: f64;
  kind: Kind;
  form: Form;
  spaced: Cover;
  bare: Cover;
  hull: Cover;
  /** Where `bare` is written for a form that has a cover of its own for it. */
  bareRoom: Cover;
  /** How much it darkens the picture of the layout. */
  shade: i32;

  /** Makes sure that there is room for the covers of `kind`, by at least this many pieces and quads. */
  reserve(pieces: i32, quads: i32, hullQuads: i32, needsBare: bool): void {
    this.spaced = blankCover(pieces, quads);
    this.hull = blankCover(1, hullQuads);
    if (needsBare) this.bareRoom = blankCover(pieces, quads);
  }

  turn(form: Form, angle: f64): void {
    if (changetype<usize>(form) === changetype<usize>(this.form) && angle === this.angle) return;
    this.form = form;
    this.angle = angle;
    NativeMath.sincos(angle * (Math.PI / 180));
    const cos = f32(NativeMath.sincos_cos);
    const sin = f32(NativeMath.sincos_sin);
    turnCover(form.spaced, this.spaced, cos, sin);
    turnCover(form.hull, this.hull, cos, sin);
    this.bare = this.spaced;
    if (changetype<usize>(form.bare) === changetype<usize>(form.spaced)) return;
    this.bare = this.bareRoom;
    turnCover(form.bare, this.bare, cos, sin);
  }

  /** The cover with which this body meets another. */
  @inline
  facing(other: Body): Cover {
    return other.kind.isObstacle ? this.bare : this.spaced;
  }

  @inline
  isStoppedBy(other: Body): bool {
    return other.kind.quality < this.kind.needsQuality;
  }
}
