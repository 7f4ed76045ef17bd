// Letting a trial pose slide and turn into the cheapest place nearby, by a pattern search on its surroundings.

import { lowestLane } from './lanes';
import { turnedDepth, walls } from './lines';
import { liesOnTwin } from './loss';
import { random, randomBetween } from './random';
import { gather, Moves, price } from './surroundings';
import { costAt, part, Trial, turnProbe } from './trial';
import { settling } from './tuning';
import { bins, probe } from './world';

const ALONG = f32x4(1, 0, -1, 0);
const ACROSS = f32x4(0, 1, 0, -1);

const slanting = changetype<Moves>(memory.data(offsetof<Moves>(), 16));
const straight = changetype<Moves>(memory.data(offsetof<Moves>(), 16));
/** The best move so far from the gathered pose, and the limits on it. Turns are in radians. */
let x: f32 = 0;
let y: f32 = 0;
let turn: f32 = 0;
let reach: f32 = 0;
let leastTurn: f32 = 0;
let mostTurn: f32 = 0;

function clamp(values: v128, low: v128, high: v128): v128 {
  return f32x4.pmax(f32x4.pmin(values, high), low);
}

/** Four steps from the best move, at right angles to each other, each with a random turn of up to `spin`. */
function propose(moves: Moves, stepX: f32, stepY: f32, spin: f32): void {
  let turns = f32x4.splat(turn);
  if (leastTurn < mostTurn) {
    const a = spin * f32(randomBetween(-1, 1));
    const b = spin * f32(randomBetween(-1, 1));
    turns = clamp(f32x4.add(turns, f32x4(a, b, -a, -b)), f32x4.splat(leastTurn), f32x4.splat(mostTurn));
  }
  const cos = f32x4.splat(stepX);
  const sin = f32x4.splat(stepY);
  const toX = f32x4.add(f32x4.splat(x), f32x4.sub(f32x4.mul(cos, ALONG), f32x4.mul(sin, ACROSS)));
  const toY = f32x4.add(f32x4.splat(y), f32x4.add(f32x4.mul(sin, ALONG), f32x4.mul(cos, ACROSS)));
  const distance = f32x4.sqrt(f32x4.add(f32x4.mul(toX, toX), f32x4.mul(toY, toY)));
  const scale = f32x4.div(f32x4.splat(reach), f32x4.pmax(f32x4.splat(reach), distance));
  moves.x = clamp(
    f32x4.mul(toX, scale),
    turnedDepth(walls[0], turns),
    f32x4.neg(turnedDepth(walls[1], turns)),
  );
  moves.y = clamp(
    f32x4.mul(toY, scale),
    turnedDepth(walls[2], turns),
    f32x4.neg(turnedDepth(walls[3], turns)),
  );
  moves.turn = turns;
}

function takeMove(cost: f32): void {
  const lanes = i32x4.bitmask(f32x4.eq(slanting.cost, f32x4.splat(cost)));
  const lane =
    lanes !== 0
      ? changetype<usize>(slanting) + usize(ctz(lanes)) * 4
      : changetype<usize>(straight) +
        usize(ctz(i32x4.bitmask(f32x4.eq(straight.cost, f32x4.splat(cost))))) * 4;
  x = load<f32>(lane, offsetof<Moves>('x'));
  y = load<f32>(lane, offsetof<Moves>('y'));
  turn = load<f32>(lane, offsetof<Moves>('turn'));
}

/** Returns the cost of the best move. */
function search(startCost: f32, lastStep: f64, rival: f64): f32 {
  const kind = probe.kind;
  x = y = turn = 0;
  let cost = startCost;
  let step = settling.firstStep * reach;
  for (let round = 0; round < settling.mostRounds && cost > 0 && step > lastStep * kind.thickness; round++) {
    if (round > 0 && cost > rival * (1 + (settling.hope * step) / kind.thickness)) break;
    // The tangent of half an angle gives its sine and cosine without trigonometry.
    const tangent = f32(random());
    const scale = step / (1 + tangent * tangent);
    const spin = (step / kind.radius) * 1.5;
    propose(slanting, (1 - tangent * tangent) * scale, 2 * tangent * scale, spin);
    propose(straight, step / 2, 0, spin / 2);
    price(slanting, straight);
    const least = lowestLane(f32x4.pmin(slanting.cost, straight.cost));
    if (least < 0.999 * cost) {
      takeMove(least);
      cost = least;
      step *= settling.afterSuccess;
    } else step *= settling.afterFailure;
  }
  return cost;
}

/**
 * Improves a trial, unless it cannot beat the cost `rival`. Distances are shares of the part's thickness.
 * True if it went as far as it was allowed to, and might gain by going on.
 */
export function settle(trial: Trial, within: f64, lastStep: f64, rival: f64): bool {
  const kind = probe.kind;
  const bin = i32(trial.bin);
  const orientation = kind.orientations[i32(trial.orientation)];
  turnProbe(i32(trial.orientation), trial.angle);
  probe.x = trial.x;
  probe.y = trial.y;
  reach = f32(within) * kind.thickness;
  const swing = orientation.tilt > 0 ? (settling.swing * reach) / kind.radius : f32(0);
  // Surroundings with too many lines to hold are tried again within a shorter reach.
  if (!gather(part, bins[bin], reach, swing))
    return within > lastStep && settle(trial, within / 4, lastStep, rival);
  leastTurn = max(-swing, f32((orientation.angle - orientation.tilt - trial.angle) * (Math.PI / 180)));
  mostTurn = min(swing, f32((orientation.angle + orientation.tilt - trial.angle) * (Math.PI / 180)));
  let cost = f64(search(f32(trial.cost), lastStep, rival));
  if (cost >= f32(trial.cost) || cost >= rival) return false;

  const turned = trial.angle + turn * (180 / Math.PI);
  turnProbe(
    i32(trial.orientation),
    max(orientation.angle - orientation.tilt, min(orientation.angle + orientation.tilt, turned)),
  );
  probe.x += x;
  probe.y += y;
  // The lines are exact for a shift, but only close for a turn.
  if (swing > 0) cost = costAt(bin, probe.x, probe.y, trial.cost);
  else if (liesOnTwin(probe, part)) return false;
  if (cost >= trial.cost) return false;
  trial.set(bin, i32(trial.orientation), probe.angle, probe.x, probe.y);
  trial.cost = cost;
  return x * x + y * y > 0.9 * reach * reach;
}
