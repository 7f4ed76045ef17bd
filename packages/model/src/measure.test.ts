import { poseRing, type Ring, ringBounds } from '@offcut/geometry';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildLayout, measureLayout, trimmedUtilization } from './measure.ts';
import { netArea } from './net-area.ts';
import { SEEDED, stars, turns } from './testing/arbitraries.ts';
import { at, circle, jobWith, laidOut, PLATE, ROLL, rectangle, SQUARE, sheet } from './testing/samples.ts';
import { usedLength } from './used-length.ts';

test('the used length reaches to the true arcs, plus the margin', () => {
  const keyhole: Ring = [
    [0, -1, 4],
    [0, 1],
    [-9, 0],
  ];
  fc.assert(
    fc.property(fc.oneof(stars, fc.constantFrom(circle(3), keyhole)), turns, (outline, turn) => {
      const job = jobWith({ parts: [{ ...SQUARE, outline }], margin: 2 });
      const placement = at('square', 20, 30, turn);
      const expected = ringBounds(poseRing(outline, placement)).maxX + 2;
      expect(usedLength(job, sheet('plate', [placement]))).toBeCloseTo(expected, 7);
    }),
    SEEDED,
  );
});

test('sheets count whole, and in `material` the emptiest by its used length', () => {
  const job = jobWith({ parts: [{ ...SQUARE, quantity: 5 }], stock: [{ ...PLATE, cost: 7 }] });
  const layout = buildLayout(job, [
    sheet('plate', [at('square', 90, 0)], 3),
    sheet('plate', [at('square', 40, 0)]),
  ]);
  expect(measureLayout(job, layout)).toEqual({
    utilization: 0.005,
    length: 0,
    sheets: 4,
    material: 3.25,
    patterns: 2,
    cost: 28,
    placed: 4,
    unplaced: 1,
    partArea: 400,
    stockArea: 80_000,
  });
});

test('a roll counts up to the last part plus the margin', () => {
  const job = jobWith({ stock: [ROLL], margin: 5 });
  const layout = laidOut(job, [at('square', 5, 5), at('square', 5, 50)]);
  expect(measureLayout(job, layout)).toMatchObject({ length: 20, utilization: 0.1, cost: 0 });
  expect(laidOut(job).utilization).toBe(0);
});

test('what is left out is listed with its reason, and fillers as optional', () => {
  const job = jobWith({ parts: [SQUARE, { ...SQUARE, id: 'shim', filler: true }] });
  expect(buildLayout(job, [sheet('plate', [at('square', 0, 0)])], ({ id }) => `no ${id}`).unplaced).toEqual([
    { part: 'square', quantity: 1, reason: 'no square' },
    { part: 'shim', quantity: 2, reason: expect.stringContaining('optional') },
  ]);
});

test.each([
  ['apart', [circle(1, 3, 3), rectangle(2, 2, 6, 6)], 96 - Math.PI],
  ['overlapping', [rectangle(4, 4, 1, 1), rectangle(4, 4, 3, 3)], 72],
  ['one in the other', [rectangle(6, 6, 1, 1), circle(1, 4, 4)], 64],
  ['the same twice', [circle(2, 5, 5), circle(2, 5, 5)], 100 - 4 * Math.PI],
  ['over the edge', [circle(2, 10, 5)], 100 - 2 * Math.PI],
])('holes that are %s are taken away once', (_, holes, area) => {
  expect(netArea({ outline: rectangle(10, 10), holes }) / area).toBeCloseTo(1, 5);
});

test('trimmed utilization leaves out fillers and the end of the last sheet', () => {
  const tile = { ...SQUARE, quantity: 2, outline: rectangle(10, 10) };
  const job = jobWith({
    parts: [tile, { ...tile, id: 'spare', filler: true }],
    stock: [{ ...PLATE, length: 100, width: 20 }],
  });
  const sheets = [
    sheet('plate', [at('square', 0, 0)]),
    sheet('plate', [at('square', 15, 0), at('spare', 0, 10)]),
  ];
  expect(trimmedUtilization(job, { sheets })).toBeCloseTo(200 / (100 * 20 + 25 * 20), 12);
  expect(trimmedUtilization(job, { sheets: [] })).toBe(0);
});
