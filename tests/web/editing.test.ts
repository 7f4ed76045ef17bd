import { expect, test } from 'vitest';
import { layoutOf } from '../api/testing/work.ts';
import { inspect, see, signUp } from './testing/browser.ts';
import { sheetPixels, tiledRun } from './testing/layouts.ts';

test('edit, pin and nest again', async () => {
  const owner = await signUp();
  const { page, api } = owner;
  const run = await tiledRun(owner);
  const button = (name) => page.getByRole('button', { name, exact: true });
  await page.goto(run.path);
  await page.getByRole('link', { name: 'Edit by hand' }).click();
  await see(page.getByText('No collisions'));
  const pixel = await sheetPixels(page, run);

  await page.mouse.move(...pixel(250, 30));
  await page.mouse.down();
  await page.mouse.move(...pixel(100, 50), { steps: 3 });
  await see(page.getByText('1 collision: tile overlaps tile'));
  await page.mouse.up();
  await see(page.getByRole('heading', { name: 'tile' }));
  expect(await button('Save as a new version').isDisabled()).toBe(true);
  await inspect(page, 'edit');

  await button('Undo').click();
  await see(page.getByText('No collisions'));
  await button('Slide left to contact').click();
  for (const key of ['Shift+ArrowUp', 'ArrowUp']) await page.keyboard.press(key);
  page.once('dialog', (question) => question.accept());
  await page.reload();
  await button('Save as a new version').click();
  await see(page.getByText('Checked and saved as version 3'));
  const saved = await layoutOf(api, run.jobId);
  expect(saved.document.sheets[0].placements[1]).toMatchObject({ x: expect.closeTo(102, 2), y: 11 });

  await page.getByRole('link', { name: 'Edit by hand' }).click();
  await see(page.getByText('No collisions'));
  await page.mouse.click(...pixel(450, 230));
  await see(page.getByRole('heading', { name: 'tile' }));
  for (const key of ['r', 'p']) await page.keyboard.press(key);
  await button('Nest the rest again').click();
  await inspect(page, 'nest-again');
  await button('Start').click();
  await see(button('Download DXF'));

  const againId = new URL(page.url()).pathname.split('/').at(-1);
  const { document, jobDocument } = await layoutOf(api, againId);
  const pin = { part: 'tile', x: 480, y: 180, rotation: 90, mirrored: false };
  expect(jobDocument.pinned).toEqual([{ stock: 'plate', placements: [pin] }]);
  expect(document.sheets[0].placements).toContainEqual(pin);
  expect(document.sheets[0].placements).toHaveLength(4);

  await page.goto(`${run.project}/runs`);
  for (const index of [0, 1]) await page.getByRole('checkbox').nth(index).check();
  await inspect(page, 'runs');
  await button('Compare').click();
  await see(page.getByRole('application').nth(1));
  await inspect(page, 'compare');
});
