import { randomUUID } from 'node:crypto';
import { type Browser, chromium } from 'playwright-core';
import { expect, inject, onTestFinished } from 'vitest';
import { Caller } from '../../api/testing/caller.ts';

export const PASSWORD = 'a long enough password';
export const DESKTOP = { width: 1360, height: 850 };

let browser: Promise<Browser> | undefined;

export const newEmail = (): string => `person-${randomUUID().slice(0, 8)}@example.com`;

/**
 * A browser window of someone's own, closed with the test. The test fails if any of its pages logs an error,
 * breaks the content security policy, or asks another site for anything.
 */
export async function visitor({ url = inject('web').url, ...options } = {}) {
  browser ??= chromium.connect(inject('web').browser);
  const context = await (await browser).newContext({ baseURL: url, viewport: DESKTOP, ...options });
  context.setDefaultTimeout(45_000);
  const [problems, tolerated] = [[], []];
  context.on('console', (message) => {
    if (message.type() === 'error') problems.push(`${message.text()} (${message.location().url})`);
  });
  context.on('weberror', (failure) => problems.push(failure.error().stack ?? failure.error().message));
  context.on('request', (request) => {
    if (/^(http|ws)/.test(request.url()) && new URL(request.url()).host !== new URL(url).host)
      problems.push(`A request to a third party: ${request.url()}`);
  });
  await context.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI, sourceFile }) =>
      console.error(`The policy's ${violatedDirective} blocked ${blockedURI} in ${sourceFile}`),
    ),
  );
  const page = await context.newPage();
  onTestFinished(async ({ task }) => {
    const found = problems.filter((problem) => !tolerated.some((pattern) => pattern.test(problem)));
    if (task.result?.state === 'fail')
      await page
        .screenshot({
          path: `out/failures/${task.name.replace(/\W+/g, '-')}-${Date.now()}.png`,
          timeout: 5000,
        })
        .catch(() => {});
    await context.close();
    expect(found).toEqual([]);
  });
  return { page, context, tolerate: (pattern: RegExp) => tolerated.push(pattern) };
}

/** An account that is signed in over HTTP, with no browser. */
export async function account(input = {}, url = inject('web').url): Promise<Caller> {
  const api = new Caller(url);
  const { email, password, ...rest } = { email: newEmail(), password: PASSWORD, ...input };
  const { organizationId } = await api.do('userSignUp', { email, password, ...rest }, 'organizationId');
  expect(await api.signIn(email, password)).toBeNull();
  return Object.assign(api, { organizationId, email });
}

/** A new account with a window that is signed in to it. `api` has the same login. */
export async function signUp(input = {}, options = {}) {
  const [api, person] = await Promise.all([account(input, options.url), visitor(options)]);
  await person.context.addCookies([...api.cookies].map(([name, value]) => ({ name, value, url: api.url })));
  const { organizationId, email } = api;
  return { ...person, api, email, organizationId, home: `/o/${organizationId}` };
}

export async function colleagueOf({ api }: { api: Caller }, role: string, options = {}) {
  const email = newEmail();
  const { url } = await api.do(
    'invitationCreate',
    { organizationId: api.organizationId, email, role },
    'url',
  );
  return signUp({ email, invitationToken: new URL(url).searchParams.get('token') }, options);
}
