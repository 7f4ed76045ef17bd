// The job that the other files work on, written out with plain numbers as a user would.
import assert from 'node:assert/strict';
import type { Job, Part, Placement, Ring, Sheet, Stock } from 'offcut';

export function rectangle(length: number, width: number, x = 0, y = 0): Ring {
  return [
    [x, y],
    [x + length, y],
    [x + length, y + width],
    [x, y + width],
  ];
}

export const circle = (radius: number): Ring => [
  [-radius, 0, 1],
  [radius, 0, 1],
];

export const at = (part: string, x: number, y: number, rotation = 0): Placement => ({
  part,
  x,
  y,
  rotation,
  mirrored: false,
});

export const tile: Part = {
  id: 'tile',
  quantity: 2,
  outline: rectangle(100, 50),
  holes: [],
  rotations: [0, 90],
  tilt: 0,
  mirror: false,
};
export const plate: Stock = { id: 'plate', kind: 'sheet', length: 400, width: 100, quantity: 2, cost: 30 };
export const job: Job = { version: 1, parts: [tile], stock: [plate], spacing: 0, margin: 0 };
export const sheet: Sheet = { stock: 'plate', repeat: 1, placements: [at('tile', 0, 0), at('tile', 100, 0)] };

export const svg = (body: string): Uint8Array =>
  Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="200mm" height="100mm" viewBox="0 0 200 100" fill="none" stroke="black">${body}</svg>`,
  );

/** Equal but for rounding, however deep the numbers lie. */
export function near(actual: unknown, expected: unknown, tolerance = 1e-6): void {
  if (typeof actual === 'number' && typeof expected === 'number')
    assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not ${expected}`);
  else if (actual instanceof Object && expected instanceof Object) {
    if (Array.isArray(expected)) assert.equal(Reflect.get(actual, 'length'), expected.length);
    for (const [key, value] of Object.entries(expected)) near(Reflect.get(actual, key), value, tolerance);
  } else assert.equal(actual, expected);
}

export function between(value: number, least: number, most: number): void {
  assert.ok(least <= value && value <= most, `${value} is not from ${least} to ${most}`);
}
