import { IDENTITY } from '@offcut/geometry/matrix';
import { expect, test } from 'vitest';
import { Report } from './report.ts';

test('counts a case whose place is no number, and does not name that place', () => {
  const report = new Report('a.pdf');
  for (const x of [Number.NaN, 3]) report.note('unsupported', { kind: 'picture' }, [[x, 4]]);
  expect(report.warnings(IDENTITY)).toMatchObject([{ at: [[3, 4]], parameters: { count: 2 } }]);
});
