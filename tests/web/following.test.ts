// A page that follows jobs must come to rest on their end, whatever the network does to its requests.
import type { Page, Route } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { eventually } from '../api/testing/work.ts';
import { see, signUp } from './testing/browser.ts';
import { ownService } from './testing/own-service.ts';
import { endlessProject } from './testing/project.ts';

const service = ownService();

/** A sweep of one width that goes on until it is ended, and the pages that show it. */
async function longSweep() {
  const person = await signUp({}, service);
  const { api, home } = person;
  const project = await endlessProject(api);
  const input = { projectId: project.id, widths: [300] };
  const { sweep } = await api.do('sweepSubmit', input, 'sweep { id trials { job { id } } }');
  const jobId = sweep.trials[0].job.id;
  const end = () => api.do('jobStop', { jobId });
  onTestFinished(end);
  await eventually(async () =>
    expect((await api.get('job', jobId, 'utilization')).utilization).not.toBeNull(),
  );
  const pages = {
    SweepPage: [`${project.path}/sweeps/${sweep.id}`, 'It wastes least'],
    RunList: [`${project.path}/runs`, 'Done'],
    OrganizationRuns: [`${home}/runs`, 'Done'],
    RunPage: [`${project.path}/runs/${jobId}`, 'Download DXF'],
  };
  /** Opens each query's page in a tab of its own, once `prepare` has set its network up. */
  async function open(queries: string[], prepare: (page: Page, query: string) => Promise<unknown>) {
    const ends = [];
    for (const query of queries) {
      const page = await person.context.newPage();
      onTestFinished(() => page.unrouteAll({ behavior: 'ignoreErrors' }));
      await prepare(page, query);
      await page.goto(pages[query][0]);
      await see(page.getByText('Nesting', { exact: true }));
      ends.push(page.getByText(pages[query][1], { exact: true }));
    }
    return ends;
  }
  /** Another job comes and goes, so every page asks again. */
  async function stir() {
    const { job } = await api.do('jobSubmit', { projectId: project.id }, 'job { id }');
    await api.do('jobCancel', { jobId: job.id });
  }
  return { ...person, open, stir, end };
}

const onAnswer = (page: Page, query: string, handle: (route: Route, body: string) => unknown) =>
  page.route('**/graphql', async (route) => {
    if (route.request().postDataJSON().operationName !== query) return route.continue();
    return handle(route, await (await route.fetch()).text());
  });

const send = (route: Route, body: string) => route.fulfill({ body, contentType: 'application/json' });

test('an answer from before the end, which arrives after it, does not take the end back', async () => {
  const { open, stir, end } = await longSweep();
  let late: Map<string, () => Promise<void>>;
  const ends = await open(['SweepPage', 'RunList', 'OrganizationRuns'], (page, query) =>
    onAnswer(page, query, (route, body) =>
      !late || late.has(query) ? send(route, body) : late.set(query, () => send(route, body)),
    ),
  );
  late = new Map();
  await stir();
  await expect.poll(() => late.size).toBe(ends.length);
  await end();
  await Promise.all(ends.map(see));
  for (const deliver of late.values()) await deliver();
  for (const shown of ends) {
    // What was delivered before this round trip has been drawn after it.
    await shown.page().evaluate(() => fetch('/healthz').then(() => new Promise(requestAnimationFrame)));
    expect.soft(await shown.count(), shown.page().url()).toBe(1);
  }
});

test('the end is shown though the request for it fails', async () => {
  const { open, end, tolerate } = await longSweep();
  tolerate(/ERR_FAILED/);
  const failed = new Set<string>();
  const ends = await open(['SweepPage', 'RunPage', 'OrganizationRuns'], (page, query) =>
    onAnswer(page, query, (route, body) => {
      if (failed.has(query) || !body.includes('SUCCEEDED')) return send(route, body);
      failed.add(query);
      return route.abort();
    }),
  );
  await end();
  await Promise.all(ends.map(see));
  expect(failed.size).toBe(ends.length);
});

test('the end is shown where no socket gets through', async () => {
  const { open, end } = await longSweep();
  const ends = await open(['SweepPage', 'RunList', 'OrganizationRuns'], (page) =>
    page.routeWebSocket(/graphql/, (socket) => socket.close({ code: 1012 })),
  );
  await end();
  await Promise.all(ends.map(see));
});

test('a run that ends in the middle of an answer is followed until its price is known', async () => {
  const { open, end } = await longSweep();
  let isTorn = false;
  const [download] = await open(['RunPage'], async (page, query) => {
    await page.routeWebSocket(/graphql/, (socket) => socket.close({ code: 1012 }));
    await onAnswer(page, query, (route, body) => {
      const { job } = JSON.parse(body).data;
      if (isTorn || !job.layout) return send(route, body);
      isTorn = true;
      // The server reads the job first, and then its layout.
      const before = { status: 'RUNNING', chargeCents: null, solverSeconds: null };
      return send(route, JSON.stringify({ data: { job: { ...job, ...before } } }));
    });
  });
  await end();
  await see(download);
  expect(
    await download
      .page()
      .getByText(/^at most/)
      .count(),
  ).toBe(0);
});
