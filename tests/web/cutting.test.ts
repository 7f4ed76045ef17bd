import { expect, test } from 'vitest';
import type { Caller } from '../api/testing/caller.ts';
import { nest, newProject, rectangle } from '../api/testing/work.ts';
import { render, scan } from '../print/testing/poppler.ts';
import { account, colleagueOf, download, gone, inspect, see, signUp } from './testing/browser.ts';
import { slowTab } from './testing/line.ts';

const PHONE = { width: 390, height: 800 };
const button = (page, name: string) => page.getByRole('button', { name, exact: true });
const link = (page, name: string) => page.getByRole('link', { name, exact: true });

async function stockOf(api: Caller, name: string, input: object): Promise<string> {
  const sheet = {
    organizationId: api.organizationId,
    name,
    kind: 'SHEET',
    length: 600,
    width: 200,
    ...input,
  };
  return (await api.do('stockItemCreate', sheet, 'stockItem { id }')).stockItem.id;
}

/** A finished run of squares, of which a sheet holds two. */
async function runOf(api: Caller, name: string, stock: string[], lines: object[]) {
  const projectId = await newProject(api, name);
  for (const line of lines)
    await api.do('partCreate', { projectId, outline: rectangle(210, 190), rotations: [0], ...line });
  const settings = { seconds: 1, spacing: 0, margin: 0 };
  await api.do('projectUpdate', {
    projectId,
    ...settings,
    stock: stock.map((stockItemId) => ({ stockItemId })),
  });
  const { id, jobId } = await nest(api, { projectId }, 'id');
  const project = `/o/${api.organizationId}/projects/${projectId}`;
  return { id, projectId, project, path: `${project}/runs/${jobId}` };
}

test('of two people who accept one remnant at once, one has it, and the other is told why and nests again', async () => {
  const owner = await signUp();
  const { api } = owner;
  const people = [owner, await colleagueOf(owner, 'MEMBER')];
  const remnant = await stockOf(api, 'Offcut 7', { quantity: 1, priceCents: 100, isRemnant: true });
  const plate = await stockOf(api, 'Plate', { priceCents: 9000 });
  const racers = await Promise.all(
    ['Gates', 'Fences'].map(async (name, at) => {
      const run = await runOf(api, name, [remnant, plate], [{ name: 'lid', quantity: 2 }]);
      const { page } = people[at];
      await page.goto(run.path);
      await see(button(page, 'Accept'));
      return { ...run, name, page };
    }),
  );
  // Neither request goes on until both are on their way.
  const held = [];
  for (const { page } of racers)
    await page.route('**/graphql', (route) => {
      if (held.length >= 2 || !route.request().postData().includes('mutation LayoutsAccept'))
        return route.continue();
      if (held.push(route) === 2) for (const each of held) each.continue();
    });
  await Promise.all(racers.map(({ page }) => button(page, 'Accept').click()));
  for (const { page } of racers) await see(page.getByText(/^(Accepted for cutting|Not accepted)$/));

  const states = await Promise.all(racers.map(({ id }) => api.get('layout', id, 'acceptedAt')));
  const winners = racers.filter((_, at) => states[at].acceptedAt);
  expect(winners).toHaveLength(1);
  const { page, projectId } = racers.find((each) => each !== winners[0]);
  const dialog = page.getByRole('dialog');
  expect(await dialog.getByRole('alert').innerText()).toMatch(
    new RegExp(`Offcut 7.*reserved for the project .${winners[0].name}`),
  );
  await inspect(page, 'cutting-refused');

  await link(dialog, 'Nest again').click();
  await page.getByRole('button', { name: /^Start/ }).click();
  await button(page, 'Accept').click();
  await see(page.getByText('Accepted for cutting'));
  expect(await api.get('project', projectId, 'acceptedLayouts { stockUse { stock } }')).toEqual({
    acceptedLayouts: [{ stockUse: [{ stock: 'Plate' }] }],
  });
});

test('an operator cuts, spoils and takes back on a phone with a slow line, and another tab follows', async () => {
  const api = await account();
  const plate = await stockOf(api, 'Plate', { quantity: 3, priceCents: 9000 });
  const run = await runOf(
    api,
    'Gates',
    [plate],
    [
      { name: 'lid', quantity: 3, customer: 'North', orderNumber: '1042' },
      { name: '<b>base</b>', quantity: 3, customer: 'South', due: '2027-03-31' },
    ],
  );
  await api.do('layoutAccept', { layoutId: run.id });
  const onShelf = async () => (await api.get('stockItem', plate, 'quantity')).quantity;
  const [phone, office] = await Promise.all([0, 1].map(() => slowTab(api, `${run.project}/cutting`)));
  const { page } = phone;
  const left = (toNest: number, waiting: number) =>
    see(office.page.getByText(`${toNest} to nest, and ${waiting} on sheets`));
  await page.setViewportSize(PHONE);
  await left(0, 6);
  await link(page, 'Open sheet 1').click();
  await see(button(page, 'Cut'));
  await inspect(page, 'cutting-sheet');
  expect((await download(button(page, 'Download DXF'))).name).toBe('Gates-sheet-1.dxf');
  await button(page, 'Part labels').click();
  expect((await download(button(page, 'Download PDF'))).bytes.toString('latin1', 0, 5)).toBe('%PDF-');

  // The answer is lost, and the tap is sent again after a reload.
  phone.loseNextAnswer();
  await button(page, 'Cut').click();
  await left(0, 4);
  await phone.reloadUnsaved();
  await see(link(page, 'On to sheet 2'));
  await see(page.getByRole('link', { name: /Plate \(remnant\)/ }));
  await gone(page.locator('.animate-spin'));
  expect(await onShelf()).toBe(2);

  await button(page, 'Spoiled').click();
  await page.locator('[data-placement="0"]').click();
  await left(1, 4);
  await page.locator('button[aria-label^="One more spoiled"]:enabled').click();
  await left(2, 4);
  await page
    .getByRole('button', { name: /^One fewer spoiled/ })
    .first()
    .click();
  await left(1, 4);
  await phone.saved();
  await inspect(page, 'cutting-spoiled');
  await inspect(office.page, 'cutting');
  await page.reload();
  await see(page.getByText('1 spoiled'));
  await button(page, 'Take back').click();
  await see(page.getByText(/^1 remnant leaves the shelf: R-/));
  await see(page.getByText('1 part is no longer counted as spoiled.'));
  await inspect(page, 'cutting-take-back');
  await button(page, 'Take it back').click();
  await see(button(page, 'Cut'));
  await left(0, 6);
  expect(await onShelf()).toBe(3);

  await page.goto(`/sheet/${run.id}/3`);
  await see(page.getByRole('heading', { name: 'Sheet 3 of 3' }));
  await button(page, 'Whole sheet spoiled').click();
  await button(page, 'It is spoiled').click();
  await see(link(page, 'On to sheet 1'));
  await left(2, 4);
  await button(office.page, 'Release').click();
  await button(office.page.getByRole('dialog'), 'Release').click();
  await left(6, 0);
  await link(page, 'On to sheet 1').click();
  await see(page.getByText('This layout is not accepted'));
  expect(await onShelf()).toBe(2);
  await button(office.page, 'Accept again').click();
  await left(2, 4);
  await gone(page.getByText('This layout is not accepted'));
});

test("a remnant's label says how its sheet stands, and the last sheet of a material leads on to the next", async () => {
  const { api, page, home, organizationId } = await signUp();
  const projectId = await newProject(api, 'Gates');
  await api.do('projectUpdate', { projectId, seconds: 1, spacing: 0, margin: 0 });
  const layouts: string[] = [];
  for (const name of ['Steel', 'Oak']) {
    const { id: materialId } = (await api.do('materialCreate', { organizationId, name }, 'material { id }'))
      .material;
    await stockOf(api, `${name} plate`, { materialId, quantity: 2 });
    const line = { name, customer: 'North Marine', orderNumber: 'B-1042-7', due: '2027-03-31' };
    await api.do('partCreate', {
      projectId,
      materialId,
      outline: rectangle(210, 190),
      rotations: [0],
      ...line,
    });
    layouts.push((await nest(api, { projectId, materialId }, 'id')).id);
  }
  await api.do('layoutsAccept', { projectId, layoutIds: layouts });
  const sheet = { layoutId: layouts[0], pattern: 0, repeat: 0 };
  const [{ id, code }] = (await api.do('sheetMarkCut', sheet, 'sheet { remnants { id code } }')).sheet
    .remnants;
  const pdf = await api.fetch(
    `/api/organizations/${organizationId}/stock-labels?items=${id}&labelSize=zebra-100x50`,
  );
  const address = scan(render(new Uint8Array(await pdf.arrayBuffer()), 203), [0, 0, 100, 50]).text;
  await api.do('sheetUnmarkCut', sheet);
  await api.do('sheetMarkCut', { ...sheet, keepRemnants: false });

  await page.setViewportSize(PHONE);
  await page.goto(address);
  await see(page.getByText('This piece was not kept'));
  await api.do('sheetUnmarkCut', sheet);
  await page.reload();
  await see(page.getByText('Its sheet is not cut yet'));
  await inspect(page, 'remnant-not-cut');
  await link(page, 'Open sheet 1').click();
  await see(page.getByText('1 sheet to go in this nest, and 1 in others'));
  await button(page, 'Cut').click();
  await see(page.getByText('Steel is cut'));
  await see(page.getByText('Still to cut: 1 sheet of Oak.'));
  await inspect(page, 'cutting-material-done');
  await link(page, 'On to Oak').click();
  await button(page, 'Cut').click();
  await link(page, 'Back to Cutting').click();
  await see(page.getByText('2 good copies of 2 ordered.'));
  await see(page.getByText('The whole order is cut'));
  await inspect(page, 'cutting-done');

  await page.goto(address);
  await see(page.getByText('Free to use'));
  await see(page.getByText(code));
  await inspect(page, 'remnant');
  await stockOf(api, 'Spare', {});
  await page.goto(`${home}/stock`);
  await page.getByLabel('Search stock').fill(code.toLowerCase());
  await expect.poll(() => page.getByRole('list', { name: 'Stock' }).getByRole('listitem').count()).toBe(1);
  await see(page.getByText(code));
  await inspect(page, 'remnant-search');
});
