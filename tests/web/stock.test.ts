import { expect, test } from 'vitest';
import { eventually, example, svg } from '../api/testing/work.ts';
import { expectAccessible, gone, inspect, screenshots, see, signUp } from './testing/browser.ts';
import { button, chooseFiles, enter, field, paperOf, pick } from './testing/controls.ts';
import { withProject } from './testing/project.ts';
import { withShortPages } from './testing/short-pages.ts';

test('the library takes a roll in inches, and a hide on which defects and zones are marked', async () => {
  const { page, api, home, organizationId } = await signUp({ unit: 'INCH' });
  const dialog = page.getByRole('dialog');
  const library = async (selection) =>
    (await api.get('organization', organizationId, `stockItems { nodes { ${selection} } }`)).stockItems.nodes;
  await page.goto(`${home}/stock`);
  await see(page.getByText('The shelf is empty'));
  await screenshots(page, 'library-empty');

  await pick(page, 'Add stock', 'A roll');
  await field(dialog, 'Width').fill('58 1/2');
  await field(dialog, 'Material').selectOption('New material…');
  await enter(field(page.getByRole('dialog', { name: 'New material' }), 'Name'), 'Denim');
  await gone(page.getByRole('dialog', { name: 'New material' }));
  await field(dialog, 'On the shelf').fill('50');
  await field(dialog, 'Price a yard').fill('9.00');
  await inspect(page, 'library-roll');
  await button(dialog, 'Add to the library').click();
  await see(page.getByText('$9.00 a yard'));
  expect(await library('name width priceCents material lengthOnHand')).toEqual([
    { name: 'Roll 58.5 in', width: 1485.9, priceCents: 984, material: 'Denim', lengthOnHand: 45_720 },
  ]);

  await pick(page, 'Add stock', 'from drawings');
  await chooseFiles(button(dialog, 'Choose files'), {
    'hide.svg': example('leather/hide.svg'),
    'empty.svg': svg(''),
  });
  await see(dialog.getByText('Added 1 piece from hide.svg'));
  await see(dialog.getByText(/\d+ defects? · \d+ zones/));
  await see(dialog.getByRole('alert').getByText(/empty\.svg/));
  await inspect(page, 'library-import');
  await button(dialog, 'Done').click();

  const [, before] = await library('name holes zones { quality }');
  await pick(page, `More for ${before.name}`, 'Mark defects and zones');
  const paper = await paperOf(page);
  await paper.drag([0, 0], [20, 0]);
  await dialog.getByRole('radio', { name: 'Zone' }).click();
  await enter(field(dialog, 'Its quality'), '7');
  await button(dialog, 'Lines').click();
  for (const point of [
    [60, 20],
    [160, 30],
    [110, 110],
    [60, 20],
  ])
    await paper.click(point);
  await inspect(page, 'library-marks');
  await button(dialog, 'Save').click();
  await gone(dialog);
  const [, after] = await library('holes zones { quality }');
  expect(after.holes).toHaveLength(before.holes.length + 1);
  expect(after.zones).toEqual([...before.zones, { quality: 7 }]);

  await button(page, 'Sheet 96 × 48 in').click();
  await see(button(page, 'More for Sheet 96 × 48 in'));
  await inspect(page, 'library');
  await pick(page, 'More for Roll 58.5 in', 'Delete');
  await button(dialog, 'Delete').click();
  await gone(page.getByText('Denim'));
  expect(await library('kind')).toEqual([{ kind: 'SHAPE' }, { kind: 'SHEET' }]);
});

test("a project's stock is chosen in one click, with a warning where a part cannot fit", async () => {
  const { page, api, path, projectId } = await withProject({
    'rail.svg': svg('<rect width="800" height="50"/>'),
  });
  const chosen = (expected) =>
    eventually(async () =>
      expect(
        (await api.get('project', projectId, 'stock { quantity stockItem { width } }')).stock.map(
          ({ quantity, stockItem }) => [stockItem.width, quantity],
        ),
      ).toEqual(expected),
    );
  await page.goto(`${path}/stock`);
  await see(page.getByText('No stock chosen'));
  await screenshots(page, 'stock-empty');
  await button(page, 'Sheet 600 × 400 mm').click();
  await see(page.getByText('1 part is too large for this stock'));
  await see(page.getByRole('link', { name: 'Set up the nest' }));
  await button(page, 'Add a price').click();
  await enter(field(page, 'Price each'), '12.5');
  await see(page.getByText('$12.50'));
  await enter(field(page, 'Use at most'), '3');
  await expectAccessible(page);
  await button(page, 'Sheet 2,000 × 1,000 mm').click();
  await gone(page.getByText('too large for this stock'));
  await chosen([
    [400, 3],
    [1000, null],
  ]);
  const mixed = page.getByText('There is none for Sheet 2,000 × 1,000 mm.');
  await see(mixed);
  await screenshots(page, 'stock');
  await page.getByRole('link', { name: 'Set up the nest' }).click();
  await see(page.getByRole('form', { name: 'Nest' }));
  await see(mixed);
  await page.goBack();

  await button(page, 'Roll 1,500 mm').click();
  await chosen([[1500, null]]);
  await field(page, 'Use Sheet 2,000 × 1,000 mm').click();
  await chosen([[1000, null]]);
  await gone(mixed);
});

test('a tick keeps the chosen stock that is on a later page of the library, and drops what was deleted', async () => {
  const { page, api, path, projectId, organizationId } = await withProject();
  const ids = {};
  for (const name of ['A', 'B', 'C']) {
    const sheet = { organizationId, name, kind: 'SHEET', length: 600, width: 300 };
    ids[name] = (await api.do('stockItemCreate', sheet, 'stockItem { id }')).stockItem.id;
  }
  const { stockItems } = await api.get('organization', organizationId, 'stockItems { nodes { name } }');
  const [first, second, last] = stockItems.nodes.map(({ name }) => name);
  await api.do('projectUpdate', { projectId, stock: [{ stockItemId: ids[last] }] });
  const chosen = (expected) =>
    eventually(async () => {
      const { stock } = await api.get('project', projectId, 'stock { stockItem { name } }');
      expect(stock.map(({ stockItem }) => stockItem.name).sort()).toEqual(expected.sort());
    });

  await withShortPages(page, /^StockLibrary$/, 2, (_, send) => send());
  await page.goto(`${path}/stock`);
  await field(page, `Use ${first}`).click();
  await chosen([last, first]);
  await pick(page, `More for ${first}`, 'Delete');
  await button(page.getByRole('dialog'), 'Delete').click();
  await gone(field(page, `Use ${first}`));
  await field(page, `Use ${second}`).click();
  await chosen([last, second]);
});
