import { at, circle, rectangle, repeated, sample } from '@offcut/cam/testing';
import { expect, test } from 'vitest';
import { written } from '../testing/written.ts';
import { writeLayout } from '../write-layout.ts';

const BARE = { labels: false, sheetOutline: false };

test('plots at 40 steps a millimetre', async () => {
  const laid = sample([{ id: 'tile', outline: rectangle(100, 50) }], [at('tile', 10, 20)]);
  expect((await written(laid, 'marker.plt', BARE)).toString()).toBe(
    'IN;PA;\nPU;SP1;\nPU400,800;\nPD4400,800,4400,2800,400,2800,400,800;\nPU;SP0;\n',
  );
});

test('chords stay within about a step of a circle', async () => {
  const plot = await written(
    sample([{ id: 'disc', outline: circle(50) }], [at('disc', 100, 100)]),
    'marker.hpgl',
    BARE,
  );
  const points = [...plot.toString().matchAll(/(\d+),(\d+)/g)].map(([, x, y]) => [
    Number(x) - 4000,
    Number(y) - 4000,
  ]);
  expect(points[0]).toEqual(points.at(-1));
  points.slice(1).forEach(([x, y], index) => {
    expect(Math.abs(Math.hypot(x + points[index][0], y + points[index][1]) / 2 - 2000)).toBeLessThan(1.25);
  });
});

test('labels are ASCII and cannot end early', async () => {
  const { job, layout } = repeated(
    sample([{ id: 'tile', outline: rectangle(400, 200) }], [at('tile', 0, 0)]),
    [4],
  );
  const id = 'Рукав\x03PD9,9;\x1b.';
  const sheets = [{ ...layout.sheets[0], placements: [at(id, 0, 0)] }];
  const { files, warnings } = await writeLayout(
    { ...job, parts: [{ ...job.parts[0], id }] },
    { ...layout, sheets },
    'a.plt',
  );
  const labels = Buffer.from(files[0].bytes)
    .toString()
    .split('LB')
    .slice(1)
    .map((rest) => rest.split('\x03')[0]);
  expect(labels).toEqual([expect.stringContaining('cut 4x'), 'Rukav PD9,9; .']);
  expect(warnings.map(({ code }) => code)).toEqual(['text-respelled']);
});

test('stock left of the origin is moved onto the paper', async () => {
  const stock = [{ id: 'hide', kind: 'shape', outline: circle(300) }];
  const plot = await written(
    sample([{ id: 'disc', outline: circle(50) }], [at('disc', -100, -100)], { stock }),
    'a.plt',
  );
  expect(plot.toString()).toContain('PD');
  expect(plot.toString()).not.toMatch(/P[UD][\d,]*-/);
});
