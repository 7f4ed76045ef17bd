import { usedLength } from '@offcut/model';
import { expect, it } from 'vitest';
import { BRIEF, ell, placedCount, rectangle, Workshop } from './testing/workshop.ts';

it('cuts garments with mirrored pairs, each facing one way', async () => {
  const shop = new Workshop({ 'job.json': { parts: [ell('front'), rectangle('cuff', 30, 10, 2)] } });
  const { job, layout } = await shop.nest(
    'job.json --roll 150 --rotations 0,180 --garments 3 --pair front --same-direction',
  );
  expect(job.parts.map(({ id }) => placedCount(layout, id))).toEqual([3, 3, 6]);
  const placements = layout.sheets.flatMap((sheet) => sheet.placements);
  for (const number of [1, 2, 3]) {
    const angles = placements
      .filter(({ garment }) => garment?.number === number)
      .map(({ rotation }) => rotation);
    expect(angles).toEqual(Array(4).fill(angles[0]));
  }
});

it('splits a roll into markers', async () => {
  const shop = new Workshop({ 'job.json': { parts: [ell('ell', 8)] } });
  const { job, layout } = await shop.nest('job.json --roll 50 --max-length 150');
  expect(placedCount(layout, 'ell')).toBe(8);
  for (const sheet of layout.sheets) expect(usedLength(job, sheet)).toBeLessThanOrEqual(150.001);
});

it('names the width that wastes least, among those that take every part', async () => {
  const shop = new Workshop({ 'job.json': { parts: [rectangle('panel', 50, 50, 4)] } });
  const line = `sweep job.json --widths 41..131:30 ${BRIEF} --json --out layout.json --save-job layout-job.json`;
  const { status, stdout } = await shop.run(line);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    best: 101,
    widths: [{ width: 41, unplaced: 4 }, {}, {}, { width: 131 }],
  });
  expect(shop.verified().job.stock).toMatchObject([{ width: 101 }]);
});
