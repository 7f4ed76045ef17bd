// The layout's contacts as linear constraints. Each row says how deep one point lies behind one edge or wall,
// and how that depth changes as the two bodies shift and turn. Near misses are rows too, with negative depth.
import { Body } from './body';
import { Cover, MAX_X, MAX_Y, MIN_X, MIN_Y, NORMAL_X, NORMAL_Y, Piece, X, Y } from './cover';
import { nearby } from './grid';
import { lowestLane } from './lanes';
import { findAround } from './loss';
import { allocate, Records, records } from './memory';
import { boxesHit, depthsBehind } from './overlap';
import { binCount, bins, bodies, countSteps, firstRider, movableCount, poses, ROUNDING } from './world';

/** After a step, the depth is `depth` + `perA` · motion of a + `perB` · motion of b. A motion is x, y and turn. */
@unmanaged
export class Contact {
  perA: v128;
  perB: v128;
  depth: f64;
  a: i32;
  b: i32;
}

export let contacts = changetype<Records<Contact>>(0);
export let contactCount = 0;
/** The deepest overlap, allowing for rounding. */
export let deepest: f64 = 0;
let capacity = 0;
let rounding: f64 = 0;

/** The slot of whatever does not move, and the slot of the last bin's right-hand wall. */
export function groundSlot(): i32 {
  return movableCount;
}
export function endWallSlot(): i32 {
  return movableCount + 1;
}

/** Must be the world's last lasting allocation, so that the list can grow in place. */
export function createContacts(): void {
  capacity = 64;
  contacts = records<Contact>(capacity);
}

function canTurn(slot: i32): bool {
  return slot < movableCount && bodies[slot].kind.orientations[i32(poses[slot].orientation)].tilt > 0;
}

/** Turns are measured as the distance that a body's farthest point travels, to match the scale of shifts. */
function motionAlong(slot: i32, x: f64, y: f64, normalX: f64, normalY: f64): v128 {
  const shift = f32x4(f32(normalX), f32(normalY), 0, 0);
  if (!canTurn(slot)) return shift;
  const body = bodies[slot];
  const lever = ((x - body.x) * normalY - (y - body.y) * normalX) / body.kind.radius;
  return f32x4.replace_lane(shift, 2, f32(lever));
}

/** The point (x, y) of `b` lies `depth` behind an edge of `a` whose normal points out of `a`. */
function addContact(a: i32, b: i32, x: f64, y: f64, normalX: f64, normalY: f64, depth: f64): Contact {
  if (contactCount === capacity) {
    allocate(usize(capacity) * offsetof<Contact>());
    capacity *= 2;
  }
  const contact = contacts[contactCount++];
  contact.a = a;
  contact.b = b;
  contact.perA = motionAlong(a, x, y, normalX, normalY);
  contact.perB = motionAlong(b, x, y, -normalX, -normalY);
  contact.depth = depth + rounding;
  deepest = max(deepest, contact.depth);
  return contact;
}

let shallowestEdge = 0;

/** The least depth of `other` behind the edges of `piece`, which is shifted by (dx, dy). Sets `shallowestEdge`. */
function shallowest(cover: Cover, piece: Piece, other: Cover, otherPiece: Piece, dx: f32, dy: f32): f32 {
  const from = changetype<usize>(other.quads[otherPiece.first]);
  const to = changetype<usize>(other.quads[otherPiece.end]);
  let least: f32 = Infinity;
  for (let quad = piece.first; quad < piece.end; quad++) {
    const depths = depthsBehind(cover.quads[quad], from, to, f32x4.splat(dx), f32x4.splat(dy));
    const depth = lowestLane(depths);
    if (depth >= least) continue;
    least = depth;
    shallowestEdge = 4 * (quad - piece.first) + ctz(i32x4.bitmask(f32x4.eq(depths, f32x4.splat(depth))));
  }
  return least;
}

/** A piece of a placed body. */
@unmanaged
class Side {
  body: Body;
  slot: i32;
  cover: Cover;
  piece: Piece;

  @inline
  x(corner: i32): f64 {
    return this.body.x + this.cover.corner(this.piece, corner, X);
  }

  @inline
  y(corner: i32): f64 {
    return this.body.y + this.cover.corner(this.piece, corner, Y);
  }

  /** The edge whose normal points most against the given one. One of its ends is the deepest corner. */
  edgeFacing(normalX: f64, normalY: f64): i32 {
    let deepestCorner = 0;
    let least: f64 = Infinity;
    for (let corner = 0; corner < this.piece.corners; corner++) {
      const along = this.x(corner) * normalX + this.y(corner) * normalY;
      if (along >= least) continue;
      least = along;
      deepestCorner = corner;
    }
    const before = (deepestCorner === 0 ? this.piece.corners : deepestCorner) - 1;
    return this.facing(before, normalX, normalY) < this.facing(deepestCorner, normalX, normalY)
      ? before
      : deepestCorner;
  }

  @inline
  facing(edge: i32, normalX: f64, normalY: f64): f64 {
    return (
      this.cover.corner(this.piece, edge, NORMAL_X) * normalX +
      this.cover.corner(this.piece, edge, NORMAL_Y) * normalY
    );
  }

  @inline
  after(corner: i32): i32 {
    return corner + 1 === this.piece.corners ? 0 : corner + 1;
  }
}

const near = changetype<Side>(memory.data(16, 16));
const far = changetype<Side>(memory.data(16, 16));

/** Bodies that can turn touch along a stretch: both ends of the facing edge count, cut to this edge's extent. */
function addEdgeContacts(owner: Side, edge: i32, other: Side, depth: f64, reach: f64): void {
  const normalX = f64(owner.cover.corner(owner.piece, edge, NORMAL_X));
  const normalY = f64(owner.cover.corner(owner.piece, edge, NORMAL_Y));
  if (!canTurn(owner.slot) && !canTurn(other.slot)) {
    addContact(owner.slot, other.slot, 0, 0, normalX, normalY, depth);
    return;
  }
  deepest = max(deepest, depth + rounding);
  const originX = owner.x(edge);
  const originY = owner.y(edge);
  const length =
    (owner.y(owner.after(edge)) - originY) * normalX - (owner.x(owner.after(edge)) - originX) * normalY;
  const facing = other.edgeFacing(normalX, normalY);
  const fromX = other.x(facing) - originX;
  const fromY = other.y(facing) - originY;
  const spanX = other.x(other.after(facing)) - other.x(facing);
  const spanY = other.y(other.after(facing)) - other.y(facing);
  const fromAlong = fromY * normalX - fromX * normalY;
  const spanAlong = min(-1e-30, spanY * normalX - spanX * normalY);
  const first = max(0, min(1, (length - fromAlong) / spanAlong));
  const last = max(0, min(1, -fromAlong / spanAlong));
  const firstDepth = -(fromX + first * spanX) * normalX - (fromY + first * spanY) * normalY;
  const lastDepth = -(fromX + last * spanX) * normalX - (fromY + last * spanY) * normalY;
  // Measured from the exact depth, so that the rows vanish when the overlap does.
  const correction = depth - max(firstDepth, lastDepth);
  for (let end = 0; end < (first === last ? 1 : 2); end++) {
    const share = end === 0 ? first : last;
    const pointDepth = (end === 0 ? firstDepth : lastDepth) + correction;
    if (pointDepth < -reach) continue;
    const x = originX + fromX + share * spanX;
    const y = originY + fromY + share * spanY;
    addContact(owner.slot, other.slot, x, y, normalX, normalY, pointDepth);
  }
}

function addPieceContacts(dx: f32, dy: f32, reach: f32): void {
  const nearDepth = shallowest(near.cover, near.piece, far.cover, far.piece, dx, dy);
  if (nearDepth < -reach) return;
  const nearEdge = shallowestEdge;
  const farDepth = shallowest(far.cover, far.piece, near.cover, near.piece, -dx, -dy);
  if (farDepth < -reach) return;
  if (nearDepth <= farDepth) addEdgeContacts(near, nearEdge, far, nearDepth, reach);
  else addEdgeContacts(far, shallowestEdge, near, farDepth, reach);
}

function addPairContacts(part: i32, other: i32, reach: f32): void {
  near.body = bodies[part];
  far.body = bodies[other];
  near.slot = part;
  far.slot = other >= firstRider ? endWallSlot() : min(other, groundSlot());
  near.cover = near.body.facing(far.body);
  far.cover = far.body.spaced;
  rounding = ROUNDING * (near.body.kind.radius + far.body.kind.radius);
  const dx = f32(near.body.x - far.body.x);
  const dy = f32(near.body.y - far.body.y);
  for (let index = 0; index < near.cover.pieceCount; index++) {
    const box = near.cover.boxOf(index);
    const minX = f32x4.splat(load<f32>(box, MIN_X) + dx - reach);
    const minY = f32x4.splat(load<f32>(box, MIN_Y) + dy - reach);
    const maxX = f32x4.splat(load<f32>(box, MAX_X) + dx + reach);
    const maxY = f32x4.splat(load<f32>(box, MAX_Y) + dy + reach);
    near.piece = near.cover.pieces[index];
    for (let group = 0; group < far.cover.pieceCount; group += 4) {
      for (
        let hits = boxesHit(far.cover.boxes[group >> 2], minX, minY, maxX, maxY);
        hits !== 0;
        hits &= hits - 1
      ) {
        far.piece = far.cover.pieces[group + ctz(hits)];
        addPieceContacts(dx, dy, reach);
      }
    }
  }
}

/** The wall is the line normal · p = offset, with the normal pointing into the bin. */
function addWallContacts(
  part: i32,
  wall: i32,
  normalX: f64,
  normalY: f64,
  offset: f64,
  depth: f64,
  reach: f64,
): void {
  if (depth < -reach) return;
  if (!canTurn(part)) {
    addContact(wall, part, 0, 0, normalX, normalY, depth);
    return;
  }
  near.body = bodies[part];
  near.cover = near.body.hull;
  near.piece = near.cover.pieces[0];
  const edge = near.edgeFacing(normalX, normalY);
  for (let end = 0; end < 2; end++) {
    const corner = end === 0 ? edge : near.after(edge);
    const x = near.x(corner);
    const y = near.y(corner);
    addContact(wall, part, x, y, normalX, normalY, offset - x * normalX - y * normalY);
  }
}

/** A tilted part meets the ends of its range of angles as it would a wall. */
function addTiltContacts(part: i32): void {
  const body = bodies[part];
  const orientation = body.kind.orientations[i32(poses[part].orientation)];
  if (orientation.tilt === 0 || orientation.tilt >= 180) return;
  for (let side: f64 = -1; side <= 1; side += 2) {
    const beyond =
      (side * (body.angle - orientation.angle) - orientation.tilt) * (Math.PI / 180) * body.kind.radius;
    addContact(part, groundSlot(), 0, 0, 0, 0, beyond).perA = f32x4(0, 0, f32(side), 0);
  }
}

function addBinContacts(part: i32, reach: f64): void {
  const body = bodies[part];
  const hull = body.hull;
  const index = i32(poses[part].bin);
  const bin = bins[index];
  const ground = groundSlot();
  const right = index === binCount - 1 ? endWallSlot() : ground;
  rounding = ROUNDING * body.kind.radius;
  addWallContacts(part, ground, 1, 0, bin.minX, bin.minX - body.x - hull.minX, reach);
  addWallContacts(part, ground, 0, 1, bin.minY, bin.minY - body.y - hull.minY, reach);
  addWallContacts(part, ground, 0, -1, -bin.maxY, body.y + hull.maxY - bin.maxY, reach);
  addWallContacts(part, right, -1, 0, -bin.maxX, body.x + hull.maxX - bin.maxX, 4 * reach);
  rounding = 0;
  addTiltContacts(part);
}

/** Lists every overlap, and every gap of up to `reach`. Returns the deepest overlap. */
export function findContacts(reach: f64): f64 {
  contactCount = 0;
  deepest = -Infinity;
  for (let part = 0; part < movableCount; part++) {
    if (poses[part].bin < 0) continue;
    const body = bodies[part];
    addBinContacts(part, reach);
    for (let at = findAround(body, reach) - 1; at >= 0 && nearby[at] > part; at--) {
      if (body.isStoppedBy(bodies[nearby[at]])) addPairContacts(part, nearby[at], f32(reach));
    }
  }
  countSteps(movableCount + contactCount / 2);
  return deepest;
}
