import { parseJob } from '@offcut/model';
import { expect, test } from 'vitest';
import { Budget } from '../../run/budget.ts';
import { disc, faultsOf, onePart, plate, sheetOf } from '../../testing/jobs.ts';
import { randomJob } from '../../testing/random-jobs.ts';
import { Placer, sheetsOf } from '../placement/index.ts';
import { fillRule } from './fill-rule.ts';

const roll = (width) => ({ id: 'roll', kind: 'roll', width });

function filled(job, columns = {}) {
  const placer = new Placer(job, Budget.of({}));
  const draft = placer.draft();
  const rule = fillRule(placer, { resolution: 12, touch: true, ...columns });
  draft.placeAll(placer.copies, rule);
  const sheets = sheetsOf(draft, rule);
  expect(faultsOf(job, sheets)).toEqual([]);
  return sheets;
}

const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

test('discs end exactly the spacing apart', () => {
  const job = onePart({ outline: disc(10), quantity: 7, rotations: [0] }, roll(50), { spacing: 3 });
  const [{ placements }] = filled(job);
  expect(placements[1]).toMatchObject({ x: 10, y: 33 });
  for (const [index, placement] of placements.slice(1).entries()) {
    const nearest = Math.min(...placements.slice(0, index + 1).map((other) => apart(placement, other)));
    expect(nearest).toBeCloseTo(23, 5);
  }
});

test('without `touch`, a part stays in its column', () => {
  // Columns are 10 / 4 apart, and the first at or beyond 10 + 1 is at 12.5.
  const job = onePart({ outline: plate(10, 10), quantity: 2, rotations: [0] }, roll(10), { spacing: 1 });
  expect(filled(job, { resolution: 4, touch: false })[0].placements[1].x).toBe(12.5);
  expect(filled(job, { resolution: 4 })[0].placements[1].x).toBeCloseTo(11, 5);
});

test('a disc goes into a hole that is narrower than the columns would find', () => {
  const parts = [
    { id: 'ring', quantity: 1, outline: disc(50), holes: [disc(32.01)] },
    { id: 'disc', quantity: 1, outline: disc(30) },
  ];
  const [{ placements }] = filled(parseJob({ version: 1, parts, stock: [roll(100)], spacing: 2 }));
  expect(apart(placements[0], placements[1])).toBeCloseTo(0.01, 4);
});

test('an exact grid fits on one sheet', () => {
  const part = { outline: plate(31, 17), quantity: 12, rotations: [0] };
  const job = onePart(part, sheetOf(4 * 31 + 3 * 2 + 10, 3 * 17 + 2 * 2 + 10), { spacing: 2, margin: 5 });
  expect(filled(job)).toMatchObject([{ repeat: 1, placements: { length: 12 } }]);
});

test('arcs, holes, hides and zones agree with the verifier', () => {
  for (let seed = 1; seed <= 25; seed++) filled(randomJob(seed), { resolution: 4 });
});
