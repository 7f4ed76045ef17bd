import { boxPolygon } from '@offcut/geometry';
import { expect, test } from 'vitest';
import { mayFit } from './fit.ts';

const outline = boxPolygon({ minX: 0, minY: 0, maxX: 20, maxY: 1000 });
const bar = {
  outline,
  length: 20,
  width: 1000,
  rotations: [0, 90],
  freeRotation: false,
  tilt: 0,
  mirror: false,
};

test.each([
  ['turned', bar, 1000, 500, 0, true],
  ['within a margin', bar, 1000, 500, 1, false],
  ['along the grain', { ...bar, rotations: [0, 180] }, 1000, 500, 0, false],
  ['on a roll', bar, null, 30, 0, true],
  ['from corner to corner', { ...bar, freeRotation: true }, 800, 800, 0, true],
  ['on too small a sheet', { ...bar, freeRotation: true }, 600, 600, 0, false],
])('whether a bar fits %s', (_, part, length, width, margin, fits) => {
  expect(mayFit(part, { length, width }, margin)).toBe(fits);
});
