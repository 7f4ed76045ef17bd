import { afterAll, beforeAll, expect, test } from 'vitest';
import { layoutOf } from '../api/testing/work.ts';
import { startStripeMock } from '../service/testing/stripe-mock.ts';
import { colleagueOf, download, expectAccessible, inspect, see, signUp, visitor } from './testing/browser.ts';
import { smallProject } from './testing/project.ts';
import { serve } from './testing/serve.ts';

const PRICES = {
  OFFCUT_CURRENCY: 'eur',
  OFFCUT_PRICE_BASE_CENTS: '40',
  OFFCUT_PRICE_CENTS_PER_MINUTE: '36',
  OFFCUT_WELCOME_CENTS: '50',
  OFFCUT_MAX_SECONDS: '120',
};

let stripe: Awaited<ReturnType<typeof startStripeMock>>;
let server: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  stripe = await startStripeMock();
  server = await serve({ ...PRICES, ...stripe.env });
}, 240_000);
afterAll(async () => {
  await server?.close();
  stripe.close();
}, 120_000);

test("the landing page has the operator's prices, for the times that the operator allows", async () => {
  const { page } = await visitor({ url: server.url, javaScriptEnabled: false });
  await page.goto('/');
  const text = await page.locator('main').innerText();
  for (const price of [/first €0\.50/, /€0\.40 a run/, /€0\.36 a minute/, /1 min of search\s+€0\.76/])
    expect(text).toMatch(price);
  expect(text).not.toContain('5 min of search');
});

test('credit runs out, a top-up brings it back, and a cap holds it', async () => {
  const owner = await signUp({}, { url: server.url });
  const { page, api, home, tolerate } = owner;
  const project = await smallProject(api);
  const start = page.getByRole('button', { name: 'Start nesting' });
  await page.goto(`${project.path}/nest`);
  await start.click();
  await see(page.getByRole('button', { name: 'Download DXF' }));
  await see(page.getByRole('link', { name: 'Credit €0.09' }));

  await page.getByRole('navigation', { name: 'Project' }).getByRole('link', { name: 'Nest' }).click();
  await start.click();
  await see(page.getByRole('alert').filter({ hasText: 'Not enough credit' }));
  await inspect(page, 'out-of-credit');
  expect((await api.get('project', project.id, 'jobs { totalCount }')).jobs.totalCount).toBe(1);

  const member = await colleagueOf(owner, 'MEMBER', { url: server.url });
  await member.page.goto(`${project.path}/nest`);
  await member.page.getByRole('button', { name: 'Start nesting' }).click();
  await see(member.page.getByText('An admin of your organization can add credit.'));
  await member.page.close();

  // Paying is the one time that the browser leaves, and the mock's page sends it straight back.
  tolerate(/third party: .*\/pay\//);
  await page.route('**/pay/*', (route) =>
    route.fulfill({ status: 303, headers: { location: stripe.sessions[0].success_url } }),
  );
  await page.getByRole('link', { name: 'Add credit' }).click();
  await page.getByRole('button', { name: 'Add credit' }).click();
  await page.getByRole('radio', { name: '€10.00' }).check();
  await inspect(page, 'top-up');
  await page.getByRole('button', { name: 'Go to payment' }).click();
  await see(page.getByText('Waiting for the payment'));
  const [body, signature] = stripe.event('checkout.session.completed', stripe.sessions[0]);
  await fetch(`${server.url}/webhooks/stripe`, {
    method: 'POST',
    body,
    headers: { 'stripe-signature': signature },
  });
  await see(page.getByText('€10.00 was added to your credit.'));
  await see(page.getByRole('link', { name: 'Credit €10.09' }));
  await see(page.getByRole('row').filter({ hasText: '+€10.00' }));
  await see(page.getByRole('row').filter({ hasText: '−€0.41' }).getByRole('link', { name: 'Brackets' }));

  await page.getByRole('button', { name: 'Set a cap' }).click();
  await page.getByLabel('Most to spend in a month').fill('1');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await see(page.getByRole('button', { name: 'Change cap' }));
  await inspect(page, 'billing');
  expect(String((await download(page.getByRole('link', { name: 'Download CSV' }))).bytes)).toContain(
    'Top-up',
  );

  await page.goto(`${project.path}/nest`);
  await start.click();
  await page.waitForURL(/runs\//);
  await layoutOf(api, page.url().split('/').at(-1));
  await page.getByRole('navigation', { name: 'Project' }).getByRole('link', { name: 'Nest' }).click();
  await start.click();
  await see(page.getByRole('alert').filter({ hasText: 'The monthly cap is reached' }));

  await page.goto(`${home}/runs`);
  await expect.poll(() => page.getByRole('row').filter({ hasText: '€0.41' }).count()).toBe(2);
});
