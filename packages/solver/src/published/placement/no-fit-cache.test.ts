import { parseJob } from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../run/budget.ts';
import { Random } from '../../run/random.ts';
import { sheetOf, star } from '../../testing/jobs.ts';
import { Meter } from './meter.ts';
import { NoFitCache } from './no-fit-cache.ts';
import { Placer } from './placer.ts';

const random = new Random(2);
const parts = Array.from({ length: 6 }, (_, at) => ({ id: `${at}`, outline: star(random, 10), quantity: 1 }));
const placer = new Placer(parseJob({ version: 1, parts, stock: [sheetOf(50, 50)] }), Budget.of({}));
const shapes = placer.job.parts.map((part) =>
  placer.shape(part, random.between(0, 360), random.next() < 0.5),
);

describe('a no-fit polygon', () => {
  it('is kept until the cache is full', () => {
    const cache = new NoFitCache(1e-6, new Meter(Budget.of({})), 2000);
    const [a, b] = shapes.map(({ spaced }) => spaced);
    const first = cache.of(a, b);
    expect(cache.of(a, b)).toBe(first);
    for (const fixed of shapes) for (const moving of shapes) cache.of(fixed.spaced, moving.spaced);
    expect(cache.of(a, b)).not.toBe(first);
    expect(cache.of(a, b).edges).toEqual(first.edges);
  });
});
