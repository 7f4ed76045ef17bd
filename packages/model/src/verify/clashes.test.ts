import fc from 'fast-check';
import { expect, test } from 'vitest';
import { at, circle, faultsOf, jobWith, rectangle, SQUARE, sheet } from '../testing/samples.ts';
import { clashFinder } from './clashes.ts';

const FRAME = { id: 'frame', quantity: 1, outline: rectangle(60, 60), holes: [circle(25, 30, 30)] };
const job = jobWith({ parts: [FRAME, { ...SQUARE, rotations: 'free' }], spacing: 2, margin: 3 });
const frame = at('frame', 20, 20);
const clashesOf = clashFinder(job, sheet('plate', [frame]));

test('names what is in the way', () => {
  expect(clashesOf(at('square', 75, 20))).toMatchObject([{ code: 'overlap', other: 0 }]);
  expect(clashesOf(at('square', 81, 20))).toMatchObject([{ code: 'spacing', other: 0 }]);
  expect(clashesOf(at('square', 1, 20))).toEqual([{ code: 'margin' }]);
  expect(clashesOf(at('square', 45, 45))).toEqual([]);
  expect(clashesOf(frame)).toEqual([]);
});

test('agrees with the verifier wherever a part is put', () => {
  const place = fc.integer({ min: 0, max: 100 });
  fc.assert(
    fc.property(place, place, fc.integer({ min: 0, max: 359 }), (x, y, rotation) => {
      const square = at('square', x, y, { rotation });
      expect(clashesOf(square).map(({ code }) => code)).toEqual(faultsOf(job, frame, square));
    }),
    { seed: 1, numRuns: 300 },
  );
});
