// Moves all parts at once. With the contacts held linear, the energy
//
//   ½ Σ max(0, depth + clearance)²  +  pressure · (shift of the end wall)  +  ½ damping · |step|²
//
// is convex, and conjugate gradients minimize it at a few nanoseconds a contact per iteration.
import { contactCount, contacts, endWallSlot, groundSlot } from './contacts';
import { Records, records } from './memory';
import { binCount, bins, bodies, countSteps, movableCount, placeAt, poses } from './world';

const DAMPING = 1e-3;

@unmanaged
class Motion {
  x: f64;
  y: f64;
  turn: f64;
}

let step = changetype<Records<Motion>>(0);
let gradient = changetype<Records<Motion>>(0);
let lastGradient = changetype<Records<Motion>>(0);
let direction = changetype<Records<Motion>>(0);

let pressure: f64 = 0;
/** A spring that holds the end wall back, so that it does not outrun the contacts that were listed. */
let wallDamping: f64 = 0;

/** After `relax`: the sum of squared overlaps, the sum of force times true depth, and the force on the end wall. */
export let energy: f64 = 0;
export let strain: f64 = 0;
export let wallForce: f64 = 0;

export function createRelaxation(): void {
  step = records<Motion>(movableCount + 2);
  gradient = records<Motion>(movableCount + 2);
  lastGradient = records<Motion>(movableCount + 2);
  direction = records<Motion>(movableCount + 2);
}

function clear(motions: Records<Motion>): void {
  memory.fill(changetype<usize>(motions), 0, usize(movableCount + 2) * offsetof<Motion>());
}

function dot(a: Records<Motion>, b: Records<Motion>, slots: i32): f64 {
  let sum: f64 = 0;
  for (let slot = 0; slot < slots; slot++)
    sum += a[slot].x * b[slot].x + a[slot].y * b[slot].y + a[slot].turn * b[slot].turn;
  return sum;
}

/** target = scale · target + share · source */
function blend(target: Records<Motion>, scale: f64, source: Records<Motion>, share: f64): void {
  for (let slot = 0; slot < movableCount + 2; slot++) {
    const motion = target[slot];
    motion.x = scale * motion.x + share * source[slot].x;
    motion.y = scale * motion.y + share * source[slot].y;
    motion.turn = scale * motion.turn + share * source[slot].turn;
  }
}

/** Moves the residuals `distance` along the direction, and computes the gradient there. */
function advance(distance: f64): void {
  blend(step, 1, direction, distance);
  const spare = lastGradient;
  lastGradient = gradient;
  gradient = spare;
  blend(gradient, 0, step, DAMPING);
  const wall = gradient[endWallSlot()];
  wall.x = 0;
  for (let row = 0; row < contactCount; row++) {
    const contact = contacts[row];
    const force = contact.residual + distance * contact.rate;
    contact.residual = force;
    if (force <= 0) continue;
    const a = gradient[contact.a];
    const b = gradient[contact.b];
    a.x += force * contact.normalX;
    a.y += force * contact.normalY;
    a.turn += force * contact.leverA;
    b.x -= force * contact.normalX;
    b.y -= force * contact.normalY;
    b.turn += force * contact.leverB;
  }
  gradient[groundSlot()].x = 0;
  gradient[groundSlot()].y = 0;
  wallForce = -wall.x;
  wall.x = pressure > 0 ? wall.x + pressure + wallDamping * step[endWallSlot()].x : 0;
}

/** How far along the direction the energy is least, by Newton's method on its piecewise linear slope. */
function lineSearch(slope: f64): f64 {
  const wallRate = direction[endWallSlot()].x;
  const damping = DAMPING * dot(direction, direction, movableCount) + wallDamping * wallRate * wallRate;
  let curvature = damping;
  let contactSlope: f64 = 0;
  for (let row = 0; row < contactCount; row++) {
    const contact = contacts[row];
    const a = direction[contact.a];
    const b = direction[contact.b];
    const rate =
      contact.normalX * (a.x - b.x) +
      contact.normalY * (a.y - b.y) +
      contact.leverA * a.turn +
      contact.leverB * b.turn;
    contact.rate = rate;
    const active = f64(i32(contact.residual > 0)) * rate;
    curvature += active * rate;
    contactSlope += active * contact.residual;
  }
  let distance = -slope / curvature;
  for (let round = 0; round < 8; round++) {
    let slopeThere = slope - contactSlope + distance * damping;
    curvature = damping;
    for (let row = 0; row < contactCount; row++) {
      const contact = contacts[row];
      const residual = contact.residual + distance * contact.rate;
      const active = f64(i32(residual > 0)) * contact.rate;
      slopeThere += active * residual;
      curvature += active * contact.rate;
    }
    // Past a contact that lets go, the energy is flat and Newton's step would fly off.
    distance = max(distance / 8, min(distance * 2, distance - slopeThere / curvature));
    if (abs(slopeThere) < -0.3 * slope) break;
  }
  return distance;
}

function applyStep(): void {
  for (let part = 0; part < movableCount; part++) {
    const pose = poses[part];
    if (pose.bin < 0) continue;
    const kind = bodies[part].kind;
    const stance = kind.stances[i32(pose.stance)];
    pose.x += step[part].x;
    pose.y += step[part].y;
    const angle = pose.angle + (step[part].turn / kind.radius) * (180 / Math.PI);
    if (stance.play > 0) pose.angle = max(stance.angle - stance.play, min(stance.angle + stance.play, angle));
    placeAt(part, pose);
  }
  bins[binCount - 1].maxX += step[endWallSlot()].x;
}

/**
 * Moves the parts to ease the contacts that were last found. With `push` above zero the end wall moves too,
 * by no more than `travel` inward. Stops early once the gradient falls to `calm`. Returns the end wall's x.
 */
export function relax(push: f64, travel: f64, clearance: f64, calm: f64, iterations: i32): f64 {
  pressure = push;
  wallDamping = push / travel;
  for (let row = 0; row < contactCount; row++) {
    contacts[row].residual = contacts[row].depth + clearance;
    contacts[row].rate = 0;
  }
  clear(step);
  clear(direction);
  advance(0);
  const slots = movableCount + 2;
  let lastSquare: f64 = Infinity;
  let done = 0;
  for (; done < iterations; done++) {
    const square = dot(gradient, gradient, slots);
    if (square <= calm * calm) break;
    blend(direction, max(0, (square - dot(gradient, lastGradient, slots)) / lastSquare), gradient, -1);
    let slope = dot(direction, gradient, slots);
    if (slope >= 0) {
      blend(direction, 0, gradient, -1);
      slope = -square;
    }
    lastSquare = square;
    advance(lineSearch(slope));
  }
  energy = strain = 0;
  for (let row = 0; row < contactCount; row++) {
    const force = max(0, contacts[row].residual);
    energy += force * force;
    strain += force * (force - clearance);
  }
  applyStep();
  countSteps(f64(done * (contactCount + movableCount)) / 40 + movableCount);
  return bins[binCount - 1].maxX;
}
