import { expect, test } from 'vitest';
import type { Job } from '../job.ts';
import { jobWith, rectangle } from '../testing/samples.ts';

const BACK = { id: 'back', outline: rectangle(9, 9), rotations: [0, 180] };
const SLEEVE = {
  id: 'sleeve',
  outline: [
    [0, 0],
    [8, 1, 0.5],
    [2, 5],
  ],
  source: {
    paths: [{ role: 'mark', closed: false, curves: [{ kind: 'point', at: [3, 2] }] }],
    texts: [{ text: 'L', at: [3, 2], height: 1, rotation: 30 }],
  },
};
const PIECES = [{ part: 'back' }, { part: 'sleeve', count: 2, paired: true }];

function shirts(parts: object[], changes: object = {}): Job {
  return jobWith({ parts, bundles: [{ id: 'shirt', quantity: 3, pieces: PIECES, ...changes }] });
}

test('bundles supply quantities, and a paired piece adds a part', () => {
  const { parts, bundles } = shirts([{ ...BACK, quantity: 5 }, SLEEVE]);
  expect(parts.map(({ id, quantity }) => `${quantity} ${id}`)).toEqual([
    '5 back',
    '6 sleeve',
    '6 sleeve (mirrored)',
  ]);
  expect(bundles?.[0].pieces).toStrictEqual([
    { part: 'back', count: 1 },
    { part: 'sleeve', count: 2 },
    { part: 'sleeve (mirrored)', count: 2 },
  ]);
});

test('the added part is flipped about the grain, with its source', () => {
  const { outline, source } = shirts([BACK, SLEEVE]).parts[2];
  expect(outline).toEqual([
    [0, 0],
    [8, -1, -0.5],
    [2, -5],
  ]);
  expect(source?.paths[0].curves).toEqual([{ kind: 'point', at: [3, -2] }]);
  expect(source?.texts).toEqual([{ text: 'L', at: [3, -2], height: 1, rotation: 150, mirrored: true }]);
});

test.each([
  [[{ ...BACK, quantity: 2 }, SLEEVE], {}, 'parts[0].quantity is 2, but bundles take 3'],
  [[BACK], {}, 'bundles[0].pieces[1].part is "sleeve", which is not in "parts"'],
  [[BACK, SLEEVE, { ...BACK, id: 'sleeve (mirrored)' }], {}, 'the job has that id already'],
  [[BACK, SLEEVE], { quantity: 500_000 }, 'come to 2,500,000 copies'],
  [[BACK, { ...SLEEVE, rotations: [90] }], { sameDirection: true }, 'no angle is in the rotations of all'],
])('explains mistake %#', (parts, changes, message) => {
  expect(() => shirts(parts, changes)).toThrow(message);
});
