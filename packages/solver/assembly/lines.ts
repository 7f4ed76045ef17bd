// The no-fit polygon of two convex pieces is bounded by one line for each of their edges, and their depth is the
// least depth behind those lines. This lists the few that can be the least while the probe stays within reach.

import { Cover, NORMAL_X, NORMAL_Y, Piece, X, Y } from './cover';
import { lowestLane } from './lanes';
import { Cells, Records } from './memory';
import { depthsBehind } from './overlap';
import { settling } from './tuning';
import { Bin, probe } from './world';

/**
 * After the probe shifts and turns, the depth is x · shift in x + y · shift in y + `turnedDepth`.
 * Turning one way or the other brings another corner deepest, so there are two depths, each with its lever.
 */
@unmanaged
export class Line {
  x: f32;
  y: f32;
  depth: f32;
  lever: f32;
  otherDepth: f32;
  otherLever: f32;
}

/** Four lines, field by field. */
@unmanaged
class LineQuad {
  x: v128;
  y: v128;
  depth: v128;
  lever: v128;
  otherDepth: v128;
  otherLever: v128;
}

export const MOST_LINES = 8192;
export const lines = changetype<Records<Line>>(memory.data(MOST_LINES * offsetof<Line>(), 16));
export let lineCount = 0;
/** How far the probe sticks out of its bin: left, right, below and above. */
export const walls = changetype<Records<Line>>(memory.data(4 * offsetof<Line>(), 16));
/** How far the probe may shift, and how far it may turn either way, in radians. */
let reach: f32 = 0;
export let swing: f32 = 0;

const draft = changetype<LineQuad>(memory.data(offsetof<LineQuad>(), 16));
/** The depths behind the edges of both pieces, and the shallowest of those lines. */
const depths = changetype<Cells<v128>>(memory.data(4 * MOST_LINES, 16));
let least: f32 = 0;
let leastX: f32 = 0;
let leastY: f32 = 0;

export function turnedDepth(line: Line, turns: v128): v128 {
  const at = changetype<usize>(line);
  const lever = v128.load32_splat(at, offsetof<Line>('lever'));
  const otherLever = v128.load32_splat(at, offsetof<Line>('otherLever'));
  return f32x4.pmax(
    f32x4.add(v128.load32_splat(at, offsetof<Line>('depth')), f32x4.mul(lever, turns)),
    f32x4.add(v128.load32_splat(at, offsetof<Line>('otherDepth')), f32x4.mul(otherLever, turns)),
  );
}

/**
 * Completes the draft from the deepest corners of a piece, with the probe swung either way. The shift makes the
 * corners relative to the probe's centre. `side` is 1 if they are the probe's own, and otherwise -1.
 */
function findLevers(base: v128, cover: Cover, piece: Piece, side: f32, shiftX: f32, shiftY: f32): void {
  const x = draft.x;
  const y = draft.y;
  const swings = f32x4.splat(swing);
  const inwardX = f32x4.mul(x, f32x4.splat(side));
  const inwardY = f32x4.mul(y, f32x4.splat(side));
  let most = f32x4.splat(-Infinity);
  let otherMost = most;
  let lever = most;
  let otherLever = most;
  for (let corner = 0; corner < piece.corners; corner++) {
    const cornerX = f32x4.splat(cover.corner(piece, corner, X) + shiftX);
    const cornerY = f32x4.splat(cover.corner(piece, corner, Y) + shiftY);
    const depth = f32x4.add(f32x4.mul(inwardX, cornerX), f32x4.mul(inwardY, cornerY));
    const arm = f32x4.sub(f32x4.mul(y, cornerX), f32x4.mul(x, cornerY));
    const swung = f32x4.add(depth, f32x4.mul(arm, swings));
    const otherSwung = f32x4.sub(depth, f32x4.mul(arm, swings));
    lever = v128.bitselect(arm, lever, f32x4.gt(swung, most));
    otherLever = v128.bitselect(arm, otherLever, f32x4.gt(otherSwung, otherMost));
    most = f32x4.pmax(most, swung);
    otherMost = f32x4.pmax(otherMost, otherSwung);
  }
  draft.depth = f32x4.add(base, f32x4.sub(most, f32x4.mul(lever, swings)));
  draft.lever = lever;
  draft.otherDepth = f32x4.add(base, f32x4.add(otherMost, f32x4.mul(otherLever, swings)));
  draft.otherLever = otherLever;
}

function copyLane(lane: i32, line: Line): void {
  const from = changetype<usize>(draft) + usize(lane) * 4;
  line.x = load<f32>(from, offsetof<LineQuad>('x'));
  line.y = load<f32>(from, offsetof<LineQuad>('y'));
  line.depth = load<f32>(from, offsetof<LineQuad>('depth'));
  line.lever = load<f32>(from, offsetof<LineQuad>('lever'));
  line.otherDepth = load<f32>(from, offsetof<LineQuad>('otherDepth'));
  line.otherLever = load<f32>(from, offsetof<LineQuad>('otherLever'));
}

/** Starts an empty list, for the probe where it is now. */
export function beginLines(bin: Bin, distance: f32, turn: f32): void {
  reach = distance;
  swing = turn;
  lineCount = 0;
  draft.x = f32x4(-1, 1, 0, 0);
  draft.y = f32x4(0, 0, -1, 1);
  const beyond = f32x4(
    f32(bin.minX - probe.x),
    f32(probe.x - bin.maxX),
    f32(bin.minY - probe.y),
    f32(probe.y - bin.maxY),
  );
  findLevers(beyond, probe.hull, probe.hull.pieces[0], 1, 0, 0);
  for (let wall = 0; wall < 4; wall++) copyLane(wall, walls[wall]);
}

/** One of the two pieces. Its lines are its own edges against the corners of the other. */
@unmanaged
export class Side {
  cover: Cover;
  piece: Piece;
  /** Its centre, from the other's. */
  x: f32;
  y: f32;
  /** 1 for the probe, -1 for its neighbour. */
  sign: f32;
}

/** Fills `depths` from `first` on. False if the pieces stay apart anywhere within reach. */
function measure(side: Side, other: Side, first: i32): bool {
  const from = changetype<usize>(other.cover.quads[other.piece.first]);
  const to = changetype<usize>(other.cover.quads[other.piece.end]);
  for (let index = side.piece.first; index < side.piece.end; index++) {
    const quad = side.cover.quads[index];
    const behind = depthsBehind(quad, from, to, f32x4.splat(side.x), f32x4.splat(side.y));
    const depth = lowestLane(behind);
    if (depth < -reach) return false;
    depths[first + index - side.piece.first] = behind;
    const lane =
      changetype<usize>(quad) + usize(ctz(i32x4.bitmask(f32x4.eq(behind, f32x4.splat(depth))))) * 4;
    leastX = select(side.sign * load<f32>(lane, NORMAL_X), leastX, depth < least);
    leastY = select(side.sign * load<f32>(lane, NORMAL_Y), leastY, depth < least);
    least = select(depth, least, depth < least);
  }
  return true;
}

/** One bit for each line of the draft that can become shallower than the shallowest. */
function contenders(behind: v128): i32 {
  const apartX = f32x4.sub(draft.x, f32x4.splat(leastX));
  const apartY = f32x4.sub(draft.y, f32x4.splat(leastY));
  const apart = f32x4.add(f32x4.mul(apartX, apartX), f32x4.mul(apartY, apartY));
  const lag = f32x4.sub(behind, f32x4.splat(least + settling.swingGain * swing * probe.kind.radius));
  return i32x4.bitmask(
    f32x4.le(f32x4.mul(lag, f32x4.abs(lag)), f32x4.mul(f32x4.splat(reach * reach), apart)),
  );
}

function keepLines(side: Side, other: Side, first: i32, ignored: f32): void {
  const piece = side.piece;
  for (let index = 0; index < piece.end - piece.first; index++) {
    const quad = side.cover.quads[piece.first + index];
    const behind = depths[first + index];
    draft.x = f32x4.mul(quad.normalX, f32x4.splat(side.sign));
    draft.y = f32x4.mul(quad.normalY, f32x4.splat(side.sign));
    let kept = contenders(behind) & ((1 << min(4, piece.corners - 4 * index)) - 1);
    if (kept === 0) continue;
    const offset = f32x4.sub(quad.offset, f32x4.splat(ignored));
    if (swing === 0) draft.depth = f32x4.sub(behind, f32x4.splat(ignored));
    else if (side.sign > 0) findLevers(offset, other.cover, other.piece, -1, other.x, other.y);
    else {
      const shift = f32x4.add(
        f32x4.mul(quad.normalX, f32x4.splat(side.x)),
        f32x4.mul(quad.normalY, f32x4.splat(side.y)),
      );
      findLevers(f32x4.add(offset, shift), other.cover, other.piece, 1, 0, 0);
    }
    for (; kept !== 0; kept &= kept - 1) copyLane(ctz(kept), lines[lineCount++]);
  }
}

/** Adds the lines of two pieces, if they can meet, less the depth that is `ignored`. False if the list is full. */
export function addLines(own: Side, other: Side, ignored: f32): bool {
  const ownQuads = own.piece.end - own.piece.first;
  if (lineCount + 4 * (ownQuads + other.piece.end - other.piece.first) > MOST_LINES) return false;
  least = Infinity;
  if (measure(own, other, 0) && measure(other, own, ownQuads)) {
    keepLines(own, other, 0, ignored);
    keepLines(other, own, ownQuads, ignored);
  }
  return true;
}
