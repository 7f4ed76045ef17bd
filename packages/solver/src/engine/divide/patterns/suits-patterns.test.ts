import { describe, expect, it } from 'vitest';
import { sheetOf } from '../../../testing/jobs.ts';
import { TUNING } from '../../tuning.ts';
import { suitsPatterns } from './suits-patterns.ts';
import { orderOf } from './testing/orders.ts';

describe('suitsPatterns', () => {
  it.each([
    ['thousands of parts', true, 100, sheetOf(3000, 1500)],
    ['300 parts on many small sheets', true, 2, sheetOf(400, 300)],
    ['300 parts on one large sheet', false, 2, sheetOf(3000, 1500)],
    ['a roll', false, 100, { id: 'roll', kind: 'roll', width: 1500 }],
    ['stock that cannot be repeated', false, 100, { ...sheetOf(3000, 1500), quantity: 1 }],
  ])('for %s is %s', (_, expected, lots, stock) => {
    expect(suitsPatterns(orderOf(lots, [stock]), TUNING.patterns)).toBe(expected);
  });
});
