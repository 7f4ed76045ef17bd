import { Database } from '@offcut/db';
import { expect, inject, onTestFinished, test } from 'vitest';
import { pdf } from '../../packages/formats/src/read/testing/pdf.ts';
import {
  boredPlate,
  box,
  dividedPlate,
  door,
  groovedSide,
  storeAsReleased,
} from '../api/testing/drawings.ts';
import { newProject, rectangle, svg } from '../api/testing/work.ts';
import { account, gone, inspect, see } from './testing/browser.ts';
import { button, chooseFiles, enter, field } from './testing/controls.ts';
import { twoTabs } from './testing/line.ts';
import { withProject } from './testing/project.ts';

test('a question is answered by a picture, on a slow line and in two tabs, and can be withdrawn and dismissed', async () => {
  const api = await account();
  const projectId = await newProject(api);
  const [one, two] = await twoTabs(api, `/o/${api.organizationId}/projects/${projectId}`);
  const question = ({ page }) => page.getByRole('region', { name: 'plate.dxf: Counterbores or discs?' });
  await chooseFiles(button(one.page, 'Choose files'), { 'plate.dxf': boredPlate() });
  await see(button(question(two), /^Counterbores.*1 part · 2 holes.*In use/));
  await see(button(question(one), /^Holes, each with a disc.*3 parts/));
  await inspect(one.page, 'question');

  one.cut();
  await button(question(one), /^Holes, each with a disc/).click();
  await one.reloadUnsaved();
  for (const tab of [one, two]) await see(button(tab.page, /plate\.dxf.*2 parts/));
  await gone(question(two));

  const dialog = two.page.getByRole('dialog');
  await button(two.page, /plate\.dxf.*2 parts/).click();
  expect(await field(dialog, 'Counterbores or discs?').inputValue()).toBe('disc');
  await button(dialog, /^Withdraw/).click();
  await see(question(one));
  await see(button(dialog, /^Counterbores.*In use/));
  await inspect(two.page, 'drawing-question');

  await button(dialog, 'Dismiss').first().click();
  await see(button(one.page, /plate\.dxf.*1 part/));
  await dialog.getByText('1 dismissed warning').click();
  await button(dialog, 'Bring back').click();
  await button(question(one), /^Counterbores/).click();
  await expect
    .poll(() => field(dialog, 'Counterbores or discs?').inputValue(), { timeout: 30_000 })
    .toBe('counterbore');
});

test('a layer is made a pocket, and that a rule for the next uploads', async () => {
  const more = [box('ENGRAVE', rectangle(30, 20, 15, 15)), box('GROOVE_4MM', rectangle(380, 8, 10, 270))];
  const { page, path, home, parts } = await withProject({ 'door.dxf': door('Panel', more) });
  await page.goto(path);
  await button(page, /door\.dxf.*1 part/).click();
  const dialog = page.getByRole('dialog');
  await field(dialog, 'Role of Panel').selectOption('Pocket');
  await enter(field(dialog, 'Depth of Panel'), '5');
  await see(dialog.getByText('1 line · Pocket, 5 mm deep'));
  expect(await dialog.getByRole('list', { name: 'Legend' }).locator('li').allInnerTexts()).toEqual([
    'Cut',
    'Pocket',
    'Groove',
    'Engrave',
  ]);
  await inspect(page, 'drawing-roles');
  await button(dialog, 'Use for next uploads: Panel').click();
  await see(dialog.getByText('Used for next uploads'));
  await field(dialog, 'Role of Panel').selectOption('Automatic');
  await gone(dialog.getByText('Pocket, 5 mm deep'));
  await button(dialog, 'Done').click();

  await chooseFiles(button(page, 'Add files'), { 'next.dxf': door('Panel') });
  await see(page.getByRole('row', { name: /next.*pocket, 5 mm deep/ }));
  expect((await parts('holes')).map(({ holes }) => holes.length)).toEqual([1, 0]);
  await button(page, /next\.dxf.*1 part/).click();
  await see(dialog.getByText('From a rule'));

  await page.goto(`${home}/reading-rules`);
  await see(page.getByRole('row', { name: /Panel.*Pocket, 5 mm deep/ }));
  await inspect(page, 'reading-rules');
  await button(page, 'Delete the rule for Panel').click();
  await see(page.getByText('Deleted the rule for Panel'));
  await see(page.getByText('No rules yet'));
});

test("a stored door's pocket is offered, declined, and then taken", async () => {
  const { page, path, api, projectId, parts } = await withProject();
  const db = new Database(inject('web').databaseUrl);
  onTestFinished(() => db.close());
  await storeAsReleased(db, api, projectId, { name: 'door.dxf', file: door(), readAs: door('PANEL') });
  await page.goto(path);
  const offer = page.getByRole('region', { name: 'Offcut now reads door.dxf in another way' });
  await see(button(offer, /^As Offcut reads it now.*pocket, 6 mm deep/));
  await inspect(page, 'offer');
  await button(offer, /^As it was read.*1 hole/).click();
  await gone(offer);
  expect((await parts('holes'))[0].holes).toHaveLength(1);

  await page.reload();
  await button(page, /door\.dxf.*1 part/).click();
  await button(page.getByRole('dialog'), /^As Offcut reads it now/).click();
  await see(page.getByRole('dialog').getByText('1 line · Pocket, 6 mm deep'));
  expect(await parts('holes')).toEqual([{ holes: [] }]);
});

test('the next question comes only when asked for, and an answer does not move a typed quantity', async () => {
  const { page, path, parts } = await withProject({ 'grid.svg': dividedPlate(), 'plate.dxf': boredPlate() });
  await page.goto(path);
  await enter(page.getByRole('row', { name: /grid/ }).getByLabel(/^Quantity/), '24');
  await see(page.getByText('2 questions open'));
  await inspect(page, 'questions');
  await button(page, /^One part, with the lines as marks/).click();
  await see(page.getByText('grid.svg now gives other parts'));
  await see(button(page, 'Next question'));
  expect(await page.getByRole('list', { name: 'Readings' }).count()).toBe(0);
  expect((await parts('quantity')).map(({ quantity }) => quantity)).toEqual([1, 1]);
  await inspect(page, 'answered');
  await button(page, 'Next question').click();
  await button(page, /^Counterbores/).click();

  await button(page, /plate\.dxf.*1 part/).click();
  await enter(field(page.getByRole('dialog'), 'Pocket depth'), '4');
  await see(page.getByRole('dialog').getByText('Pocket, 4 mm deep', { exact: true }));
  await inspect(page, 'pocket-depth');
});

test('a PDF that was passed over outlasts a reload, and an overrun is told before a run and a download', async () => {
  const { page, path, api, projectId, parts } = await withProject();
  const lid = { 'lid.pdf': Buffer.from(pdf('10 20 60 30 re S')) };
  const tag = svg(
    '<rect width="90" height="60"/><text x="20" y="40" font-size="16" fill="black" stroke="none">Bob</text>',
  );
  await page.goto(path);
  await chooseFiles(button(page, 'Choose files'), { 'side.dxf': groovedSide(), 'tag.svg': tag, ...lid });
  await see(page.getByText('lid.pdf was left out'));
  await page.reload();
  await see(page.getByText('lid.pdf was left out'));
  await inspect(page, 'passed-over');
  await chooseFiles(button(page, 'Choose it again'), lid);
  await see(button(page, /lid\.pdf.*1 part/));
  await gone(page.getByText('lid.pdf was left out'));
  await button(page, /tag\.svg.*1 part/).click();
  await see(page.getByRole('application').getByText('Bob'));
  await inspect(page, 'drawing-text');

  // Two sides fit only end to end.
  const [side, ...others] = await parts('id');
  const edits = [{ partId: side.id, quantity: 2 }, ...others.map(({ id }) => ({ partId: id, quantity: 0 }))];
  await api.do('partsEdit', { projectId, edits });
  const sheet = { organizationId: api.organizationId, kind: 'SHEET', name: 'Ply', length: 426, width: 122 };
  const { stockItem } = await api.do('stockItemCreate', sheet, 'stockItem { id }');
  await api.do('projectUpdate', {
    projectId,
    seconds: 1,
    spacing: 3,
    margin: 10,
    stock: [{ stockItemId: stockItem.id }],
  });
  await page.goto(`${path}/nest`);
  await see(page.getByText('side: 10 mm past its edge'));
  await inspect(page, 'overrun');
  await button(page, 'Start nesting').click();
  await see(page.getByText(/"side" runs past the part's edge and cuts into a neighbour/));
  await inspect(page, 'overrun-result');
  await button(page, 'Download DXF').click();
  await see(page.getByRole('dialog').getByText(/cuts into a neighbour/));
  await page.getByRole('dialog').getByRole('link', { name: 'Nest again' }).click();
  await button(page, 'Set the spacing to 10 mm').click();
  await gone(page.getByText('side: 10 mm past its edge'));
  expect(await field(page, 'Spacing').inputValue()).toBe('10');
});
