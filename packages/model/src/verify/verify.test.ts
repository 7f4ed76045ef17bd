import { describe, expect, test } from 'vitest';
import type { Placement } from '../layout.ts';
import { buildLayout } from '../measure.ts';
import {
  at,
  circle,
  faultCodes,
  faultsOf,
  jobWith,
  laidOut,
  PLATE,
  ROLL,
  rectangle,
  SQUARE,
  sheet,
} from '../testing/samples.ts';
import { verifyLayout } from './verify.ts';

const square = (x: number, y: number, rest?: Partial<Placement>): Placement => at('square', x, y, rest);

test('a fault says what, where and on which sheet', () => {
  const job = jobWith({ parts: [{ ...SQUARE, quantity: 3 }] });
  expect(verifyLayout(job, laidOut(job, [square(0, 0)], [square(0, 0), square(5, 5)]))).toEqual({
    valid: false,
    faults: [
      {
        code: 'overlap',
        sheet: 1,
        message: 'Sheet 2: "square" (placement 1) and "square" (placement 2) overlap at (5, 5).',
      },
    ],
  });
});

test('a heap of parts gives a hundred faults, not one for each pair', () => {
  const job = jobWith({ parts: [{ ...SQUARE, quantity: 5000 }] });
  const heap = Array.from({ length: 5000 }, () => square(0, 0));
  expect(verifyLayout(job, laidOut(job, heap)).faults).toHaveLength(100);
});

test('spacing holds inside holes, and not at the edge', () => {
  const ring = { id: 'ring', quantity: 1, outline: circle(20), holes: [circle(1, 15, 0), circle(10)] };
  const job = jobWith({ parts: [ring, { id: 'disc', quantity: 1, outline: circle(8) }], spacing: 2 });
  const discAt = (x: number): string[] =>
    faultsOf(job, at('ring', 20, 20, { rotation: 90 }), at('disc', x, 20));
  expect([20, 20.01, 23, 49.9, 50].map(discAt)).toEqual([[], ['spacing'], ['overlap'], ['spacing'], []]);
});

test('the margin holds on all four sides of a sheet', () => {
  const job = jobWith({ margin: 3 });
  expect(faultsOf(job, square(3, 3), square(187.00005, 87))).toEqual([]);
  for (const placement of [square(2.9998, 9), square(9, 2.9998), square(187.0002, 9), square(9, 87.0002)]) {
    expect(faultsOf(job, placement)).toEqual(['margin']);
  }
});

test("a marker's length includes the margin", () => {
  const job = jobWith({ stock: [{ ...ROLL, maxLength: 50 }], margin: 1 });
  expect([39, 39.1].map((x) => faultsOf(job, square(x, 1)))).toEqual([[], ['max-length']]);
});

describe('on a hide', () => {
  const zones = [{ quality: 2, outline: rectangle(20, 20, 0, -60) }];
  const stock = [
    { id: 'hide', kind: 'shape', outline: circle(100), holes: [rectangle(2, 2, 30, 30)], zones },
  ];

  test('the margin holds to the edge and to holes', () => {
    const job = jobWith({ stock, margin: 2 });
    expect(faultsOf(job, square(18, 26), square(87.8, -5))).toEqual([]);
    for (const placement of [square(18.1, 26), square(26, 26), square(87.9, -5), square(300, 0)]) {
      expect(faultsOf(job, placement)).toEqual(['margin']);
    }
  });

  test("a flaw may lie in a part's hole", () => {
    const job = jobWith({ stock, margin: 2, parts: [{ ...SQUARE, holes: [rectangle(6, 6, 2, 2)] }] });
    expect([26, 26.1].map((x) => faultsOf(job, square(x, 26)))).toEqual([[], ['margin']]);
  });

  test.each([
    [undefined, ['zone']],
    [3, ['zone']],
    [2, []],
  ])('a part with minQuality %s on a zone of quality 2 gives %j', (minQuality, codes) => {
    const job = jobWith({ stock, margin: 2, parts: [{ ...SQUARE, minQuality }] });
    expect(faultsOf(job, square(5, -55))).toEqual(codes);
    expect(faultsOf(job, square(20, -55))).toEqual([]);
  });
});

test('angles are listed or within the tilt, in any turn', () => {
  const job = jobWith({ parts: [{ ...SQUARE, rotations: [0, 180], tilt: 2 }] });
  const turned = (rotation: number): string[] => faultsOf(job, square(50, 50, { rotation }));
  expect([358, -178, 722].flatMap(turned)).toEqual([]);
  expect([2.01, 90].flatMap(turned)).toEqual(['angle', 'angle']);
});

test('counts include repeats', () => {
  const job = jobWith({ stock: [{ ...PLATE, quantity: 2 }] });
  const repeated = (repeat: number): string[] =>
    faultCodes(job, buildLayout(job, [sheet('plate', [square(0, 0)], repeat)]));
  expect([2, 3, 0, 1.5].map(repeated)).toEqual([[], ['count', 'stock-quantity'], ['repeat'], ['repeat']]);
});

test('unknown ids and numbers that are none are faults', () => {
  const job = jobWith();
  const sheets = [sheet('constructor', []), sheet('plate', [at('__proto__', 0, 0), square(Number.NaN, 0)])];
  expect(faultCodes(job, { ...laidOut(job), sheets })).toEqual(['unknown-stock', 'unknown-part', 'position']);
  const unplaced = [{ part: 'ghost', quantity: 1, reason: '' }];
  expect(faultCodes(job, { ...laidOut(job), unplaced })).toEqual(['unknown-part']);
  expect(faultCodes(job, { ...laidOut(job), utilization: Number.NaN })).toEqual(['utilization']);
});

test('pinned parts stay where they are, on their own sheet', () => {
  const pinned = [{ stock: 'plate', placements: [square(50, 50)] }];
  const job = jobWith({ pinned, stock: [PLATE, { ...PLATE, id: 'other' }] });
  expect(faultsOf(job, square(0, 0), square(50 - 1e-5, 50, { rotation: 360 }))).toEqual([]);
  for (const layout of [
    laidOut(job),
    laidOut(job, [square(50.01, 50)]),
    laidOut(job, [square(50, 50, { rotation: 90 })]),
    laidOut(job, [square(0, 0)], [square(50, 50)]),
    buildLayout(job, [sheet('other', [square(50, 50)])]),
  ]) {
    expect(faultCodes(job, layout)).toEqual(['pin']);
  }
});
