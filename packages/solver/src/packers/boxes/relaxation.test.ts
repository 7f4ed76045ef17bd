import { expect, it } from 'vitest';
import { Budget } from '../../run/budget.ts';
import { Random } from '../../run/random.ts';
import { minimize } from '../linear-program.ts';
import { Relaxation } from './relaxation.ts';

it.each([1, 2, 3, 4, 5])('agrees with HiGHS, also after more columns are added, seed %d', async (seed) => {
  const random = new Random(seed);
  const demands = Array.from({ length: 30 }, () => 1 + random.below(3));
  const relaxation = new Relaxation(demands, 1000, Budget.of({}), random);
  relaxation.columns.push(...demands.map((_, row) => ({ cost: 5, rows: [row] })));
  for (let round = 0; round < 3; round++) {
    for (let more = 0; more < 60; more++) {
      const rows = Array.from({ length: 2 + random.below(4) }, () => random.below(demands.length));
      relaxation.columns.push({ cost: random.pick([3, 5]), rows });
    }
    relaxation.solve();
    const { columns } = relaxation;
    const supplies = (row: number) =>
      columns.map(({ rows }, at) => [`x${at}`, rows.filter((one) => one === row).length] as const);
    const optimum = await minimize(
      {
        objective: columns.map(({ cost }, at) => [`x${at}`, cost]),
        constraints: demands.map((bound, row) => ({
          terms: supplies(row).filter(([, count]) => count > 0),
          sense: '>=',
          bound,
        })),
      },
      Budget.of({}),
    );
    expect(relaxation.cost).toBeCloseTo(optimum.objective, 3);
  }
});
