// The WebAssembly kernel, built from the package's assembly folder, where each of these functions is described.
import { readFileSync } from 'node:fs';
import { byPath, type Tuning } from '../tuning.ts';

/** A place in the kernel's memory. */
export type Address = number;

interface Variable {
  readonly value: number;
}

export interface Kernel {
  readonly memory: { readonly buffer: ArrayBuffer };
  allocate(bytes: number): Address;
  memoryMark(): Address;
  releaseTo(mark: Address): void;
  seedRandom(seed: number): void;
  takeSteps(): number;

  defineCover(input: Address, pieceCount: number): Address;
  readonly SPOTS: Variable;
  defineForm(spaced: Address, bare: Address, hull: Address, spots: Address): Address;
  defineKind(
    orientations: number,
    size: number,
    thickness: number,
    radius: number,
    needsQuality: number,
  ): Address;
  defineOrientation(kind: Address, index: number, form: Address, angle: number, tilt: number): void;
  markObstacle(kind: Address, quality: number): void;

  createWorld(movable: number, fixed: number, bins: number, tolerance: number): void;
  createBody(index: number, kind: Address): void;
  setBin(index: number, minX: number, minY: number, maxX: number, maxY: number): void;
  setCore(count: number): void;
  setRiders(first: number): void;
  openWorld(minX: number, minY: number, maxX: number, maxY: number, spacing: number): void;
  readonly poses: Variable;
  place(index: number, bin: number, orientation: number, angle: number, x: number, y: number): void;
  confine(index: number): number;
  rightEdge(index: number): number;

  pack(part: number, bin: number, samples: number, front: number): number;
  forceNear(part: number, bin: number, x: number, y: number, reach: number): number;
  force(part: number, firstBin: number, lastBin: number, samples: number): number;
  paintAll(): void;
  paintPart(part: number, sign: number): void;
  placeInGap(part: number, looks: number): number;
  placeNear(part: number, bin: number, x: number, y: number): number;

  ignoreOverlap(share: number): void;
  surveyAll(): number;
  pass(weightGrowth: number): number;
  decayWeights(factor: number): void;
  readonly colliding: Variable;
  readonly collidingCount: Variable;

  findContacts(reach: number): number;
  relax(pressure: number, travel: number, clearance: number, calm: number, iterations: number): number;
  readonly strain: Variable;
  readonly wallForce: Variable;
}

// Node's own types leave WebAssembly to the browser's library.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Kernel };
};

let compiled: object | undefined;

/** A kernel with a memory of its own. It holds one world at a time. */
export function createKernel(tuning: Tuning): Kernel {
  compiled ??= new WebAssembly.Module(readFileSync(new URL('../../../dist/kernel.wasm', import.meta.url)));
  return new WebAssembly.Instance(compiled, { tuning: byPath(tuning.kernel) }).exports;
}
