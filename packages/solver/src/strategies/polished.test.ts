import { expect, it } from 'vitest';
import { Budget } from '../run/budget.ts';
import { Random } from '../run/random.ts';
import { onePart, plate } from '../testing/jobs.ts';
import { polished } from './polished.ts';

const job = onePart({ quantity: 2, outline: plate(10, 10) }, { id: 'roll', kind: 'roll', width: 10 });
const place = (x) => ({ part: 'part', x, y: 0, rotation: 0, mirrored: false });
const secondAt = (x) => [{ stock: 'roll', repeat: 1, placements: [place(0), place(x)] }];

it('passes on and polishes the best valid layout, though an invalid one looked better', async () => {
  const search = polished(
    () => [30, 9, 15].map(secondAt),
    (_, { start }) => [start.sheets],
  );
  const xs = [];
  for await (const [sheet] of search(job, {
    budget: Budget.of({ steps: 9 }),
    random: new Random(1),
    threads: 1,
  }))
    xs.push(sheet.placements[1].x);
  expect(xs).toEqual([30, 9, 15, 15]);
});
