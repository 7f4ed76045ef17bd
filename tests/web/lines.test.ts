import { expect, test } from 'vitest';
import { tile } from '../api/testing/order.ts';
import { eventually, nest } from '../api/testing/work.ts';
import { gone, inspect, see, signUp } from './testing/browser.ts';
import { button, chooseFiles, enter, field, paste, pick } from './testing/controls.ts';
import { slowTab } from './testing/line.ts';
import { withProject } from './testing/project.ts';

test('a wide list that is pasted before its drawings says what waits for them', async () => {
  const { page, path } = await withProject();
  await page.goto(path);
  await button(page, 'Paste a list').click();
  const rows = [
    'Customer,Order,Due,Part,File,Length,Width,Diameter,We need,Material,Thickness',
    'Ash,7,2027-03-01,Side,,720,560,,2,Oak,18',
    'Ash,7,2027-03-01,Foot,foot.dxf,,,,4,Oak,18',
  ];
  await field(page, 'Rows').fill(rows.join('\n'));
  await see(page.getByText('Say what “We need” is'));
  await inspect(page, 'lines-paste-wide');
  const { y, height } = await button(page, 'Add these lines').boundingBox();
  expect(y + height).toBeLessThan(page.viewportSize().height);
  await field(page, 'We need').selectOption('Quantity');
  await see(page.getByText('Drop them on the page'));
  await button(page, 'Add these lines').click();
  await see(page.getByText('Added 1 line. 1 line waits for its drawing'));
  await see(page.getByRole('link').filter({ hasText: /^3\s*Order$/ }));
  await inspect(page, 'lines-waiting');
});

test('lists are pasted and uploaded, and a column is mapped once', async () => {
  const { page, path, home, parts } = await withProject();
  const dialog = page.getByRole('dialog');
  await page.goto(path);
  await button(page, 'Paste a list').click();
  await field(page, 'Rows').fill('Name\tLength\tWidth\tQty\tFor whom\nSide\t720\twide\t2\tAsh');
  await see(dialog.getByText(/row 2: .*"wide"/));
  await field(page, 'Rows').fill('Name\tLength\tWidth\tQty\tFor whom\nSide\t720\t560\t2\tAsh');
  await see(dialog.getByText('1 line, with 2 pieces in all.'));
  expect(await button(page, 'Add these lines').isDisabled()).toBe(true);
  await inspect(page, 'lines-paste');
  await field(page, 'For whom').selectOption('Customer');
  await button(page, 'Add these lines').click();
  await gone(dialog);

  await paste(field(page, 'Quantity of Side'), 'Back\t700\t600\t3\r\nTop\t500\t400\t4\r\n');
  await see(dialog.getByText('2 lines, with 7 pieces in all.'));
  await button(page, 'Add these lines').click();
  await see(page.getByText('9 pieces to cut'));
  await gone(dialog);

  await chooseFiles(button(page, 'Add files'), {
    'more.csv': 'Name,Length,Width,Qty,For whom,Ticket\nDoor,700,300,1,Elm,T7',
  });
  await see(page.getByText('What is the column “Ticket” of more.csv?'));
  await inspect(page, 'lines-question');
  await button(page, 'Map the columns').click();
  await field(page, 'Ticket').selectOption('Order number');
  await button(page, 'Use these columns').click();
  await gone(dialog);
  expect(await parts('name length customer orderNumber')).toEqual([
    { name: 'Side', length: 720, customer: 'Ash', orderNumber: null },
    { name: 'Back', length: 700, customer: null, orderNumber: null },
    { name: 'Top', length: 500, customer: null, orderNumber: null },
    { name: 'Door', length: 700, customer: 'Elm', orderNumber: 'T7' },
  ]);
  await chooseFiles(button(page, 'Add files'), {
    'bad.csv': 'Name,Length,Width,Qty\nLid,700,300,1\nBase,0,300,1',
  });
  await see(page.getByText(/bad.csv, row 3: the length/));

  await page.goto(`${home}/reading-rules`);
  await see(page.getByRole('cell', { name: 'For whom', exact: true }));
  await inspect(page, 'lines-columns');
  await button(page, 'Delete the meaning of Ticket').click();
  await gone(page.getByRole('cell', { name: 'Order number' }));
});

test('lines are edited by keyboard and in bulk, filtered, and ordered again', async () => {
  const { page, path, parts } = await withProject({
    'rail.svg': tile(200),
    'list.csv': [
      'File,Name,Length,Width,Qty,Material,Thickness,Customer',
      'rail.svg,,,,48,Steel,10,North',
      'rail.svg,,,,10,Brass,3,South',
      ',pad,50,40,6,Stel,10,North',
    ].join('\n'),
  });
  const saved = (key: string, values: unknown[]) =>
    eventually(async () => expect((await parts(key)).map((part) => part[key])).toEqual(values));
  await page.goto(path);
  await see(page.getByText('Is “Stel, 10 mm” the same as “Steel, 10 mm”?'));
  await inspect(page, 'lines');
  await button(page, 'Yes, it is Steel, 10 mm').click();
  await gone(page.getByRole('region', { name: 'Questions about materials' }));

  await field(page, 'Order number of rail, Steel, 10 mm, North').click();
  await page.keyboard.type('1042\n');
  await page.keyboard.press('Control+d');
  await saved('orderNumber', ['1042', '1042', null]);
  await enter(field(page, 'Due date of pad'), '2027-03-31');
  await saved('due', [null, null, '2027-03-31']);
  await field(page, 'Due date of pad').press('Backspace');
  await page.keyboard.press('Enter');
  await see(page.getByText('Enter a whole date.'));
  await page.keyboard.press('Escape');
  expect(await field(page, 'Due date of pad').inputValue()).toBe('2027-03-31');

  await field(page, 'Filter by customer').selectOption('North');
  await gone(page.getByLabel(/^Quantity of rail, Brass/));
  await field(page, 'Choose all parts').click();
  await button(page, 'Edit').click();
  await field(page, 'Customer').fill('<i>East</i>');
  await inspect(page, 'lines-bulk');
  await button(page, 'Save').click();
  await saved('customer', ['<i>East</i>', 'South', '<i>East</i>']);
  await button(page, 'Undo').click();
  await saved('customer', ['North', 'South', 'North']);
  await field(page, 'Filter by customer').selectOption('All customers');

  await pick(page, 'More for pad', 'Order it again');
  await field(page, 'Material').selectOption('Brass, 3 mm');
  await button(page, 'Add line').click();
  await see(page.getByLabel(/^Quantity of pad, Brass/));
  await page.getByRole('radio', { name: 'Rules' }).click();
  await see(page.getByLabel(/^Rotation of pad, Steel/));
  await saved('name', ['rail', 'rail', 'pad', 'pad']);
  await saved('due', [null, null, '2027-03-31', '2027-03-31']);
});

test('a dropped cut list makes a project, whose lines keep their counts when it is revised', async () => {
  const { api, home } = await signUp();
  const { page } = await slowTab(api, home);
  const HEAD = 'Name,Length,Width,Qty,Material,Customer';
  await see(button(page, 'New project').first());
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'kitchen.csv'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, `${HEAD}\nDoor,200,100,3,Oak 18,Ash\nShelf,150,100,2,Oak 18,`);
  await see(page.getByText('5 pieces to cut'));
  const projectId = page.url().split('/').at(-1);
  await enter(field(page, 'Customer of Shelf'), 'Ash');
  const lines = async () =>
    (await api.get('project', projectId, 'parts { nodes { customer materialId } }')).parts.nodes;
  await eventually(async () => expect((await lines())[1].customer).toBe('Ash'));

  const [{ materialId }] = await lines();
  const sheet = {
    organizationId: api.organizationId,
    name: 'Oak',
    kind: 'SHEET',
    length: 900,
    width: 400,
    materialId,
  };
  const { stockItem } = await api.do('stockItemCreate', sheet, 'stockItem { id }');
  await api.do('projectUpdate', { projectId, seconds: 1, stock: [{ stockItemId: stockItem.id }] });
  await api.do('layoutAccept', { layoutId: (await nest(api, { projectId }, 'id')).id });
  await see(page.getByText('3 nested · 0 left'));
  await see(page.getByText('2 nested · 0 left'));

  // The shelves were nested for Ash, so Elm's are another line.
  await api.upload(`/api/projects/${projectId}/uploads`, {
    'kitchen.csv': `${HEAD}\nShelf,150,100,2,Oak 18,Elm\nDoor,200,100,8,Oak 18,Ash`,
  });
  await see(page.getByText('3 nested · 5 left'));
  await gone(page.getByText('2 nested'));
  expect(await field(page, 'Customer of Shelf').inputValue()).toBe('Elm');
});
