import { parseJob } from '@offcut/model';
import { expect, it } from 'vitest';
import { MOST_EXTRAS } from '../problem/plan.ts';
import { plate } from '../testing/jobs.ts';
import { shortfall } from './demand.ts';

it.each([[['a']], [['a', 'b']]])(
  'asks for the most extras of %j in a few rounds, and then for none',
  (ids) => {
    const job = parseJob({
      parts: ids.map((id) => ({ id, quantity: 1, outline: plate(1, 1) })),
      stock: [{ id: 'sheet', kind: 'sheet', length: 3000, width: 1500, quantity: 1 }],
      fill: true,
    });
    const plan = [];
    for (let round = 0; round < 3; round++) {
      for (const { part, count } of shortfall(job, plan))
        plan.push({ stock: 'sheet', repeat: count, placements: [{ part, x: 0, y: 0 }] });
    }
    expect(shortfall(job, plan)).toEqual([]);
    expect(plan.reduce((sum, { repeat }) => sum + repeat, 0)).toBe(ids.length + MOST_EXTRAS);
  },
);
