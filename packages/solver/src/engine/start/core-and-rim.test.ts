import { parseJob } from '@offcut/model';
import { expect, it } from 'vitest';
import { solveWith } from '../../solve.ts';
import { outline } from '../../testing/jobs.ts';

it('shortens a marker of one part that no lattice fits, by searching its rim', async () => {
  const arrow = outline(0, 8, 22, 8, 22, 0, 45, 14, 22, 28, 22, 20, 0, 20);
  const parts = [{ id: 'arrow', quantity: 80, outline: arrow, rotations: 'free' }];
  const job = parseJob({ version: 1, parts, stock: [{ id: 'roll', kind: 'roll', width: 203 }] });
  const events = [];
  const trace = (event) => events.push(event);
  const { layout, rejected } = await solveWith({ trace }, job, { steps: 4e6, threads: 1 });
  const work = (name: string) => events.filter((event) => event.kind === 'work' && event.name === name);
  expect([rejected, layout.unplaced]).toEqual([0, []]);
  expect(work('core').reduce((sum, { gain }) => sum + gain, 0)).toBeGreaterThan(0.002);
});
