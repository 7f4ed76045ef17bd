// The other editing pages on a slow line: a reload straight after an edit, a dropped connection, and a second tab.

import { expect, test } from 'vitest';
import { rectangle } from '../api/testing/work.ts';
import { account, gone, newEmail, see } from './testing/browser.ts';
import { button, enter, field, pick } from './testing/controls.ts';
import { sheetPixels, tiledRun } from './testing/layouts.ts';
import { twoTabs } from './testing/line.ts';
import { smallProject } from './testing/project.ts';

const shows = (input, value) => expect.poll(() => input.inputValue()).toBe(value);
const conflict = (page, name: string | RegExp) =>
  see(page.getByRole('table', { name: 'Conflicts' }).getByRole('row', { name }));

test("a project's stock", async () => {
  const api = await account();
  const { id, path } = await smallProject(api);
  for (const item of [
    { name: 'Ply', kind: 'SHEET', length: 900 },
    { name: 'Felt', kind: 'ROLL' },
  ])
    await api.do('stockItemCreate', { organizationId: api.organizationId, width: 300, ...item });
  const chosen = async () =>
    (await api.get('project', id, 'stock { quantity stockItem { name } }')).stock.map(
      ({ quantity, stockItem }) => [stockItem.name, quantity],
    );
  const [one, two] = await twoTabs(api, `${path}/stock`);
  await Promise.all([one, two].map(({ page }) => see(field(page, 'Use at most'))));

  two.cut();
  await enter(field(one.page, 'Use at most'), '3');
  await one.page.reload();
  await field(two.page, 'Use Ply').check();
  await expect.poll(chosen).toEqual([['Steel', 3]]);
  await two.reloadUnsaved();
  await two.saved();
  expect(await chosen()).toEqual([
    ['Steel', 3],
    ['Ply', null],
  ]);
  await see(one.page.getByText('2 items of stock'));

  two.cut();
  await field(one.page, 'Use Felt').check();
  await expect.poll(chosen).toEqual([['Felt', null]]);
  await button(two.page, 'Sheet 600 × 400 mm').click();
  two.mend();
  await two.saved();
  expect(await chosen()).toEqual([['Sheet 600 × 400 mm', null]]);
});

test('the stock library', async () => {
  const api = await account();
  const { organizationId } = api;
  await api.do('stockItemCreate', {
    organizationId,
    name: 'Steel',
    kind: 'SHEET',
    length: 600,
    width: 300,
    quantity: 5,
  });
  await api.do('materialCreate', { organizationId, name: 'S235' });
  const library = async () =>
    (await api.get('organization', organizationId, 'stockItems { nodes { name quantity material } }'))
      .stockItems.nodes;
  const [one, two] = await twoTabs(api, `/o/${organizationId}/stock`);
  const edit = ({ page }) => pick(page, 'More for Steel', 'Edit');

  await Promise.all([edit(one), edit(two)]);
  one.cut();
  await enter(field(one.page, 'On the shelf'), '3');
  await one.reloadUnsaved();
  await one.saved();
  await field(two.page, 'Material').selectOption('S235');
  await button(two.page, 'Save').click();
  await see(one.page.getByText('S235'));
  expect(await library()).toEqual([{ name: 'Steel', quantity: 3, material: 'S235' }]);

  await Promise.all([edit(one), edit(two)]);
  await enter(field(one.page, 'On the shelf'), '2');
  await gone(one.page.getByRole('dialog'));
  await enter(field(two.page, 'On the shelf'), '8');
  await conflict(two.page, 'Steel Quantity 8 2');
  await button(two.page, 'Keep theirs').click();
  await gone(two.page.getByRole('dialog'));

  one.loseNextAnswer();
  await button(one.page, 'Roll 1,500 mm').click();
  await one.status('Not saved');
  one.mend();
  await pick(two.page, 'More for Steel', 'Delete');
  await button(two.page, 'Delete').click();
  await gone(button(one.page, 'More for Steel'));
  await button(two.page, 'Undo').click();
  await see(button(one.page, 'More for Steel'));
  await one.saved();
  expect(await library()).toMatchObject([{ quantity: 2 }, { name: 'Roll 1,500 mm' }]);
});

test("a project's name and its nest settings", async () => {
  const api = await account();
  const { id, path } = await smallProject(api);
  const [one, two] = await twoTabs(api, `${path}/nest`);
  await field(one.page, 'Spacing').click();
  await field(one.page, 'Spacing').fill('7');
  await one.reloadUnsaved();
  await shows(field(two.page, 'Spacing'), '7');

  await pick(two.page, 'Actions for Brackets', 'Rename');
  two.cut();
  await field(one.page, 'Margin').fill('11');
  await pick(one.page, 'Actions for Brackets', 'Rename');
  await enter(field(one.page, 'Name'), 'Rails');
  await see(one.page.getByRole('heading', { name: 'Rails' }));
  await enter(field(two.page, 'Name'), 'Posts');
  two.mend();
  await conflict(two.page, 'Rails Name Posts Rails');
  await button(two.page, 'Keep mine').click();
  await see(one.page.getByRole('heading', { name: 'Posts' }));

  two.loseNextAnswer();
  await button(two.page, 'Start nesting').click();
  await see(two.page.getByText('The server could not be reached'));
  await api.do('partCreate', { projectId: id, name: 'later', outline: rectangle(20, 10) });
  two.mend();
  await two.page.reload();
  await button(two.page, 'Start nesting').click();
  await see(button(two.page, 'Download DXF'));
  expect((await api.get('project', id, 'jobs { nodes { document } }')).jobs.nodes).toMatchObject([
    { document: { spacing: 7, margin: 11 } },
  ]);
});

test("the organization's settings", async () => {
  const api = await account();
  const stored = () => api.get('organization', api.organizationId, 'name unit');
  const [one, two] = await twoTabs(api, `/o/${api.organizationId}/settings`);
  await field(two.page, 'Name').fill('North Works');
  await field(one.page, 'Lengths in').selectOption('Inches');
  one.cut();
  await button(one.page, 'Save').click();
  await one.reloadUnsaved();
  await shows(field(two.page, 'Lengths in'), 'INCH');
  await field(one.page, 'Name').fill('South Works');
  await button(two.page, 'Save').click();
  await two.saved();
  expect(await stored()).toEqual({ name: 'North Works', unit: 'INCH' });
  await button(one.page, 'Save').click();
  await conflict(one.page, /Name South Works North Works/);
});

test('the layout editor', async () => {
  const api = await account();
  const run = await tiledRun({ api, home: `/o/${api.organizationId}` });
  const [one, two] = await twoTabs(api, run.path);
  const { page } = one;
  await page.getByRole('link', { name: 'Edit by hand' }).click();
  await see(page.getByText('No collisions'));
  await page.mouse.click(...(await sheetPixels(page, run))(250, 30));
  await button(page, 'Slide left to contact').click();
  await one.reloadUnsaved();
  await see(page.getByText('No collisions'));
  one.loseNextAnswer();
  await button(page, 'Save as a new version').click();
  await see(page.getByText('It is kept, and tried again'));
  one.mend();
  await see(page.getByText('Checked and saved as a new version.'));
  await expect.poll(() => field(two.page, 'Version').locator('option').count()).toBe(3);
  expect((await api.get('job', run.jobId, 'layouts { version }')).layouts).toHaveLength(3);
});

test("the team, and one's own name", async () => {
  const api = await account();
  const { organizationId } = api;
  const email = newEmail();
  const { url } = await api.do('invitationCreate', { organizationId, email, role: 'VIEWER' }, 'url');
  await account({ email, name: 'Colleague', invitationToken: new URL(url).searchParams.get('token') });
  const [one, two] = await twoTabs(api, `/o/${organizationId}/team`);
  const role = ({ page }) => field(page, 'Role of Colleague');
  await Promise.all([see(role(one)), see(role(two))]);
  one.cut();
  await role(one).selectOption('MEMBER');
  await one.reloadUnsaved();
  for (const tab of [one, two]) await shows(role(tab), 'MEMBER');

  await one.page.goto('/account');
  await field(one.page, 'Your name').fill('Owner');
  one.cut();
  await field(one.page, 'Your name').press('Enter');
  await one.reloadUnsaved();
  await shows(field(one.page, 'Your name'), 'Owner');
  expect((await api.data('{ viewer { name } }')).viewer.name).toBe('Owner');
});
