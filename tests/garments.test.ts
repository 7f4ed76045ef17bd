import { ringBounds } from '@offcut/geometry';
import { usedLength } from '@offcut/model';
import { expect, it } from 'vitest';
import {
  block,
  dxf,
  insert,
  line,
  rectangle as outline,
  text,
} from '../packages/formats/src/read/testing/drawings.ts';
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

it('inspects a piece as drawn, and nests it with its grain along x', async () => {
  const piece = [
    ...text('Piece Name: Cuff', [1, 1], 1),
    ...outline(0, 0, 20, 60, 8, '1'),
    ...line([5, 5], [5, 50], 8, '7'),
  ];
  const shop = new Workshop({
    'cuff.dxf': dxf(insert('A', 0, 0), { blocks: block('A', piece) }),
    'list.csv': 'File,Quantity,Rotation\ncuff.dxf,1,180',
  });
  const [drawn, listed] = JSON.parse((await shop.run('inspect cuff.dxf list.csv --json')).stdout).parts;
  expect(ringBounds(drawn.outline)).toMatchObject({ maxX: 20, maxY: 60 });
  expect([drawn.rotations, listed.rotations]).toEqual([[270, 90], [90]]);

  const { job } = await shop.nest('cuff.dxf --roll 100');
  expect(ringBounds(job.parts[0].outline)).toMatchObject({ maxX: 60, maxY: 20 });
  expect(job.parts[0].rotations).toEqual([0, 180]);
});
