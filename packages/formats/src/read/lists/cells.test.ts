import { describe, expect, it } from 'vitest';
import { parsePriority, parseQuantity, parseRotationStep, parseRotations, parseYesNo } from './cells.ts';

describe('quantities', () => {
  it.each([
    ...['4', '4.0', '4,00', '004', '4 pcs', '4x', '×4', '4 Stk.', '+4'].map((cell) => [cell, 4] as const),
    ...['1200', '1,200', '1.200', '1 200', '1\u00a0200', "1'200", '1.200,00', '1.2E+03'].map(
      (cell) => [cell, 1200] as const,
    ),
  ])('reads %j as %d', (cell, quantity) => expect(parseQuantity(cell)).toBe(quantity));

  it.each(['2.5', '2,5', '-1', 'many', '0x10', '1 2', '1e400', '#REF!'])('refuses %j', (cell) =>
    expect(() => parseQuantity(cell)).toThrow('whole number'),
  );

  it.each(['2,000', '2.000'])('does not guess at %j', (cell) =>
    expect(() => parseQuantity(cell)).toThrow('2 or 2000'),
  );
});

describe('rotations', () => {
  it.each([
    ...['0,180', '0, 180', '0;180', '0 180', '0/180', '0|180', '0° or 180°', '[0, 180]'].map((cell) => [
      cell,
      [0, 180],
    ]),
    ['0,90', [0, 90]],
    ['0,90,180,270', [0, 90, 180, 270]],
    ['22,5', [22.5]],
    ['0; 22,5', [0, 22.5]],
    ['90,00', [90]],
    ['0,0', [0]],
    ['-90 90', [-90, 90]],
    ['1', undefined],
    ['yes', undefined],
    ['No', [0]],
    ['fixed', [0]],
    ['ANY', 'free'],
  ] as [string, unknown][])('reads %j as %j', (cell, angles) => expect(parseRotations(cell)).toEqual(angles));

  it.each([
    ['0.18', 'became one number'],
    ['90270', 'must be angles'],
    ['sideways', 'must be angles'],
    ['12,25', 'one angle or two'],
  ])('refuses %j', (cell, message) => expect(() => parseRotations(cell)).toThrow(message));

  it('expands a step', () => {
    expect(parseRotationStep('120°')).toEqual([0, 120, 240]);
    expect(parseRotationStep('0')).toEqual([0]);
    expect(parseRotationStep('free')).toBe('free');
  });
});

it('reads yes and no as spreadsheets write them', () => {
  expect(['TRUE', 'Yes', 'x', '1', 'WAHR', 'sí', '✓'].map(parseYesNo)).not.toContain(false);
  expect(['FALSE', 'no', '0', '0,0', 'FAUX', 'Não'].map(parseYesNo)).not.toContain(true);
  expect(() => parseYesNo('180')).toThrow('yes or no');
});

it('reads priorities', () => {
  expect(['2', '1,5', '-1', 'High', 'low'].map(parsePriority)).toEqual([2, 1.5, -1, 1, -1]);
  expect(() => parsePriority('soon')).toThrow('must be a number');
});
