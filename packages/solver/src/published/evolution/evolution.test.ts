import { describe, expect, it } from 'vitest';
import { Budget } from '../../run/budget.ts';
import { Random } from '../../run/random.ts';
import { evolve } from './evolve.ts';
import { roulette, tournament } from './selection.ts';
import { orderCrossover, swapMutation, uniformCrossover } from './variation.ts';

const shareOf = (event: () => boolean) => Array.from({ length: 4000 }, event).filter(Boolean).length / 4000;

describe('evolve', () => {
  it('keeps the elite, replaces the worst by immigrants, and yields only improvements', () => {
    const created = [5, 7, 3, 9, 8];
    const bred = [4, 6, 2, 2];
    const seen: number[][] = [];
    const breed = (ranked: readonly { cost: number }[]) => {
      seen.push(ranked.map(({ cost }) => cost));
      return { cost: bred[seen.length - 1] };
    };
    const create = (index: number) => ({ cost: created[index] });
    const bests = evolve({ size: 3, elite: 1, immigrants: 1, generations: 3, create, breed }, Budget.of({}));
    expect([...bests].map(({ cost }) => cost)).toEqual([5, 3, 2]);
    expect(seen.map(String)).toEqual(['3,5,7', '3,5,7', '3,4,9', '3,4,9']);
  });

  it('makes one individual even with no budget, and ends when an evaluation gives up', () => {
    const breeding = {
      size: 2,
      elite: 1,
      create: (index: number) => ({ cost: -index }),
      breed: () => undefined,
    };
    expect([...evolve(breeding, Budget.of({ steps: 0 }))]).toHaveLength(1);
    expect([...evolve(breeding, Budget.of({}))]).toHaveLength(2);
  });
});

describe('selection', () => {
  const random = new Random(1);

  it('by roulette follows the weights', () => {
    expect(shareOf(() => roulette([0, 1, 3], (value) => value, random) === 3)).toBeCloseTo(0.75, 1);
    expect(shareOf(() => roulette([0, 1], () => 0, random) === 0)).toBeCloseTo(0.5, 1);
  });

  it('by tournament takes the worse of two only if every entrant is that one', () => {
    expect(shareOf(() => tournament([{ cost: 1 }, { cost: 2 }], 3, random).cost === 2)).toBeCloseTo(1 / 8, 1);
  });
});

describe('variation', () => {
  const rising = [0, 1, 2, 3, 4, 5];
  const falling = [5, 4, 3, 2, 1, 0];

  it('deals the genes of each position to two children', () => {
    const [one, other] = uniformCrossover(rising, falling, new Random(1));
    expect(one.map((gene, index) => gene + other[index])).toEqual([5, 5, 5, 5, 5, 5]);
    expect([rising, falling]).not.toContainEqual(one);
  });

  it("keeps a stretch of the mother and the father's order round it", () => {
    const cuts = [3, 1];
    const random = Object.assign(new Random(1), { below: () => cuts.shift() ?? 0 });
    expect(orderCrossover(rising, falling, random)).toEqual([5, 1, 2, 3, 4, 0]);
  });

  it('swaps exactly two genes', () => {
    for (let seed = 0; seed < 20; seed++) {
      const mutant = swapMutation(rising, new Random(seed));
      expect(mutant.filter((gene, index) => gene !== index)).toHaveLength(2);
      expect(mutant.sort()).toEqual(rising);
    }
  });
});
