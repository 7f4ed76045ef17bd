import fc from 'fast-check';
import { expect, it } from 'vitest';
import { onePart, plate } from '../testing/jobs.ts';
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

it.each([
  ['one invalid layout', [30, 9, 15]],
  ['more invalid layouts than wait at once', [30, 15, ...Array.from({ length: 99 }, (_, at) => 9 - at / 20)]],
  ['an invalid first layout', [9, 30, 15]],
])('keeps a valid improvement beside %s', (_, offers) => {
  const gate = new Gate(job);
  for (const x of offers) gate.offer(secondAt(x));
  expect(gate.finish().sheets).toEqual(secondAt(15));
});

it('ends with the best valid offer, and shows ever better ones, whatever the order', () => {
  const offers = fc.array(fc.integer({ min: 1, max: 60 }), { maxLength: 80, size: 'max' });
  const property = fc.property(offers, (xs) => {
    const seen: number[] = [];
    const gate = new Gate(job, ({ sheets }) => seen.push(sheets[0].placements[1].x));
    for (const x of [...xs, 61]) gate.offer(secondAt(x));
    expect(gate.finish().sheets).toEqual(secondAt(Math.min(61, ...xs.filter((x) => x >= 10))));
    expect(seen).toEqual([...new Set(seen)].filter((x) => x >= 10).sort((a, b) => b - a));
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});
