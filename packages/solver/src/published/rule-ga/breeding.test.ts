import { describe, expect, it } from 'vitest';
import { Random } from '../../run/random.ts';
import { childOf } from './breeding.ts';

const children = (elite, mutation) => {
  const random = new Random(1);
  return Array.from({ length: 2000 }, () => childOf(elite, mutation, random));
};
const ones = (choices) => choices.filter((choice) => choice === 1).length;

describe('a child', () => {
  it('has each rule from one of two different parents, by equal chances', () => {
    const brood = children(
      [
        [0, 1, 0, 1],
        [0, 1, 1, 0],
      ],
      0,
    );
    const share = (genes) => brood.filter((child) => child.join('') === genes).length / brood.length;
    expect(['0100', '0101', '0110', '0111'].map(share)).toEqual(new Array(4).fill(expect.closeTo(0.25, 1)));
    expect(brood.every(([first, second]) => first === 0 && second === 1)).toBe(true);
  });

  it('has one rule swapped, as often as the mutation says', () => {
    const counts = children([new Array(9).fill(0)], 0.25).map(ones);
    expect(Math.max(...counts)).toBe(1);
    expect(ones(counts) / counts.length).toBeCloseTo(0.25, 1);
    expect(children([[1, 1, 1]], 1).map(ones)).toEqual(new Array(2000).fill(2));
  });
});
