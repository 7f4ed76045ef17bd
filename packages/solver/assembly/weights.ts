// Guided local search: a pair of bodies that keeps colliding grows heavier, until moving apart is worth it.
// Up to a thousand bodies each pair has a cell of its own. Beyond that far-apart pairs share cells, which only
// blurs the guidance, so that memory does not grow with the square of the job.
import { Cells, cells } from './memory';
import { bodyCount } from './world';

const MOST_CELLS = 1 << 20;
const HEAVIEST: f32 = 1e12;

/** Each pair's weight less one. */
let extra = changetype<Cells<f32>>(0);
let cellMask = 0;
/** The cells of `extra` that are not zero. */
let raised = changetype<Cells<i32>>(0);
let raisedCount = 0;
/** Whose weights each body has. */
let owners = changetype<Cells<i32>>(0);

export function createWeights(): void {
  let count = 1;
  while (count < MOST_CELLS && f64(count) < f64(bodyCount) * bodyCount) count *= 2;
  cellMask = count - 1;
  extra = cells<f32>(count);
  raised = cells<i32>(count);
  raisedCount = 0;
  owners = cells<i32>(bodyCount);
  for (let body = 0; body < bodyCount; body++) owners[body] = body;
}

export function exchangeWeights(a: i32, b: i32): void {
  const owner = owners[a];
  owners[a] = owners[b];
  owners[b] = owner;
}

function cellOf(one: i32, other: i32): i32 {
  const a = owners[one];
  const b = owners[other];
  return (min(a, b) * (bodyCount | 1) + max(a, b)) & cellMask;
}

export function weightOf(a: i32, b: i32): f32 {
  return extra[cellOf(a, b)] + 1;
}

/** `factor` is above one. */
export function raiseWeight(a: i32, b: i32, factor: f32): void {
  const cell = cellOf(a, b);
  if (extra[cell] === 0) raised[raisedCount++] = cell;
  extra[cell] = min(HEAVIEST, (extra[cell] + 1) * factor) - 1;
}

/** Multiplies every weight by `factor`, down to one. */
export function decayWeights(factor: f32): void {
  for (let at = raisedCount - 1; at >= 0; at--) {
    const cell = raised[at];
    extra[cell] = max<f32>(0, (extra[cell] + 1) * factor - 1);
    if (extra[cell] === 0) raised[at] = raised[--raisedCount];
  }
}
