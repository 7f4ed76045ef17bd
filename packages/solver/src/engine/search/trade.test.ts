import { parseJob } from '@offcut/model';
import { expect, it } from 'vitest';
import { Random } from '../../run/random.ts';
import { plate } from '../../testing/jobs.ts';
import { contextOf } from '../kernel/testing/context.ts';
import { trade } from './trade.ts';

it('gives up a trade that looks easiest by area but keeps failing', () => {
  const sheet = (id: string, length: number, width: number, cost: number) => ({
    id,
    kind: 'sheet',
    length,
    width,
    cost,
  });
  const job = parseJob({
    version: 1,
    parts: [{ id: 'tile', quantity: 2, outline: plate(10, 10), rotations: [0] }],
    // Only one tile fits the square, though two would fill just 55% of it, and 64% of the strip.
    stock: [sheet('large', 30, 30, 10), sheet('square', 19, 19, 9), sheet('strip', 21, 15, 9)],
  });
  const context = contextOf(job, new Random(1));
  const placements = [0, 10].map((x) => ({ part: 'tile', x, y: 0, rotation: 0, mirrored: false }));
  const failures = new Map<string, number>();
  const attempts = Array.from({ length: 5 }, () => {
    const task = trade(context, [{ stock: 'large', repeat: 1, placements }], failures);
    for (;;) {
      const { done, value } = task.next();
      if (done) return value;
    }
  });
  expect(attempts[0]).toBeUndefined();
  expect(attempts.find(Boolean)).toMatchObject([{ stock: 'strip' }]);
});
