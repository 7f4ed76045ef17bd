// The collision kernel, compiled to WebAssembly with SIMD. src/engine/kernel/kernel.ts declares these exports.
import { createContacts } from './contacts';
import { createGrid } from './grid';
import { createOccupancy } from './occupancy';
import { createPass } from './pass';
import { createWeights } from './weights';
import { bodyCount, createProbe } from './world';

export { defineForm, defineKind, defineOrientation, markObstacle, SPOTS } from './body';
export { findContacts } from './contacts';
export { defineCover } from './cover';
export { force, forceNear, pack } from './insert';
export { ignoreOverlap } from './loss';
export { allocate, memoryMark, releaseTo } from './memory';
export { placeInGap, placeNear } from './move';
export { paintAll, paintPart } from './occupancy';
export { colliding, collidingCount, pass, surveyAll } from './pass';
export { seedRandom } from './random';
export { relax, strain, wallForce } from './relax';
export { decayWeights } from './weights';
export {
  confine,
  createBody,
  createWorld,
  place,
  poses,
  rightEdge,
  setBin,
  setCore,
  setRiders,
  takeSteps,
} from './world';

/** Call once the bodies are created, with the box that the bins span. What is allocated after it is scratch. */
export function openWorld(minX: f64, minY: f64, maxX: f64, maxY: f64, spacing: f64): void {
  createProbe();
  createGrid(bodyCount, minX, minY, maxX, maxY);
  createWeights();
  createPass();
  createOccupancy(minX, minY, maxX, maxY, spacing);
  createContacts();
}
