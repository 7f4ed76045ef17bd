// The bodies and the bins that hold them. Bins lie side by side along x, too far apart to interact.
// The first `movableCount` bodies are parts to place; the rest are pinned parts and obstacles.
import { Body, Kind, Pose } from './body';
import { Cover } from './cover';
import { enterGrid, leaveGrid } from './grid';
import { Cells, cells, create, Records, records } from './memory';

/** The rectangle that a part's hull must stay in. */
@unmanaged
export class Bin {
  minX: f64;
  minY: f64;
  maxX: f64;
  maxY: f64;
}

export let bodyCount = 0;
export let movableCount = 0;
export let binCount = 0;
/** The parts before this one only slide and turn where they are. */
export let firstLoose = 0;
/** The bodies from this one on move with the end wall. */
export let firstRider = 0;
export let bodies = changetype<Cells<Body>>(0);
export let poses = changetype<Records<Pose>>(0);
export let bins = changetype<Records<Bin>>(0);
/** A spare body that tries out poses for the part being moved. */
export let probe = changetype<Body>(0);
/** How deep an overlap may be in a valid layout. */
export let tolerance: f64 = 0;
/** Work done, in evaluations of a pose. */
let steps: f64 = 0;

/** The error of a depth computed in 32 bits, as a share of the radii involved. */
export const ROUNDING: f64 = 2.5e-7;

let mostPieces = 0;
let mostQuads = 0;
let mostHullQuads = 0;

export function createWorld(movable: i32, fixed: i32, binTotal: i32, allowedDepth: f64): void {
  movableCount = movable;
  bodyCount = movable + fixed;
  binCount = binTotal;
  firstRider = bodyCount;
  firstLoose = 0;
  tolerance = allowedDepth;
  bodies = cells<Body>(bodyCount);
  poses = records<Pose>(bodyCount);
  bins = records<Bin>(binCount);
  mostPieces = mostQuads = mostHullQuads = 0;
}

export function setCore(count: i32): void {
  firstLoose = count;
}

export function setRiders(first: i32): void {
  firstRider = first;
}

export function setBin(index: i32, minX: f64, minY: f64, maxX: f64, maxY: f64): void {
  const bin = bins[index];
  bin.minX = minX;
  bin.minY = minY;
  bin.maxX = maxX;
  bin.maxY = maxY;
}

export function createBody(index: i32, kind: Kind): void {
  // A mirrored form has the same pieces, so the first orientation speaks for all.
  const form = kind.orientations[0].form;
  const pieces = max(form.spaced.pieceCount, form.bare.pieceCount);
  const quads = max(form.spaced.quadCount, form.bare.quadCount);
  const body = create<Body>();
  body.kind = kind;
  body.reserve(
    pieces,
    quads,
    form.hull.quadCount,
    changetype<usize>(form.bare) !== changetype<usize>(form.spaced),
  );
  bodies[index] = body;
  poses[index].bin = -1;
  mostPieces = max(mostPieces, pieces);
  mostQuads = max(mostQuads, quads);
  mostHullQuads = max(mostHullQuads, form.hull.quadCount);
}

/** Call after the last `createBody`. */
export function createProbe(): void {
  probe = create<Body>();
  probe.reserve(mostPieces, mostQuads, mostHullQuads, true);
}

export function place(index: i32, bin: i32, orientation: i32, angle: f64, x: f64, y: f64): void {
  poses[index].set(bin, orientation, angle, x, y);
  if (bin < 0) {
    leaveGrid(index);
    return;
  }
  const body = bodies[index];
  body.turn(body.kind.orientations[orientation].form, angle);
  body.x = x;
  body.y = y;
  const cover = body.spaced;
  enterGrid(index, x + cover.minX, y + cover.minY, x + cover.maxX, y + cover.maxY);
}

export function placeAt(index: i32, pose: Pose): void {
  place(index, i32(pose.bin), i32(pose.orientation), pose.angle, pose.x, pose.y);
}

export function fitsIn(hull: Cover, bin: Bin): bool {
  return (
    f64(hull.maxX) - hull.minX <= bin.maxX - bin.minX + tolerance &&
    f64(hull.maxY) - hull.minY <= bin.maxY - bin.minY + tolerance
  );
}

/** The nearest position to `at` that keeps a hull reaching from `low` to `high` between two walls. */
export function between(at: f64, low: f32, high: f32, from: f64, to: f64): f64 {
  const least = from - low;
  const most = to - high;
  const capped = at > most ? most : at;
  return capped < least ? least : capped;
}

/** Pushes a part back inside its bin. False if it is too large for the bin at its present angle. */
export function confine(index: i32): bool {
  const pose = poses[index];
  const bin = bins[i32(pose.bin)];
  const hull = bodies[index].hull;
  pose.x = between(pose.x, hull.minX, hull.maxX, bin.minX, bin.maxX);
  pose.y = between(pose.y, hull.minY, hull.maxY, bin.minY, bin.maxY);
  placeAt(index, pose);
  return fitsIn(hull, bin);
}

/** The largest x of a placed body's hull. */
export function rightEdge(index: i32): f64 {
  return bodies[index].x + bodies[index].hull.maxX;
}

export function countSteps(count: f64): void {
  steps += count;
}

/** The work done since the last call. */
export function takeSteps(): f64 {
  const taken = steps;
  steps = 0;
  return taken;
}
