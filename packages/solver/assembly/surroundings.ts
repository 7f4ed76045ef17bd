// What the probe would cost near one pose: the same loss as in loss.ts, from the lines of no-fit polygons.
// Gathering them takes as long as a few evaluations of the shapes, and then eight poses cost less than one.
import { Body } from './body';
import { MAX_X, MAX_Y, MIN_X, MIN_Y } from './cover';
import { nearby } from './grid';
import { addLines, beginLines, Line, lineCount, lines, MOST_LINES, Side, swing, turnedDepth } from './lines';
import { findAround, floorOf, ignoredDepth } from './loss';
import { Records } from './memory';
import { boxesHit } from './overlap';
import { weightOf } from './weights';
import { Bin, bodies, countSteps, probe } from './world';

/** Each neighbour has a run of pairs, and each pair a run of lines. A run starts where the one before ends. */
@unmanaged
class Neighbour {
  pairsEnd: i32;
  scale: f32;
  floor: f32;
}

@unmanaged
class PiecePair {
  linesEnd: i32;
  size: f32;
}

const neighbours = changetype<Records<Neighbour>>(memory.data(MOST_LINES * offsetof<Neighbour>(), 16));
const pairs = changetype<Records<PiecePair>>(memory.data(MOST_LINES * offsetof<PiecePair>(), 16));
let neighbourCount = 0;
let pairCount = 0;
const own = changetype<Side>(memory.data(offsetof<Side>(), 16));
const far = changetype<Side>(memory.data(offsetof<Side>(), 16));

function addPairs(other: Body, reach: f32): bool {
  own.cover = probe.facing(other);
  own.x = f32(probe.x - other.x);
  own.y = f32(probe.y - other.y);
  own.sign = 1;
  far.cover = other.spaced;
  far.x = -own.x;
  far.y = -own.y;
  far.sign = -1;
  const ignored = ignoredDepth(probe.kind, other.kind);
  for (let index = 0; index < own.cover.pieceCount; index++) {
    const box = own.cover.boxOf(index);
    const minX = f32x4.splat(load<f32>(box, MIN_X) + own.x - reach);
    const minY = f32x4.splat(load<f32>(box, MIN_Y) + own.y - reach);
    const maxX = f32x4.splat(load<f32>(box, MAX_X) + own.x + reach);
    const maxY = f32x4.splat(load<f32>(box, MAX_Y) + own.y + reach);
    own.piece = own.cover.pieces[index];
    for (let group = 0; group < far.cover.pieceCount; group += 4) {
      let hits = boxesHit(far.cover.boxes[group >> 2], minX, minY, maxX, maxY);
      for (; hits !== 0; hits &= hits - 1) {
        far.piece = far.cover.pieces[group + ctz(hits)];
        const before = lineCount;
        if (!addLines(own, far, ignored)) return false;
        if (lineCount === before) continue;
        const pair = pairs[pairCount++];
        pair.linesEnd = lineCount;
        pair.size = select(own.piece.size, far.piece.size, own.piece.size < far.piece.size);
      }
    }
  }
  return true;
}

/**
 * Gathers what the probe, standing in for `part`, meets within a distance of its pose and a turn in radians.
 * False if that is too much to hold.
 */
export function gather(part: i32, bin: Bin, reach: f32, turn: f32): bool {
  beginLines(bin, reach, turn);
  pairCount = neighbourCount = 0;
  for (let at = findAround(probe, reach) - 1; at >= 0; at--) {
    const index = nearby[at];
    const other = bodies[index];
    if (index === part || !probe.isStoppedBy(other)) continue;
    const before = pairCount;
    if (!addPairs(other, reach)) return false;
    if (pairCount === before) continue;
    const neighbour = neighbours[neighbourCount++];
    neighbour.pairsEnd = pairCount;
    neighbour.scale = weightOf(part, index) * sqrt(probe.kind.lossScale * other.kind.lossScale);
    neighbour.floor = floorOf(probe.kind, other.kind);
  }
  countSteps(2 + 0.05 * lineCount);
  return true;
}

/** Four moves from the gathered pose, and their costs. Turns are in radians. */
@unmanaged
export class Moves {
  x: v128;
  y: v128;
  turn: v128;
  cost: v128;
}

function shiftedBy(line: Line, x: v128, y: v128): v128 {
  const at = changetype<usize>(line);
  return f32x4.add(
    f32x4.mul(v128.load32_splat(at, offsetof<Line>('x')), x),
    f32x4.mul(v128.load32_splat(at, offsetof<Line>('y')), y),
  );
}

function addLoss(moves: Moves, shared: v128, neighbour: Neighbour): void {
  const root = f32x4.sqrt(f32x4.add(shared, f32x4.splat(neighbour.floor)));
  const loss = f32x4.mul(root, f32x4.splat(neighbour.scale));
  moves.cost = f32x4.add(moves.cost, v128.and(loss, f32x4.gt(shared, f32x4.splat(0))));
}

/** Sets the costs of two sets of moves, in one walk through the lines. */
export function price(a: Moves, b: Moves): void {
  const zero = f32x4.splat(0);
  const aX = a.x;
  const aY = a.y;
  const bX = b.x;
  const bY = b.y;
  const turns = swing > 0;
  a.cost = b.cost = zero;
  for (let at = 0, index = 0, next = 0; at < neighbourCount; at++) {
    const neighbour = neighbours[at];
    let sharedA = zero;
    let sharedB = zero;
    do {
      const pair = pairs[index];
      const end = pair.linesEnd;
      let depthA = f32x4.splat(Infinity);
      let depthB = depthA;
      do {
        const line = lines[next];
        let baseA = v128.load32_splat(changetype<usize>(line), offsetof<Line>('depth'));
        let baseB = baseA;
        if (turns) {
          baseA = turnedDepth(line, a.turn);
          baseB = turnedDepth(line, b.turn);
        }
        depthA = f32x4.pmin(depthA, f32x4.add(baseA, shiftedBy(line, aX, aY)));
        depthB = f32x4.pmin(depthB, f32x4.add(baseB, shiftedBy(line, bX, bY)));
      } while (++next < end);
      const size = f32x4.splat(pair.size);
      sharedA = f32x4.add(sharedA, f32x4.mul(size, f32x4.pmax(depthA, zero)));
      sharedB = f32x4.add(sharedB, f32x4.mul(size, f32x4.pmax(depthB, zero)));
    } while (++index < neighbour.pairsEnd);
    addLoss(a, sharedA, neighbour);
    addLoss(b, sharedB, neighbour);
  }
  countSteps(0.2 + 0.01 * lineCount);
}
