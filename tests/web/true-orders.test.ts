import { expect, test } from 'vitest';
import { shapes, tile } from '../api/testing/order.ts';
import { nest, svg, zip } from '../api/testing/work.ts';
import { download, gone, inspect, see } from './testing/browser.ts';
import { button, chooseFiles, enter, field } from './testing/controls.ts';
import { smallProject, withProject } from './testing/project.ts';

const nestTab = (page) => page.getByRole('link', { name: /^Nest/ }).first().click();

test('a revision from another archive is asked about, shown, and put right', async () => {
  const first = {
    'discs.dxf': shapes([[110], [100]]),
    'pads.dxf': shapes([
      [80, 80],
      [45, 45],
    ]),
  };
  const { page, path, parts, api, projectId } = await withProject({ 'March.zip': zip(first) });
  const edits = (await parts('id')).map(({ id }, at) => ({ partId: id, quantity: 2 + at }));
  await api.do('partsEdit', { projectId, edits });
  await page.goto(path);
  await chooseFiles(button(page, 'Add files'), {
    'April.zip': zip({ 'discs.dxf': shapes([[106], [104]]), 'pads.dxf': shapes([[45, 45]]) }),
    '3" bar.svg': tile(70),
  });
  await see(page.getByText('Are these revisions?'));
  await inspect(page, 'namesakes');
  await button(page, 'Go on as chosen').click();
  await see(page.getByText('2 parts changed, 1 part removed. Some of this is unclear'));
  await see(page.getByTitle('3" bar', { exact: true }));
  await button(page, 'Review the changes').click();
  await page
    .getByLabel('does this one of 106 × 106 mm replace?')
    .selectOption({ label: 'discs-2, which was 100 × 100 mm, × 3' });
  await inspect(page, 'revisions');
  await button(page, 'Accept').click();
  await see(page.getByText('Two parts cannot both be the same earlier one.'));
  await page
    .getByLabel('does this one of 104 × 104 mm replace?')
    .selectOption({ label: 'discs-1, which was 110 × 110 mm, × 2' });
  await button(page, 'Accept').click();
  await gone(page.getByText('files were revised'));
  expect((await parts('quantity length')).map(({ quantity, length }) => [quantity, length])).toEqual([
    [2, 104],
    [3, 106],
    [5, 45],
    [1, 70],
  ]);
});

test('a short order says so before its run, on its result and at its download', async () => {
  const files = {
    'tile.svg': tile(50),
    'open.svg': svg('<path d="M0 0H50V30"/>'),
    'list.csv': 'File,Qty\ntile.svg,2\nopen.svg,30',
  };
  const { page, path, api, projectId } = await withProject(files);
  await api.do('projectUpdate', { projectId, seconds: 1 });
  const missing = 'open.svg gives no parts, and 30 are ordered.';
  await page.goto(path);
  await see(page.getByText(missing));
  await nestTab(page);
  await button(page, 'Start nesting').click();
  await inspect(page, 'nest-short');
  expect((await api.get('project', projectId, 'jobs { totalCount }')).jobs.totalCount).toBe(0);
  await page.getByLabel('Nest without what is missing').check();
  await button(page, 'Start nesting').click();
  await button(page, 'Download DXF').click();
  await see(page.getByRole('dialog').getByText(missing));
  expect((await download(button(page, 'Download anyway'))).name).toBe('Brackets.dxf');
  await see(page.getByText('This run is not the whole order'));
});

test('a drawing that may be misread is named before its run and on its result', async () => {
  const { page, path, api, projectId } = await withProject({
    'gap.svg': svg('<rect width="40" height="30"/><path d="M60 0H150V90H60V5"  fill="none" stroke="#000"/>'),
    'bare.dxf': shapes([[8, 4]], 0),
    'tile.svg': tile(50),
  });
  await api.do('projectUpdate', { projectId, seconds: 1 });
  await page.goto(`${path}/nest`);
  await see(page.getByText('2 files to check'));
  await inspect(page, 'nest-doubtful');
  await button(page, 'Start nesting').click();
  await see(button(page, 'Download DXF'));
  await see(page.getByText(/gap\.svg: .*Open contour/));
  await see(page.getByText('bare.dxf: No unit in the file'));
  await inspect(page, 'result-doubtful');
});

test('a shared page that is left open learns that its layout is stale', async () => {
  const { page, api } = await withProject();
  const { id } = await smallProject(api);
  const { jobId } = await nest(api, { projectId: id });
  const { layout } = await api.get('job', jobId, 'layout { id }');
  const { shareLink } = await api.do('shareLinkCreate', { layoutId: layout.id }, 'shareLink { url }');
  await page.clock.install();
  await page.goto(new URL(shareLink.url).pathname);
  await see(button(page, 'Print'));
  const [part] = (await api.get('project', id, 'parts { nodes { id } }')).parts.nodes;
  await api.do('partsEdit', { projectId: id, edits: [{ partId: part.id, quantity: 40 }] });
  await page.clock.fastForward(20_000);
  await see(page.getByText('Ask before you cut'));
});

test('a run waits for the upload of its tab, and one that breaks off is missing after a reload', async () => {
  const { page, path, api, projectId, tolerate } = await withProject({ 'first.svg': tile(50) });
  await api.do('projectUpdate', { projectId, seconds: 1 });
  const many = (stem) =>
    Object.fromEntries(Array.from({ length: 25 }, (_, n) => [`${stem}${n}.svg`, tile(20 + n)]));
  let onLaterRequest: (route) => unknown;
  let requests = 0;
  await page.route('**/uploads?*', async (route) =>
    requests++ % 3 === 0 ? route.continue() : onLaterRequest(route),
  );
  const held = new Promise((release) => {
    page.getByRole('button', { name: 'Waiting for the upload…' }).waitFor().then(release);
  });
  onLaterRequest = (route) => held.then(() => route.continue());
  await page.goto(path);
  await chooseFiles(button(page, 'Add files'), many('a'));
  await nestTab(page);
  await button(page, 'Start nesting').click();
  await see(page.getByText('26 parts placed'));

  tolerate(/ERR_FAILED/);
  onLaterRequest = (route) => route.abort();
  await page.goto(path);
  await chooseFiles(button(page, 'Add files'), many('b'));
  await see(page.getByText('The order is not whole'));
  await page.reload();
  await see(page.getByText('In an upload, 15 files were not added: b10.svg'));
  await inspect(page, 'parts-short');
  await button(page, 'Do without those files').click();
  await gone(page.getByText('The order is not whole'));
});

test('a stale run says what has changed: on its page, at its download and before it is marked as cut', async () => {
  const { page, context, api } = await withProject();
  const { id, path } = await smallProject(api);
  const { jobId } = await nest(api, { projectId: id });
  await page.goto(`${path}/runs/${jobId}`);
  await download(button(page, 'Download DXF'));
  const other = await context.newPage();
  await other.goto(path);
  await enter(field(other, 'Quantity of tile'), '8');
  await page.bringToFront();
  const change = '"tile" had a quantity of 5, and now has 8.';
  await see(page.getByText(change));
  await inspect(page, 'result-stale');
  for (const action of ['Download DXF', 'Mark as cut']) {
    await button(page, action).click();
    await see(page.getByRole('dialog').getByText(change));
    await button(page, 'Cancel').click();
  }
  await page.getByRole('link', { name: 'Nest again' }).click();
  await button(page, 'Start nesting').click();
  await see(page.getByText('8 parts placed'));
  await download(button(page, 'Download DXF'));

  await api.do('projectDelete', { projectId: id });
  await see(page.getByText('This project was not found'));
  await page.getByRole('link', { name: 'Activity' }).click();
  await see(page.getByRole('row', { name: /Brackets Deleted/ }).nth(1));
});
