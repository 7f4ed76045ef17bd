import { parseJob } from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../run/budget.ts';
import { Random } from '../../run/random.ts';
import { faultsOf, onePart, plate, sheetOf, star } from '../../testing/jobs.ts';
import { bottomLeft, Placer } from './index.ts';
import { Pace } from './pace.ts';
import { sheetsOf } from './top-up.ts';

describe('the pace', () => {
  it('finishes a layout in three fifths of the steps that it would take, by giving up old gaps', () => {
    const random = new Random(1);
    const parts = Array.from({ length: 100 }, (_, at) => ({
      id: `${at}`,
      outline: star(random, 10),
      quantity: 1,
      rotations: [0],
    }));
    const job = parseJob({
      version: 1,
      parts,
      stock: [{ id: 'roll', kind: 'roll', width: 30 }],
      spacing: 0.1,
    });
    const attempt = (steps, paced) => {
      const placer = new Placer(job, Budget.of({ steps }));
      const draft = placer.draft();
      return {
        draft,
        whole: draft.placeAll(placer.copies, bottomLeft, { paced }),
        steps: placer.budget.stepsSpent,
      };
    };
    const hurried = attempt(0.6 * attempt(Infinity, false).steps, true);
    expect(hurried.whole).toBe(true);
    expect(faultsOf(job, sheetsOf(hurried.draft))).toEqual([]);
  });

  it('keeps a sheet open when the budget is already spent', () => {
    const placer = new Placer(onePart({ outline: plate(1, 1), quantity: 1 }, sheetOf(9, 9)), Budget.of({}));
    const nests = [1, 2, 3].map(() => placer.nest('sheet'));
    const pace = new Pace(Budget.of({ steps: 0 }));
    for (let copy = 0; copy < 8; copy++) pace.keepUp(nests, 30);
    expect(pace.firstOpen).toBe(2);
  });

  it('closes old sheets when it is behind, and opens them again when it is ahead', () => {
    const budget = Budget.of({ steps: 100 });
    const placer = new Placer(onePart({ outline: plate(1, 1), quantity: 1 }, sheetOf(9, 9)), Budget.of({}));
    const nests = [1, 2, 3].map(() => placer.nest('sheet'));
    const pace = new Pace(budget);
    const lap = (steps) => {
      budget.spend(steps);
      for (let copy = 0; copy < 8; copy++) pace.keepUp(nests, 30);
      return pace.firstOpen;
    };
    expect([lap(20), lap(20), lap(1)]).toEqual([0, 2, 1]);
  });
});
