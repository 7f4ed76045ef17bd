// Moves all parts at once. With the contacts held linear, the energy
//
//   ½ Σ max(0, depth + clearance)²  +  pressure · (shift of the end wall)  +  ½ damping · |step|²
//
// is convex, and conjugate gradients minimize it. A body's motion is one vector: x, y, turn and an empty lane.
// Distances are held as multiples of the pressure, so that 32 bits serve at any scale.

import { contactCount, contacts, endWallSlot, groundSlot } from './contacts';
import { sumOfLanes, sumsOfLanes } from './lanes';
import { Cells, cells, memoryMark, releaseTo } from './memory';
import { relaxation } from './tuning';
import { binCount, bins, bodies, countSteps, movableCount, placeAt, poses } from './world';

const ZERO = f32x4(0, 0, 0, 0);

let step = changetype<Cells<v128>>(0);
let gradient = changetype<Cells<v128>>(0);
let lastGradient = changetype<Cells<v128>>(0);
let direction = changetype<Cells<v128>>(0);
/** For four contacts at a time: the depth after the step found so far, and its rate along the direction. */
let residuals = changetype<Cells<v128>>(0);
let rates = changetype<Cells<v128>>(0);
let quadCount = 0;

/** A spring that holds the end wall back, so that it does not outrun the contacts that were listed. */
let wallDamping: f32 = 0;
let wallLoad: f32 = 0;

/** After `relax`: the sum of force times true depth, and the force on the end wall. */
export let strain: f64 = 0;
export let wallForce: f64 = 0;

function dot(a: Cells<v128>, b: Cells<v128>, slots: i32): f32 {
  let sums = ZERO;
  for (let slot = 0; slot < slots; slot++) sums = f32x4.add(sums, f32x4.mul(a[slot], b[slot]));
  return sumOfLanes(sums);
}

/** target = scale · target + share · source */
function blend(target: Cells<v128>, scale: f32, source: Cells<v128>, share: f32, slots: i32): void {
  const scales = f32x4.splat(scale);
  const shares = f32x4.splat(share);
  for (let slot = 0; slot < slots; slot++)
    target[slot] = f32x4.add(f32x4.mul(scales, target[slot]), f32x4.mul(shares, source[slot]));
}

function wallShift(motions: Cells<v128>): f32 {
  return f32x4.extract_lane(motions[endWallSlot()], 0);
}

/** Moves the residuals `distance` along the direction, and computes the gradient there. */
function advance(distance: f32): void {
  blend(step, 1, direction, distance, movableCount + 2);
  blend(residuals, 1, rates, distance, quadCount);
  const sums = lastGradient;
  lastGradient = gradient;
  gradient = sums;
  blend(sums, 0, step, relaxation.damping, movableCount);
  sums[endWallSlot()] = ZERO;
  const forces = changetype<usize>(residuals);
  // Listing the pressed contacts of 32 at a time spares the branches that could not be predicted.
  for (let first = 0; first < quadCount; first += 8) {
    let pressed = 0;
    for (let quad = first; quad < min(quadCount, first + 8); quad++)
      pressed |= i32x4.bitmask(f32x4.gt(residuals[quad], ZERO)) << (4 * (quad - first));
    for (; pressed !== 0; pressed &= pressed - 1) {
      const row = 4 * first + ctz(pressed);
      const contact = contacts[row];
      const force = v128.load32_splat(forces + usize(row) * 4);
      sums[contact.a] = f32x4.add(sums[contact.a], f32x4.mul(force, contact.perA));
      sums[contact.b] = f32x4.add(sums[contact.b], f32x4.mul(force, contact.perB));
    }
  }
  wallLoad = -wallShift(sums);
  sums[groundSlot()] = ZERO;
  sums[endWallSlot()] = f32x4(1 - wallLoad + wallDamping * wallShift(step), 0, 0, 0);
}

function rateOf(row: i32): v128 {
  const contact = contacts[row];
  return f32x4.add(
    f32x4.mul(contact.perA, direction[contact.a]),
    f32x4.mul(contact.perB, direction[contact.b]),
  );
}

/** The contacts' share of the energy's slope and curvature, as `measureAt` found them. */
let contactSlope: f32 = 0;
let contactCurvature: f32 = 0;

function measureAt(distance: f32): void {
  const distances = f32x4.splat(distance);
  let slopes = ZERO;
  let curvatures = ZERO;
  for (let quad = 0; quad < quadCount; quad++) {
    const residual = f32x4.add(residuals[quad], f32x4.mul(distances, rates[quad]));
    const active = v128.and(rates[quad], f32x4.gt(residual, ZERO));
    slopes = f32x4.add(slopes, f32x4.mul(active, residual));
    curvatures = f32x4.add(curvatures, f32x4.mul(active, active));
  }
  contactSlope = sumOfLanes(slopes);
  contactCurvature = sumOfLanes(curvatures);
}

/** How far along the direction the energy is least, by Newton's method on its piecewise linear slope. */
function lineSearch(slope: f32): f32 {
  for (let quad = 0, row = 0; quad < quadCount; quad++, row += 4)
    rates[quad] = sumsOfLanes(rateOf(row), rateOf(row + 1), rateOf(row + 2), rateOf(row + 3));
  const wallRate = wallShift(direction);
  const damping =
    relaxation.damping * dot(direction, direction, movableCount) + wallDamping * wallRate * wallRate;
  measureAt(0);
  const otherSlope = slope - contactSlope;
  let distance = -slope / (damping + contactCurvature);
  for (let round = 0; round < 8; round++) {
    measureAt(distance);
    const slopeThere = otherSlope + distance * damping + contactSlope;
    // Past a contact that lets go, the energy is flat and Newton's step would fly off.
    distance = max(distance / 8, min(distance * 2, distance - slopeThere / (damping + contactCurvature)));
    if (abs(slopeThere) < -0.3 * slope) break;
  }
  return distance;
}

function applyStep(scale: f64): void {
  for (let part = 0; part < movableCount; part++) {
    const pose = poses[part];
    if (pose.bin < 0) continue;
    const kind = bodies[part].kind;
    const orientation = kind.orientations[i32(pose.orientation)];
    pose.x += scale * f32x4.extract_lane(step[part], 0);
    pose.y += scale * f32x4.extract_lane(step[part], 1);
    const angle = pose.angle + ((scale * f32x4.extract_lane(step[part], 2)) / kind.radius) * (180 / Math.PI);
    if (orientation.tilt > 0)
      pose.angle = max(
        orientation.angle - orientation.tilt,
        min(orientation.angle + orientation.tilt, angle),
      );
    placeAt(part, pose);
  }
  bins[binCount - 1].maxX += scale * wallShift(step);
}

/** Returns the number of iterations made. */
function minimize(calm: f32, iterations: i32): i32 {
  const slots = movableCount + 2;
  let lastSquare: f32 = Infinity;
  advance(0);
  for (let done = 0; done < iterations; done++) {
    const square = dot(gradient, gradient, slots);
    if (square <= calm * calm) return done;
    blend(
      direction,
      max<f32>(0, (square - dot(gradient, lastGradient, slots)) / lastSquare),
      gradient,
      -1,
      slots,
    );
    let slope = dot(direction, gradient, slots);
    if (slope >= 0) {
      blend(direction, 0, gradient, -1, slots);
      slope = -square;
    }
    lastSquare = square;
    advance(lineSearch(slope));
  }
  return iterations;
}

/**
 * Moves the parts to ease the contacts that were last found, and the end wall by no more than `travel` inward.
 * Stops early once the gradient falls to the share `calm` of the pressure. Returns the end wall's x.
 */
export function relax(pressure: f64, travel: f64, clearance: f64, calm: f32, iterations: i32): f64 {
  const mark = memoryMark();
  quadCount = (contactCount + 3) >> 2;
  step = cells<v128>(movableCount + 2);
  gradient = cells<v128>(movableCount + 2);
  lastGradient = cells<v128>(movableCount + 2);
  direction = cells<v128>(movableCount + 2);
  residuals = cells<v128>(quadCount);
  rates = cells<v128>(quadCount);
  const forces = changetype<Cells<f32>>(residuals);
  for (let row = 0; row < contactCount; row++)
    forces[row] = f32((contacts[row].depth + clearance) / pressure);
  // The rows that fill up the last four hold old contacts, which must never press.
  for (let row = contactCount; row < 4 * quadCount; row++) forces[row] = -1e20;
  wallDamping = f32(pressure / travel);
  const done = minimize(calm, iterations);
  strain = 0;
  for (let row = 0; row < contactCount; row++) {
    const force = pressure * max(0, forces[row]);
    strain += force * (force - clearance);
  }
  wallForce = pressure * wallLoad;
  applyStep(pressure);
  releaseTo(mark);
  countSteps(f64(done * (contactCount + movableCount)) / 120 + movableCount);
  return bins[binCount - 1].maxX;
}
