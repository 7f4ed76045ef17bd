import { expect, test } from 'vitest';
import { eventually, layoutOf } from '../api/testing/work.ts';
import { colleagueOf, gone, inspect, see, signUp } from './testing/browser.ts';
import { canvasColors } from './testing/layouts.ts';

const drawing = (page) => page.getByRole('application', { name: /^Layout of/ });

test('two teammates watch one job, through a reload and a dropped connection', async () => {
  const owner = await signUp();
  const { api, page, organizationId } = owner;
  const mate = await colleagueOf(owner, 'VIEWER');
  const line = { isCut: false, sockets: [] };
  await mate.page.routeWebSocket(/graphql/, (socket) => {
    if (line.isCut) socket.close({ code: 1012 });
    else line.sockets.push(socket, socket.connectToServer());
  });
  await mate.page.route('/graphql', (route) => (line.isCut ? route.abort() : route.continue()));
  mate.tolerate(/ERR_FAILED/);
  const { project } = await api.do(
    'sampleProjectCreate',
    { organizationId, kind: 'GARMENT' },
    'project { id }',
  );
  const home = `${owner.home}/projects/${project.id}`;
  await Promise.all([mate.page.goto(`${home}/runs`), page.goto(`${home}/nest`)]);
  await see(mate.page.getByText('No runs yet'));

  await page.getByRole('radio', { name: /^2 min/ }).check();
  const { jobQuoteCents } = await api.data('{ jobQuoteCents(seconds: 120) }');
  await see(page.getByText(`At most $${(jobQuoteCents / 100).toFixed(2)}`));
  await page.getByText('Advanced settings').click();
  await inspect(page, 'nest');
  await page.getByRole('button', { name: 'Start nesting' }).click();

  await mate.page.getByRole('link', { name: /^Run of/ }).click();
  await Promise.all([see(drawing(page)), see(drawing(mate.page))]);
  expect(mate.page.url()).toBe(page.url());
  expect(await mate.page.getByRole('button', { name: /Stop and keep|Discard/ }).count()).toBe(0);

  await page.reload();
  await see(drawing(page));
  await see(page.getByRole('img', { name: /^Utilization over time/ }));
  await eventually(async () => expect(await canvasColors(page)).toBeGreaterThan(20));
  await inspect(page, 'live');

  line.isCut = true;
  for (const socket of line.sockets) await socket.close({ code: 1011 });
  await see(mate.page.getByText('Reconnecting'));
  await page.getByRole('button', { name: 'Stop and keep' }).click();
  await see(page.getByRole('button', { name: 'Download DXF' }));
  await mate.page.waitForEvent('requestfailed');
  await see(drawing(mate.page));
  expect(await mate.page.getByRole('button', { name: 'Download DXF' }).count()).toBe(0);

  line.isCut = false;
  await see(mate.page.getByRole('button', { name: 'Download DXF' }));
  await gone(mate.page.getByText('Reconnecting'));
  const { utilization } = await layoutOf(api, page.url().split('/').at(-1), 'utilization');
  for (const each of [page, mate.page])
    expect(await drawing(each).getAttribute('aria-label')).toContain(`${(100 * utilization).toFixed(1)}%`);
  expect(await mate.page.getByText(/^(Edit by hand|Run longer|Share|Mark as cut)$/).count()).toBe(0);
  await inspect(page, 'result');
});
