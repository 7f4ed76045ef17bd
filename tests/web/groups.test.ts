import { expect, onTestFinished, test } from 'vitest';
import { colleagueOf, gone, inspect, screenshots, see, signUp } from './testing/browser.ts';
import { ownService } from './testing/own-service.ts';
import { endlessProject } from './testing/project.ts';

const service = ownService();

const dollars = (cents: number): string => `$${(cents / 100).toFixed(2)}`;

test.each([
  { what: 'sweep', start: 'Try 4 widths', runs: 4, keeps: true },
  { what: 'comparison', start: 'Compare 2 strategies', runs: 2, keeps: false },
])(
  'a $what is quoted, paid once after a lost answer, and ended as a whole',
  async ({ what, start, runs, keeps }) => {
    const owner = await signUp({}, service);
    const { page, api, tolerate } = owner;
    const project = await endlessProject(api);
    onTestFinished(() => api.do('projectDelete', { projectId: project.id }));
    const quote = dollars(runs * (await api.data('{ jobQuoteCents(seconds: 200) }')).jobQuoteCents);
    const groups = async () =>
      (await api.get('project', project.id, `all: ${what}s { nodes { jobs { status chargeCents } } }`)).all
        .nodes;

    let isLost = false;
    tolerate(/ERR_FAILED/);
    await page.route('**/graphql', async (route) => {
      if (isLost || !route.request().postDataJSON().operationName.endsWith('Submit')) return route.continue();
      isLost = true;
      await route.fetch();
      return route.abort();
    });
    await page.goto(`${project.path}/${what}s`);
    await see(page.getByText(`At most ${quote}`));
    await page.getByRole('button', { name: start }).click();
    await see(page.getByText('The server could not be reached'));
    await page.getByRole('button', { name: start }).click();
    await see(page.getByText(`to go, for at most ${quote} in all`));
    expect(await groups()).toHaveLength(1);

    const viewer = await colleagueOf(owner, 'VIEWER', service);
    const network = await viewer.context.newCDPSession(viewer.page);
    const slow = { offline: false, latency: 400, downloadThroughput: -1, uploadThroughput: -1 };
    await network.send('Network.emulateNetworkConditions', slow);
    await Promise.all([viewer.page.goto(page.url()), page.reload()]);
    await see(viewer.page.getByText('Nesting', { exact: true }));
    expect(await viewer.page.getByRole('button', { name: /Stop and keep|Discard/ }).count()).toBe(0);
    await see(page.getByRole('button', { name: 'Stop and keep', disabled: false }));
    await inspect(page, `${what}-live`);

    await page.getByRole('button', { name: keeps ? 'Stop and keep' : 'Discard' }).click();
    if (!keeps) await page.getByRole('button', { name: `Discard the ${what}` }).click();
    await see(page.getByText('It cost'));
    const [{ jobs }] = await groups();
    const statuses = jobs.map(({ status }) => status);
    expect(statuses).toContain(keeps ? 'SUCCEEDED' : 'CANCELED');
    expect(statuses.filter((status) => !['SUCCEEDED', 'CANCELED'].includes(status))).toEqual([]);
    const cost = dollars(jobs.reduce((sum, job) => sum + job.chargeCents, 0));
    for (const each of [page, viewer.page]) await see(each.getByText(`It cost ${cost}.`));
    await gone(page.getByRole('button', { name: 'Discard' }));
    const finished = statuses.filter((status) => status === 'SUCCEEDED').length;
    if (what === 'sweep')
      await see(
        page.getByText(finished < runs ? `Only ${finished} of 4 widths finished` : 'It wastes least'),
      );
    await screenshots(page, `${what}-ended`);
  },
);
