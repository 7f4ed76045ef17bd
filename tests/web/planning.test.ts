import { test } from 'vitest';
import { newProject, rectangle } from '../api/testing/work.ts';
import { inspect, see, signUp } from './testing/browser.ts';

test('a project without stock gets a usual sheet, a blank strip and a roll-width sweep', async () => {
  const { page, api, home } = await signUp();
  const projectId = await newProject(api);
  const project = `${home}/projects/${projectId}`;
  await api.do('partCreate', {
    projectId,
    name: 'panel',
    outline: rectangle(2600, 400),
    quantity: 3,
    rotations: [0],
  });
  await api.do('projectUpdate', { projectId, seconds: 1, spacing: 0, margin: 0 });

  await page.goto(`${project}/nest`);
  await see(page.getByText('Sheet 3,000 × 1,500 mm'));
  await page.getByRole('button', { name: 'Start nesting' }).click();
  await see(page.getByRole('application', { name: 'Layout of 3 parts on 1 sheet, 69.3% used' }));

  await page.goto(`${project}/blank`);
  await page.getByLabel('Angles to try').selectOption('As drawn');
  await page.getByLabel('Web at the edges').fill('5');
  await page.keyboard.press('Enter');
  await see(page.getByText('410 mm', { exact: true }));
  await inspect(page, 'blank');

  await page.goto(`${project}/sweeps`);
  await page.getByLabel('Widest').fill('1210');
  await page.getByLabel('Step').fill('210');
  await inspect(page, 'sweeps');
  await page.getByRole('button', { name: 'Try 2 widths' }).click();
  await see(page.getByText('It wastes least'));
  await see(page.getByRole('row', { name: /^1,210 mm.*Best/ }));
  await inspect(page, 'sweep');
});
