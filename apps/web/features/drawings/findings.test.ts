import { expect, test } from 'vitest';
import { lengthFormats } from '../../format/length.ts';
import { inUnit, isProblem, worded } from './findings.ts';
import { gapsBetween, suggestedGap } from './preview.ts';

const points = (...numbers) => numbers.flatMap((x, index) => (index % 2 ? [] : [[x, numbers[index + 1]]]));

test('a warning loses its file and its places, and takes the unit, but not inside a name', () => {
  const message =
    'a.dxf: left out "3 mm ply" of 254 x 127 mm. Raise it from 2.54 mm. At (1, -2) to (3.5, 4), (0, 0) and 7 more.';
  expect(worded(message, 'a.dxf', lengthFormats('INCH'))).toBe(
    'Left out "3 mm ply" of 10 × 5 in. Raise it from 0.1 in.',
  );
});

test('an unknown warning is a problem, and a doubtful unit is one until it is chosen', () => {
  const file = { unit: 'millimetres', chosenUnit: null };
  expect(['something-new', 'unit-assumed', 'gap-closed'].map((code) => isProblem(file, code))).toEqual([
    true,
    true,
    false,
  ]);
  expect(isProblem({ ...file, chosenUnit: 'MM' }, 'unit-assumed')).toBe(false);
});

test('gaps are between ends that nearly meet, and not along a short stroke', () => {
  const frame = points(0.7, 0, 100, 0, 100, 100, 0, 100, 0, 0);
  const stroke = points(50, 50, 52, 50);
  const gaps = gapsBetween([frame[0], frame[4], ...stroke], [{ lines: [frame, stroke] }]);
  expect(gaps).toEqual([points(0.7, 0, 0, 0)]);
  expect(suggestedGap(gaps, 0, 'MM')).toBe(0.8);
  expect(suggestedGap(gaps, 0, 'INCH')).toBe(0.762);
});

test('narrow gaps are offered first, and nothing that was tried already', () => {
  const gaps = [0.4, 1, 6].map((width) => points(0, 0, width, 0));
  expect([0, 2, 7].map((present) => suggestedGap(gaps, present, 'MM'))).toEqual([2, 7, undefined]);
});

test('a gap tolerance is scaled with the unit, and dropped where the new size is unknown', () => {
  expect(inUnit({ unit: 'millimetres', gap: 0.5 }, 'INCH')).toEqual({ unit: 'INCH', gap: 12.7 });
  expect(inUnit({ unit: 'inches', gap: 12.7 }, 'MM')).toEqual({ unit: 'MM', gap: 0.5 });
  expect(inUnit({ unit: 'inches', gap: 12.7 }, null)).toEqual({ unit: null, gap: null });
  expect(inUnit({ unit: 'inches', gap: null }, 'CM')).toEqual({ unit: 'CM', gap: null });
});

test('small loops are a note, and a real crossing is a problem', () => {
  const loops = { code: 'small-loop', message: 'a.svg: found small loops where the line crosses itself.' };
  const crossing = { code: 'self-crossing', message: 'a.svg: 1 contour crosses itself.' };
  expect(isProblem({ warnings: [loops] }, 'small-loop')).toBe(false);
  expect(isProblem({ warnings: [loops, crossing] }, 'self-crossing')).toBe(true);
});
