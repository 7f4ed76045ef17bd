import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sheetOf } from '../../../testing/jobs.ts';
import { TUNING } from '../../tuning.ts';
import { type Cut, Order } from './order.ts';
import { orderOf } from './testing/orders.ts';
import { trimSurplus } from './trim.ts';

const order = new Order(orderOf(1, [sheetOf(900, 600)]), TUNING.patterns);

const anyCuts = fc.array(
  fc
    .tuple(fc.array(fc.nat(9), { minLength: 4, maxLength: 4 }), fc.integer({ min: 1, max: 30 }))
    .map(([counts, repeat]): Cut => {
      const copy = (part: number): string[] => new Array(counts[part]).fill(order.parts[part].id);
      const placements = [0, 1, 2, 3]
        .flatMap(copy)
        .map((part, x) => ({ part, x, y: 0, rotation: 0, mirrored: false }));
      return { pattern: order.patternOf({ stock: 'sheet', placements }), repeat };
    }),
  { maxLength: 6 },
);

describe('trimSurplus', () => {
  it('makes quantities exact by splitting, with at most one more pattern a part', () => {
    const property = fc.property(anyCuts, (cuts) => {
      const trimmed = trimSurplus(order, cuts, 'split');
      expect(order.demandAfter(trimmed)).toEqual(order.demandAfter(cuts).map((count) => Math.max(0, count)));
      expect(trimmed.length).toBeLessThanOrEqual(cuts.length + 4);
      for (const cut of trimmed)
        expect(order.patternOf(order.sheetOf(cut)).counts).toEqual(cut.pattern.counts);
    });
    fc.assert(property, { seed: 1 });
  });

  it('adds no pattern by spilling', () => {
    const property = fc.property(anyCuts, (cuts) => {
      const trimmed = trimSurplus(order, cuts, 'spill');
      expect(Math.min(...order.demandAfter(trimmed))).toBeGreaterThanOrEqual(0);
      expect(trimmed.length).toBeLessThanOrEqual(cuts.length);
    });
    fc.assert(property, { seed: 2 });
  });
});
