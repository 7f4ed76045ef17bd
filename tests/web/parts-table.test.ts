import { expect, test } from 'vitest';
import { shapes } from '../api/testing/order.ts';
import { eventually, svg } from '../api/testing/work.ts';
import { colleagueOf, expectAccessible, gone, inspect, screenshots, see } from './testing/browser.ts';
import { button, enter, field, paste, pick } from './testing/controls.ts';
import { withProject } from './testing/project.ts';

const FILES = {
  'back.svg': svg('<rect width="120" height="80" rx="10"/>'),
  'cuff.svg': svg('<circle cx="50" cy="50" r="20"/>'),
  'yoke.svg': svg('<path d="M0 0H90L45 40Z"/>'),
};

test('parts are edited by keyboard and in bulk, and bundled into garments', async () => {
  const { page, path, parts } = await withProject(FILES);
  const saved = (rule, values) =>
    eventually(async () => expect((await parts(rule)).map((part) => part[rule])).toEqual(values));
  await page.goto(path);
  await field(page, 'Quantity of back').click();
  await page.keyboard.type('4\n7\n');
  await page.keyboard.press('Control+d');
  for (const key of ['Tab', 'ArrowUp', 'Tab', 'Space']) await page.keyboard.press(key);
  await field(page, 'Rotation of back').selectOption('Along the grain');
  await saved('rotations', [
    [0, 180],
    [0, 90, 180, 270],
    [0, 90, 180, 270],
  ]);
  await saved('quantity', [4, 7, 7]);
  await saved('mirror', [false, true, false]);
  await see(page.getByText('18 pieces to cut'));

  await enter(field(page, 'Quantity of yoke'), '2.5');
  await see(page.getByText('Enter a whole number.'));
  await page.keyboard.press('Escape');

  await field(page, 'Choose back').click();
  await field(page, 'Choose yoke').click({ modifiers: ['Shift'] });
  await inspect(page, 'parts-chosen');
  await button(page, 'Edit').click();
  await field(page, 'Priority').fill('2');
  await field(page, 'Multiply the quantities by').fill('3');
  await inspect(page, 'parts-bulk');
  await button(page, 'Save').click();
  await saved('quantity', [12, 21, 21]);
  expect(await parts('priority mirror')).toEqual(
    [false, true, false].map((mirror) => ({ priority: 2, mirror })),
  );
  await button(page, 'Undo').click();
  await saved('quantity', [4, 7, 7]);

  await button(page, 'Bundle').click();
  await field(page, 'Name').fill('Shirt');
  await field(page, 'Garments').fill('2');
  await see(
    page.getByText(
      '2 garments of 8 pieces. In all, 18 to cut, as now. Of these, 2 are spares outside any garment.',
    ),
  );
  await inspect(page, 'parts-bundle');
  await button(page, 'Save').click();
  await enter(field(page, 'Garments of Shirt'), '5');
  await saved('quantity', [10, 16, 16]);

  await pick(page, 'More for cuff', 'Name and settings');
  await field(page, 'Name').fill('<b>Cuff</b>');
  await page.getByRole('dialog').getByLabel('Rotation').selectOption('Listed angles');
  await expectAccessible(page);
  await enter(field(page, 'Angles'), '0, 45');
  await see(page.getByRole('rowheader', { name: '<b>Cuff</b>' }));
  await screenshots(page, 'parts');
  await pick(page, 'More for yoke', 'Delete');
  await button(page.getByRole('dialog'), 'Delete').click();
  await gone(field(page, 'Quantity of yoke'));
  await saved('rotations', [
    [0, 180],
    [0, 45],
  ]);
});

test('a long table fills as it is scrolled, and a search limits a bulk change', async () => {
  const tiles = Array.from(
    { length: 90 },
    (_, n) => `<rect x="${(n % 10) * 40}" y="${Math.floor(n / 10) * 20}" width="${10 + n / 4}" height="10"/>`,
  );
  const { page, path, parts } = await withProject({ 'tile.svg': svg(tiles.join('')) });
  await page.goto(path);
  await see(page.getByText('90 pieces to cut'));
  expect(await page.locator('tbody tr').count()).toBeLessThan(90);
  await eventually(async () => {
    await page.mouse.wheel(0, 1000);
    expect(await page.locator('tbody tr').count()).toBe(90);
  });

  await page.getByPlaceholder('Search').fill('tile-9');
  await gone(page.getByTitle('tile-1', { exact: true }));
  const first = field(page, 'Quantity of tile-9');
  await paste(first, '\r\n7\r\n8\r\n');
  await see(page.getByText('Nothing was pasted: line 1 is not a quantity.'));
  await paste(first, '5\r\n6\r\n');
  await eventually(async () =>
    expect((await parts('name quantity')).filter(({ quantity }) => quantity > 1)).toEqual([
      { name: 'tile-9', quantity: 5 },
      { name: 'tile-90', quantity: 6 },
    ]),
  );
});

test('rows far from the screen are dropped, and the keys and a paste still reach every one', async () => {
  const sizes = Array.from({ length: 240 }, (_, n) => [20 + n, 10]);
  const { page, path, parts } = await withProject({ 'set.dxf': shapes(sizes) });
  await page.goto(path);
  await paste(field(page, 'Quantity of set-1'), sizes.map((_, n) => n + 2).join('\n'));
  await see(page.getByText('29,160 pieces to cut'));
  await page.mouse.wheel(0, 50_000);
  await field(page, 'Quantity of set-240').click();
  await page.keyboard.press('Control+d');
  await gone(field(page, 'Quantity of set-1'));
  await eventually(async () =>
    expect((await parts('quantity')).slice(-2)).toEqual([{ quantity: 240 }, { quantity: 240 }]),
  );
});

test('a viewer sees parts, files and stock, with nothing to change them by', async () => {
  const owner = await withProject(FILES);
  const { api, organizationId, projectId, path, home } = owner;
  const { stockItem } = await api.do(
    'stockItemCreate',
    { organizationId, name: 'Denim', kind: 'ROLL', width: 1500 },
    'stockItem { id }',
  );
  await api.do('projectUpdate', { projectId, stock: [{ stockItemId: stockItem.id }] });
  const { page } = await colleagueOf(owner, 'VIEWER');
  const controls = page
    .locator('main')
    .locator('input:enabled, select:enabled, button:text-matches("Add|Draw|Delete|Reset")');

  await page.goto(path);
  await see(page.getByRole('row', { name: /back.*120 × 80 mm.*Right angles/ }));
  await screenshots(page, 'parts-viewer');
  await button(page, /^back\.svg/).click();
  await see(page.getByText('1 part found'));
  expect(await controls.count()).toBe(0);
  for (const stockPage of [`${path}/stock`, `${home}/stock`]) {
    await page.goto(stockPage);
    await see(page.getByText('1,500 mm wide'));
    expect(await controls.or(button(page, 'More for Denim')).count()).toBe(0);
  }
});
