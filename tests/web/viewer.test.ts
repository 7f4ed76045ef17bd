import { expect, test } from 'vitest';
import { nest } from '../api/testing/work.ts';
import { account, colleagueOf, download, expectAccessible, see } from './testing/browser.ts';
import { smallProject } from './testing/project.ts';

/** Every control that a viewer may be offered. Each only looks, fetches, or concerns the viewer alone. */
const HARMLESS = [
  /^(Find a project|More for tile|Compare Run of .*|Leave organization)$/,
  /^(Download DXF|Other files|Zoom (in|out)|Show everything|Measure|Replay|Sheet 1 Steel.*|tile100.*)$/,
  /^(Labels|Sorting pictures|Quote this run|XLSX|CSV|PDF for no customer|1 line)$/,
];

test('a viewer sees every page and downloads, but is offered no change and granted none', async () => {
  const api = await account();
  const project = await smallProject(api);
  const [{ jobId, id: layoutId }, viewer] = await Promise.all([
    nest(api, { projectId: project.id }),
    colleagueOf({ api }, 'VIEWER'),
  ]);
  const { page, home } = viewer;
  const pages = {
    [home]: 'Brackets',
    [`${home}/stock`]: 'Steel',
    [`${home}/runs`]: 'Done',
    [`${home}/team`]: api.email,
    [`${home}/billing`]: 'Monthly cap',
    [`${home}/settings`]: 'Leave organization',
    [`${home}/api-keys`]: 'This is for admins',
    [`${home}/audit-log`]: 'This is for admins',
    [project.path]: 'tile',
    [`${project.path}/stock`]: 'Steel',
    [`${project.path}/nest`]: 'not start them',
    [`${project.path}/order`]: 'not start them',
    [`${project.path}/sweeps`]: /role|No /,
    [`${project.path}/comparisons`]: 'No comparisons',
    [`${project.path}/runs`]: 'Done',
    [`${project.path}/runs/${jobId}/edit`]: 'Your role cannot',
    [`${project.path}/runs/${jobId}`]: 'Download DXF',
  };
  const offered = {};
  for (const [path, text] of Object.entries(pages)) {
    await page.goto(path);
    await see(page.getByRole('main').getByText(text));
    const names = await page
      .locator('main :is(button, input, select, textarea):enabled:visible:not([readonly])')
      .evaluateAll((all) =>
        all.map((one) => (one.ariaLabel ?? one.labels[0]?.textContent ?? one.textContent).trim()),
      );
    const changes = names.filter((name) => !HARMLESS.some((pattern) => pattern.test(name)));
    if (changes.length > 0) offered[path] = changes;
  }
  expect(offered).toEqual({});
  await expectAccessible(page);
  expect(String((await download(page.getByRole('button', { name: 'Download DXF' }))).bytes)).toContain(
    'ENTITIES',
  );
  await page.goto(project.path);
  await page.getByRole('button', { name: 'More for tile' }).click();
  expect(await page.getByRole('menuitem').allInnerTexts()).toEqual([expect.stringMatching(/blank strip/i)]);

  const attempts = {
    projectUpdate: { projectId: project.id, name: 'Mine' },
    jobSubmit: { projectId: project.id },
    shareLinkCreate: { layoutId },
    layoutMarkCut: { layoutId },
  };
  for (const [name, input] of Object.entries(attempts))
    expect(await viewer.api.refusal(name, input)).toBe('FORBIDDEN');
});
