import { expect, it } from 'vitest';
import { onePart, plate } from '../packers/lattice/testing/jobs.ts';
import { Gate } from './gate.ts';

const job = onePart({ quantity: 2, outline: plate(10, 10) }, { id: 'roll', kind: 'roll', width: 10 });
const secondAt = (x: number) => [
  {
    stock: 'roll',
    repeat: 1,
    placements: [0, x].map((at) => ({ part: 'part', x: at, y: 0, rotation: 0, mirrored: false })),
  },
];

it('falls back on the best layout that passes', () => {
  const gate = new Gate(job);
  for (const x of [30, 15, 20, 9]) gate.offer(secondAt(x));
  expect(gate.finish().sheets).toEqual(secondAt(15));
  expect(gate.rejected).toBe(1);
});

it('lets nothing out if nothing passes', () => {
  const seen: unknown[] = [];
  const gate = new Gate(job, (layout) => seen.push(layout));
  gate.offer(secondAt(5));
  expect(() => gate.finish()).toThrow(/No valid layout.*overlap/);
  expect(seen).toEqual([]);
});
