import { expect, test } from 'vitest';
import { nest, newProject, rectangle } from '../api/testing/work.ts';
import { pagesOf, render, scan } from '../print/testing/poppler.ts';
import { account, download, gone, inspect, PASSWORD, see, signUp, visitor } from './testing/browser.ts';
import { button, enter, field, pick } from './testing/controls.ts';
import { twoTabs } from './testing/line.ts';

const cells = (...rows: string[]): string =>
  ['Material,Thickness,Length,Width,Quantity,Price,Remnant', ...rows].join('\n').replaceAll(',', '\t');

test("a pasted rack is shown, imported and asked about, a project draws on it, and a remnant's label opens it", async () => {
  const { page, api, home, email, organizationId } = await signUp();
  const dialog = page.getByRole('dialog');
  const plate = { name: 'Plate', kind: 'SHEET', length: 2000, width: 1000, quantity: 9 };
  await api.do('stockItemCreate', { organizationId, ...plate, material: 'S235', thickness: 3 });
  const rows = [
    'S235,3 mm,2000,1000,4,80,',
    's235,3,1000,500,1,,yes',
    'S235 JR,3,3000,1500,2,190,',
    'Oak,18,2440,1220,5,60,',
    'Oak,18,1220,610,2,18,',
  ];

  await page.goto(`${home}/stock`);
  await pick(page, 'Add stock', 'from a list');
  await dialog.getByRole('textbox').fill(cells(...rows, 'Oak,thick,2440,1220,1,,'));
  await button(dialog, 'Read the list').click();
  await see(dialog.getByRole('alert').getByText(/row 7/));
  await inspect(page, 'rack-paste');
  await dialog.getByRole('textbox').fill(cells(...rows).replace('Quantity', 'Tally'));
  await button(dialog, 'Read the list').click();
  await see(dialog.getByText('Say what “Tally” is'));
  await inspect(page, 'rack-columns');
  await field(dialog, 'Tally').selectOption('Quantity');
  await button(dialog, 'Use these columns').click();
  await see(dialog.getByText('4 items are added. 1 item is corrected.'));
  await see(dialog.getByText('9 → 4'));
  await inspect(page, 'rack-preview');
  await button(dialog, 'Import').click();
  await see(page.getByText('$20.00 by its material'));
  await inspect(page, 'rack');
  await button(page, 'Yes, it is S235, 3 mm').click();
  await gone(page.getByRole('heading', { name: 'S235 JR, 3 mm' }));
  await field(page, 'Show the material').selectOption('S235, 3 mm');
  await expect.poll(() => page.getByRole('list', { name: 'Stock' }).getByRole('listitem').count()).toBe(3);

  await button(page, 'Label 1 remnant').click();
  await field(dialog, 'Label size').selectOption('zebra-100x50');
  const { bytes } = await download(button(dialog, 'Download PDF'));
  expect(pagesOf(bytes)).toEqual([expect.stringContaining('S235, 3 mm')]);
  const address = scan(render(bytes, 203), [0, 0, 100, 50]).text;

  const { materials } = await api.get('organization', organizationId, 'materials { id }');
  const projectId = await newProject(api);
  const { material } = await api.do(
    'materialCreate',
    { organizationId, name: 'Brass', thickness: 2 },
    'material { id }',
  );
  for (const { id: materialId } of [...materials, material])
    await api.do('partCreate', { projectId, materialId, name: materialId, outline: rectangle(400, 450) });
  await page.goto(`${home}/projects/${projectId}/stock`);
  const supply = (name) =>
    page
      .getByRole('list', { name: 'Stock for each material' })
      .getByRole('listitem')
      .filter({ hasText: name });
  await see(supply('S235').getByText(/All its stock: Plate, /));
  await see(supply('Brass').getByText('No stock is free'));
  await api.do('materialCreate', { organizationId, name: 'Oak ply', thickness: 18 });
  await button(supply('Brass'), 'Add a sheet').click();
  const count = field(dialog, 'On the shelf');
  expect(await count.inputValue()).toBe('');
  await field(dialog, 'Material').selectOption('Oak ply, 18 mm');
  expect(await page.getByText(/^Is “Oak ply/).count()).toBe(0);
  await field(dialog, 'Material').selectOption('Oak, 18 mm');
  expect(await count.inputValue()).toBe('1');
  await button(dialog, 'Cancel').click();
  await field(page, 'Use S235-3mm-1000x500').click();
  await see(supply('S235').getByText('Only what is ticked: S235-3mm-1000x500'));
  await inspect(page, 'stock-by-material');
  await expect
    .poll(async () => (await api.get('project', projectId, 'stock { quantity }')).stock)
    .toHaveLength(1);

  const { page: phone } = await visitor({ viewport: { width: 390, height: 800 } });
  await phone.goto(address);
  await phone.getByLabel('Email').fill(email);
  await enter(phone.getByLabel('Password'), PASSWORD);
  await see(phone.getByRole('heading', { name: 'S235-3mm-1000x500' }));
  await see(phone.getByText('Free to use'));
  const { id: layoutId } = await nest(api, { projectId, materialId: materials[0].id }, 'id');
  await api.do('layoutAccept', { layoutId });
  await see(phone.getByText('Reserved for Brackets'));
  await see(page.getByText('Reserved', { exact: true }));
  await see(supply('S235').getByText('Nothing is left to nest'));
  await api.do('layoutMarkCut', { layoutId });
  await see(phone.getByText('Used up'));
  await button(phone, 'Correct the count').click();
  await field(phone, 'Note').fill('Found behind the saw');
  await enter(field(phone, 'On the shelf'), '1');
  await see(phone.getByRole('list', { name: 'History' }).getByText('Found behind the saw'));
  await see(phone.getByText('Free to use'));
  await inspect(phone, 'stock-item');
});

test('two tabs on slow lines edit a material in inches, and a delivery is booked once', async () => {
  const api = await account({ unit: 'INCH' });
  const { organizationId } = api;
  const [one, two] = await twoTabs(api, `/o/${organizationId}/materials`);
  const stored = async (selection) =>
    (await api.get('organization', organizationId, `materials { ${selection} }`)).materials;

  await button(one.page, 'Add a material').click();
  await enter(field(one.page, 'Thickness'), '16 ga');
  await see(one.page.getByText(/“16 ga” is a gauge/));
  await field(one.page, 'Name').fill('Mild steel');
  await button(one.page, 'Use the usual 490').click();
  await field(one.page, 'Price').fill('0.65');
  await field(one.page, 'For each').selectOption('lb');
  await field(one.page, 'Cutting speed').fill('200');
  await button(one.page, 'Add a spelling').click();
  await field(one.page, 'Spelling 1').fill('CRS');
  await inspect(one.page, 'material');
  await button(one.page, 'Add the material').click();
  await see(two.page.getByText('$0.65 a lb'));
  expect(await stored('thickness density priceCents cutSpeed')).toEqual([
    { thickness: 1.51892, density: 7850, priceCents: expect.closeTo(143.3, 1), cutSpeed: 5080 },
  ]);

  const menu = 'More for Mild steel, 0.06 in';
  await Promise.all([one, two].map(({ page }) => pick(page, menu, 'Edit')));
  one.cut();
  await enter(field(one.page, 'Spacing'), '1/4');
  await one.reloadUnsaved();
  await one.saved();
  await enter(field(two.page, 'Pierce time'), '0.5');
  await see(one.page.getByText('0.25 in spacing · 200 in/min · 0.5 s a pierce'));
  expect(await stored('thickness spellings { name }')).toEqual([
    { thickness: 1.51892, spellings: [{ name: 'CRS' }] },
  ]);

  await pick(two.page, menu, 'Add a sheet of it');
  await field(two.page, 'Length').fill('96');
  await enter(field(two.page, 'Width'), '48');
  await see(one.page.getByText('1 item'));
  await inspect(one.page, 'materials');
  await pick(one.page, menu, 'Delete');
  await button(one.page, 'Delete').click();
  await see(one.page.getByText(/is the material of the stock "Sheet 96 × 48 in"/));

  await two.page.getByRole('link', { name: 'On the shelf' }).click();
  await pick(two.page, 'More for Sheet 96 × 48 in', 'Book a delivery');
  two.loseNextAnswer();
  await enter(field(two.page, 'Pieces received'), '12');
  await two.status('Not saved');
  two.mend();
  await gone(two.page.getByRole('dialog'));
  await see(two.page.getByText('12 on the shelf'));
});
