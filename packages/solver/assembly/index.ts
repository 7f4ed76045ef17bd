// The collision kernel, compiled to WebAssembly with SIMD. src/kernel/kernel.ts declares these exports.
import { createContacts } from './contacts';
import { createGrid } from './grid';
import { createPass } from './pass';
import { createRelaxation } from './relax';
import { createWeights } from './weights';
import { bodyCount, createProbe } from './world';

export { defineForm, defineKind, defineStance, markObstacle } from './body';
export { findContacts } from './contacts';
export { defineCover } from './cover';
export { setGive } from './loss';
export { allocate, memoryMark, releaseTo } from './memory';
export { force, forceNear, pack } from './move';
export { colliding, collidingCount, pass, surveyAll } from './pass';
export { seedRandom } from './random';
export { energy, relax, strain, wallForce } from './relax';
export { decayWeights } from './weights';
export { confine, createBody, createWorld, place, poses, rightEdge, setBin, takeSteps } from './world';

/** Call once the bodies are created, with the box that the bins span. Nothing is allocated after it. */
export function openWorld(minX: f64, minY: f64, maxX: f64, maxY: f64): void {
  createProbe();
  createGrid(bodyCount, minX, minY, maxX, maxY);
  createWeights();
  createPass();
  createRelaxation();
  createContacts();
}
