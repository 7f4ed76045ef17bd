// Refining a trial pose by coordinate descent on the shapes themselves. It is slower than settling, but can
// travel any distance, and serves the cost of packing too.

import { random, randomBelow } from './random';
import { costAt, Trial } from './trial';
import { descent } from './tuning';
import { probe } from './world';

function tryStep(trial: Trial, dx: f64, dy: f64, turn: f64): bool {
  const orientation = probe.kind.orientations[i32(trial.orientation)];
  const angle =
    turn === 0
      ? trial.angle
      : max(
          orientation.angle - orientation.tilt,
          min(orientation.angle + orientation.tilt, trial.angle + turn),
        );
  probe.turn(orientation.form, angle);
  const cost = costAt(i32(trial.bin), trial.x + dx, trial.y + dy, trial.cost);
  if (cost >= trial.cost) return false;
  trial.x = probe.x;
  trial.y = probe.y;
  trial.angle = angle;
  trial.cost = cost;
  return true;
}

/**
 * Steps along x, y, the diagonals and the angle, until the steps are small or the trial is unlikely to beat the
 * cost `rival`. Step sizes are shares of the part's thickness.
 */
export function descend(trial: Trial, firstStep: f64, lastStep: f64, rival: f64): void {
  const kind = probe.kind;
  const limit = lastStep * kind.thickness;
  const degreesPerUnit = 180 / Math.PI / kind.radius;
  let stepX = firstStep * kind.thickness;
  let stepY = stepX;
  let stepTurn = kind.orientations[i32(trial.orientation)].tilt > 0 ? stepX : 0;
  let axis = randomBelow(4);
  let sign: f64 = 1;
  for (let round = 0; round < descent.mostRounds && trial.cost > 0; round++) {
    if (stepX < limit && stepY < limit && stepTurn < limit) return;
    if (trial.cost > rival * (1 + (descent.hope * max(stepX, stepY)) / kind.thickness)) return;
    const dx = axis === 1 || axis === 4 ? 0 : stepX;
    const dy = axis === 0 || axis === 4 ? 0 : axis === 3 ? -stepY : stepY;
    const turn = axis === 4 ? stepTurn * degreesPerUnit : 0;
    let better = tryStep(trial, sign * dx, sign * dy, sign * turn);
    if (!better) {
      sign = -sign;
      better = tryStep(trial, sign * dx, sign * dy, sign * turn);
    }
    const scale = better ? descent.afterSuccess : descent.afterFailure;
    if (axis === 0) stepX *= scale;
    else if (axis === 1) stepY *= scale;
    else if (axis === 4) stepTurn *= scale;
    else {
      stepX *= sqrt(scale);
      stepY *= sqrt(scale);
    }
    if (better) continue;
    const axes = stepTurn >= limit ? 5 : 4;
    axis = (axis + 1 + randomBelow(axes - 1)) % axes;
    sign = random() < 0.5 ? 1 : -1;
  }
}
