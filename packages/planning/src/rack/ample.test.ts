import { parseJob } from '@offcut/model';
import { expect, test } from 'vitest';
import { panel } from '../testing/samples.ts';
import { isAmple } from './ample.ts';

const SHEET = { id: 's', kind: 'sheet', length: 1000, width: 500 };
const ROLL = { id: 'r', kind: 'roll', width: 500 };

// Within a margin of 5, a sheet holds two rows of two, with nothing to spare.
test.each([
  [8, { ...SHEET, quantity: 2 }, 10, true],
  [9, { ...SHEET, quantity: 2 }, 10, false],
  [8, { ...SHEET, quantity: 2 }, 11, false],
  [999, SHEET, 10, true],
  [1, { ...SHEET, length: 200 }, 10, false],
  [999, ROLL, 10, true],
  [5, { ...ROLL, maxLength: 1000, quantity: 1 }, 10, false],
])('%d panels on %j, %d apart, are sure to fit: %s', (quantity, stock, spacing, isSure) => {
  expect(
    isAmple(parseJob({ parts: [panel('p', 240, 490, quantity)], stock: [stock], spacing, margin: 5 })),
  ).toBe(isSure);
});
