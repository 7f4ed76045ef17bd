import { expect, it } from 'vitest';
import { compareSummaries } from './ranking.ts';

const PLAIN = { missing: [0, 0], cost: 100, lastLength: 50 };

it('lets a weightier aim outweigh all that follow it', () => {
  const bestFirst = [
    { ...PLAIN, fillerArea: 1, patterns: 9 },
    { ...PLAIN, patterns: 1 },
    { ...PLAIN, patterns: 2 },
    { ...PLAIN, lastLength: 51, fillerArea: 9 },
    { ...PLAIN, cost: 101, lastLength: 1 },
    { ...PLAIN, missing: [0, 9], cost: 1 },
    { ...PLAIN, missing: [1, 0], cost: 1 },
  ];
  expect(bestFirst.toReversed().sort((a, b) => compareSummaries(a, b))).toEqual(bestFirst);
});

it('counts any gain beyond rounding, unless it is given a tolerance', () => {
  const shorter = { ...PLAIN, lastLength: 49.9999 };
  expect(compareSummaries(shorter, PLAIN)).toBe(-1);
  expect(compareSummaries(shorter, PLAIN, { length: 0.001 })).toBe(0);
  expect(compareSummaries({ ...PLAIN, cost: 100 - 1e-12 }, PLAIN)).toBe(0);
});
