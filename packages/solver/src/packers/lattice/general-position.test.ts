import { buildLayout, parseJob, verifyLayout } from '@offcut/model';
import { expect, test } from 'vitest';
import { outline, plate, sheetOf } from '../../testing/jobs.ts';
import { inGeneralPosition } from './general-position.ts';

test('slanted edges that touch are parted by far more than rounding, and square ones are left alone', () => {
  const parts = [
    { id: 'gusset', quantity: 2, outline: outline(0, 0, 54.7, 0, 0, 92.2) },
    { id: 'tile', quantity: 1, outline: plate(10, 92.2) },
  ];
  const job = parseJob({ version: 1, parts, stock: [sheetOf(64.7, 92.2)] });
  const placements = [
    { part: 'gusset', x: 0, y: 0, rotation: 0, mirrored: false },
    { part: 'gusset', x: 54.7, y: 92.2, rotation: 180, mirrored: false },
    { part: 'tile', x: 54.7, y: 0, rotation: 0, mirrored: false },
  ];
  const sheets = inGeneralPosition(job, [{ stock: job.stock[0].id, repeat: 1, placements }]);
  const [head, tail, tile] = sheets[0].placements;
  expect(Math.abs((tail.x - head.x) / 54.7 + (tail.y - head.y) / 92.2 - 2)).toBeGreaterThan(1e-11);
  expect(tile).toEqual(placements[2]);
  expect(verifyLayout(job, buildLayout(job, sheets)).faults).toEqual([]);
});
