import { expect, it } from 'vitest';
import { ell, placedCount, rectangle, Workshop } from './testing/workshop.ts';

it("uses one job's remnant as the stock of the next", async () => {
  const shop = new Workshop({
    'a.json': { parts: [rectangle('panel', 400, 500)] },
    'b.json': { parts: [ell('ell', 4)] },
  });
  await shop.nest('a.json --sheet 1000x500 --remnants rack.json', 0, 'first');
  const [remnant] = JSON.parse(shop.read('rack.json')).stock;
  const { layout } = await shop.nest('b.json --stock rack.json --sheet 1000x500 --spacing 2');
  expect(layout.sheets.map(({ stock }) => stock)).toEqual([remnant.id]);
});

it('places the higher priority when stock runs short', async () => {
  const shop = new Workshop({ 'job.json': { parts: [rectangle('big', 90, 90), rectangle('rush', 60, 60)] } });
  const { layout } = await shop.nest('job.json --sheet 100x100:1 --priority rush=1', 3);
  expect(layout.unplaced).toMatchObject([{ part: 'big', quantity: 1 }]);
});

it('puts fillers into waste only, and does not miss the rest', async () => {
  const shop = new Workshop({
    'job.json': { parts: [rectangle('panel', 100, 70), rectangle('shim', 25, 25)] },
  });
  const { layout, stdout } = await shop.nest('job.json --sheet 100x100 --rotations 0 --filler shim=50');
  expect(layout.sheets).toMatchObject([{ repeat: 1 }]);
  expect(placedCount(layout, 'shim')).toBeGreaterThan(0);
  expect(stdout).toContain(`${placedCount(layout, 'shim')} of up to 50`);
});

it('fills one sheet, and saves the job with the quantity reached', async () => {
  const shop = new Workshop({ 'job.json': { parts: [rectangle('tile', 45, 45)] } });
  const { job } = await shop.nest('job.json --sheet 100x100 --fill');
  expect(job).toMatchObject({ parts: [{ quantity: 4 }], stock: [{ quantity: 1 }] });
  expect(job.fill).toBeUndefined();
});

it('keeps pinned parts where they are, and adds others', async () => {
  const placements = [30, 200].map((x) => ({ part: 'ell', x, y: 33, rotation: 0, mirrored: false }));
  const shop = new Workshop({
    'job.json': { parts: [ell('ell', 2)], stock: [{ id: 'plate', kind: 'sheet', length: 300, width: 120 }] },
    'more.json': { parts: [ell('extra', 2)] },
    'old.json': { sheets: [{ stock: 'plate', placements }], utilization: 0 },
  });
  const { job, layout } = await shop.nest('job.json more.json --from old.json --pin 1:2');
  expect(job.pinned).toEqual([{ stock: 'plate', placements: [placements[1]] }]);
  expect(layout.sheets[0].placements).toContainEqual(placements[1]);
  expect(placedCount(layout, 'extra')).toBe(2);
});

it('keeps a narrow remnant only when asked to', async () => {
  const shop = new Workshop({ 'job.json': { parts: [rectangle('panel', 960, 500)] } });
  const remnants = async (flags: string) => {
    await shop.nest(`job.json --sheet 1000x500 --remnants rack.json${flags}`);
    return JSON.parse(shop.read('rack.json')).stock;
  };
  expect(await remnants('')).toEqual([]);
  expect(await remnants(' --min-remnant 3cm')).toMatchObject([{ length: expect.closeTo(40, 0) }]);
});
