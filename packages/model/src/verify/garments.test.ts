import { expect, test } from 'vitest';
import { settleFill } from '../fill.ts';
import type { Job } from '../job.ts';
import type { Layout } from '../layout.ts';
import { parseJob } from '../parse/parse.ts';
import { at, faultCodes, jobWith, laidOut, SQUARE } from '../testing/samples.ts';
import { verifyLayout } from './verify.ts';

/** Two garments of two squares each. */
function coats(sameDirection: boolean, quantity = 4, fill = false): Job {
  return jobWith({
    parts: [{ ...SQUARE, quantity, rotations: [0, 180], tilt: 3 }],
    bundles: [{ id: 'coat', quantity: 2, pieces: [{ part: 'square', count: 2 }], sameDirection }],
    fill,
  });
}

/** A square for each garment number, where 0 is no label. */
function row(job: Job, numbers: number[], rotations: number[] = [], bundle = 'coat'): Layout {
  const placements = numbers.map((number, index) =>
    at('square', 20 + 25 * index, 50, {
      rotation: rotations[index] ?? 0,
      ...(number > 0 && { garment: { bundle, number } }),
    }),
  );
  return laidOut(job, placements);
}

test.each<[string, Job, number[], number[]]>([
  ['garments each one way, within the tilt', coats(true), [1, 1, 2, 2], [2, -2, 180, 181]],
  ['mixed directions where they are allowed', coats(false), [1, 1, 2, 2], [0, 180, 0, 0]],
  ['no labels where direction is free', coats(false), [0, 0, 0, 0], []],
  ['a garment cut short with its piece unplaced', coats(true), [1, 1, 2], []],
  ['a spare copy without a label', coats(true, 5), [1, 1, 0, 2, 2], []],
])('passes %s', (_, job, numbers, rotations) => {
  expect(faultCodes(job, row(job, numbers, rotations))).toEqual([]);
});

test.each<[string, Job, number[], number[]]>([
  [
    'Garment 2 of "coat" has pieces that lie in different directions',
    coats(true),
    [1, 1, 2, 2],
    [0, 0, 0, 180],
  ],
  ['Garment 1 of "coat" has 3 of "square", but takes 2', coats(false), [1, 1, 1], []],
  ['Garment 2 of "coat" has 1 of "square", but takes 2', coats(false), [1, 1, 2, 0], []],
  ['Garment 2 of "coat" has no pieces labelled', coats(false), [1, 1, 0, 0], []],
  ['Garment 3 of "coat" does not exist', coats(false), [3], []],
  ['lacks a garment label on 4 of its copies', coats(true), [0, 0, 0, 0], []],
  ['lacks a garment label on 1 of its copies', coats(true), [1, 0], []],
])('says: %s', (message, job, numbers, rotations) => {
  const { faults } = verifyLayout(job, row(job, numbers, rotations));
  expect(faults).toEqual([{ code: 'bundle', message: expect.stringContaining(message) }]);
});

test('a label must name a bundle of the job', () => {
  const job = coats(false);
  expect(faultCodes(job, row(job, [1], [], 'hat'))).toEqual(['bundle']);
});

test('a fill job may add whole garments, and settles to them', () => {
  const job = coats(true, 4, true);
  const layout = row(job, [1, 1, 2, 2, 3, 3]);
  const settled = parseJob(settleFill(job, layout));
  expect(settled.bundles?.[0].quantity).toBe(3);
  expect([faultCodes(job, layout), faultCodes(settled, layout)]).toEqual([[], []]);
  expect(faultCodes(job, row(job, [1, 1, 2, 2, 3]))).toEqual(['bundle']);
});
