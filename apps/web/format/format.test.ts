import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lengthFormats, lengthText, parseLength } from './length.ts';
import { moneyFormat, parseCents } from './money.ts';
import { bytes, count, percent } from './numbers.ts';
import { ago, duration, monthName } from './time.ts';

describe('a typed length', () => {
  test("is in the organization's unit, unless it names another", () => {
    expect([parseLength('1 1/2', 'INCH'), parseLength('1 1/2', 'MM'), parseLength('2 m', 'INCH')]).toEqual([
      38.1, 1.5, 2000,
    ]);
  });

  test('reads back as a field shows it', () => {
    const lengths = fc.double({ min: -1e5, max: 1e5, noNaN: true });
    fc.assert(
      fc.property(lengths, fc.constantFrom('MM', 'INCH'), (mm, unit) => {
        expect(Math.abs(parseLength(lengthText(mm, unit), unit) - mm)).toBeLessThan(0.001);
      }),
      { seed: 1 },
    );
  });
});

test('lengths are written in the unit', () => {
  const [mm, inch] = [lengthFormats('MM'), lengthFormats('INCH')];
  expect([
    mm.size(2000, 1000),
    mm.length(0.25),
    mm.length(-0.001),
    mm.longLength(3421),
    mm.area(2e6),
  ]).toEqual(['2,000 × 1,000 mm', '0.25 mm', '0 mm', '3.42 m', '2 m²']);
  expect([inch.size(2438.4, 1219.2), inch.length(3.175), inch.longLength(1828.8), inch.area(645.16)]).toEqual(
    ['96 × 48 in', '0.125 in', '2 yd', '1 in²'],
  );
});

test('money is whole cents, and an amount that could be thousands is refused', () => {
  expect(['19.99', '19,9', '1250', '1.250', '1,250', '$5'].map(parseCents)).toEqual([
    1999,
    1990,
    125_000,
    undefined,
    undefined,
    undefined,
  ]);
  expect([123_456, -40, -0, 0.5].map(moneyFormat('EUR'))).toEqual(['€1,234.56', '−€0.40', '€0.00', '€0.005']);
});

test('counts, shares, sizes and times', () => {
  expect([count(1, 'sheet'), count(1200, 'sheet'), percent(0.8), bytes(999_999)]).toEqual([
    '1 sheet',
    '1,200 sheets',
    '80.0%',
    '1 MB',
  ]);
  expect([1.26, 59.7, 90, 3600].map(duration)).toEqual(['1.3 s', '1 min', '1 min 30 s', '1 h']);
  expect(monthName('2027-01')).toBe('January 2027');
  expect(ago('2027-01-01T10:00:00Z', Date.parse('2027-01-01T12:30:00Z'))).toBe('2 h ago');
});
