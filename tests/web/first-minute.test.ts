import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readDrawing } from '@offcut/formats';
import { expect, test } from 'vitest';
import { newProject } from '../api/testing/work.ts';
import { download, gone, inspect, newEmail, PASSWORD, see, signUp, visitor } from './testing/browser.ts';

const DRAWINGS = ['flange.dxf', 'gusset.dxf', 'lifting-lug.dxf'].map((name) =>
  fileURLToPath(new URL(`../../examples/fan-housing/${name}`, import.meta.url)),
);

/** Stops the run at its first layout, unless it ends by itself before that. */
async function keepFirstLayout(page) {
  await see(page.getByRole('application'));
  const result = see(page.getByRole('button', { name: 'Download DXF' }));
  await Promise.any([page.getByRole('button', { name: 'Stop and keep' }).click(), result]);
  await result;
}

test('a new user gets from the landing page to a cut file of their own drawings in at most 10 clicks', async () => {
  const { page, context } = await visitor();
  let clicks = 0;
  await context.exposeFunction('countClick', () => clicks++);
  await context.addInitScript(() => addEventListener('pointerdown', () => countClick(), true));

  await page.goto('/');
  await page.getByRole('link', { name: 'Start nesting' }).first().click();
  await page.getByLabel('Email').fill(newEmail());
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Create account' }).click();

  await see(page.getByText('Try a sample'));
  await inspect(page, 'first-project');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Choose files' }).click(),
  ]);
  await chooser.setFiles(DRAWINGS);
  await see(page.getByRole('row', { name: /lifting-lug/ }));
  await page.getByRole('link', { name: 'Choose stock' }).click();
  await page.getByRole('button', { name: 'Sheet 2,000 × 1,000 mm' }).click();
  await page.getByRole('link', { name: 'Set up the nest' }).click();
  await page.getByRole('button', { name: 'Start nesting' }).click();
  await keepFirstLayout(page);
  const { name, bytes } = await download(page.getByRole('button', { name: 'Download DXF' }));

  expect(clicks).toBeGreaterThan(0);
  expect(clicks).toBeLessThanOrEqual(10);
  expect(name).toMatch(/\.dxf$/);
  const holeCounts = ({ parts }) =>
    parts.flatMap(({ quantity, holes }) => Array(quantity).fill(holes.length)).sort();
  const drawn = DRAWINGS.flatMap((path) => holeCounts(readDrawing(readFileSync(path), path))).sort();
  expect(holeCounts(readDrawing(bytes, name))).toEqual(drawn);
});

test.each(['Sheet metal', 'Garment', 'Leather'])('the sample "%s" runs with one click', async (trade) => {
  const { page, home } = await signUp();
  await page.goto(home);
  await page.getByRole('button', { name: `Run the sample: ${trade}` }).click();
  await keepFirstLayout(page);

  await page.getByRole('link', { name: 'Projects' }).click();
  await see(page.getByRole('listitem').filter({ hasText: /Sample: .*\d\.\d%/ }));
});

test('projects are paged, found, renamed and deleted', async () => {
  const { page, api, home } = await signUp();
  for (let number = 1; number <= 13; number++) await newProject(api, `Order ${number}`);
  const link = (name) => page.getByRole('link', { name, exact: true });
  await page.goto(home);
  await page.getByRole('button', { name: 'Show more' }).click();
  await see(link('Order 1'));
  await see(link('Order 13'));

  await page.getByLabel('Find a project').fill('order 7');
  await gone(link('Order 13'));
  await page.getByRole('button', { name: 'Actions for Order 7' }).click();
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await page.keyboard.type('Order 7b');
  await page.keyboard.press('Enter');
  await gone(page.getByRole('dialog'));
  await inspect(page, 'projects');

  await link('Order 7b').click();
  await see(page.getByRole('heading', { level: 1, name: 'Order 7b' }));
  const address = page.url();
  await page.getByRole('button', { name: 'Actions for Order 7b' }).click();
  await page.getByRole('menuitem', { name: 'Delete project' }).click();
  await page.getByRole('button', { name: 'Delete project' }).click();
  await page.waitForURL(home);
  await page.goto(address);
  await see(page.getByText('This project was not found'));
});

test('a page that cannot reach the server says so, and loads when it is tried again', async () => {
  const { page, home, tolerate } = await signUp();
  await page.goto(home);
  await see(page.getByText('Try a sample'));
  tolerate(/ERR_FAILED.*graphql/);
  await page.route('**/graphql', (route) => route.abort());
  await page.getByRole('link', { name: 'Activity' }).click();
  await see(page.getByText('The server could not be reached.'));
  await inspect(page, 'unreachable');
  await page.unroute('**/graphql');
  await page.getByRole('button', { name: 'Try again' }).click();
  await see(page.getByText('No runs yet'));
});
