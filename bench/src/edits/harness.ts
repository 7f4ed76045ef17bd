// A server and a browser of their own, and how their times are taken and printed.
import { setTimeout as sleep } from 'node:timers/promises';
import { median, range } from 'es-toolkit';
import type { Page } from 'playwright-core';
import { launchChromium } from '../canvas/chromium.ts';
import { startCluster } from '../service/cluster.ts';
import { offcut } from '../service/program.ts';
import { withScratch } from '../service/scratch.ts';

export const HEAD = '\n| Milliseconds | Median | Worst | Target |\n| --- | ---: | ---: | ---: |';
const TRIES = 7;
/** Lets the page finish reading what the last edit changed. */
const REST_MS = 1500;

/** Returns the address of the list of projects. */
export async function signUp(page: Page, url: string): Promise<string> {
  await page.goto(`${url}/sign-up`);
  await page.locator('[name=email]').fill('owner@edits.example');
  await page.locator('[name=password]').fill('a long enough password');
  await page.locator('button[type=submit]').first().click();
  await page.getByRole('button', { name: 'New project' }).waitFor();
  return page.url();
}

/** Returns its address, and leaves the page blank. */
export async function newProject(page: Page, home: string): Promise<string> {
  await page.goto(home);
  await page.getByRole('button', { name: 'New project' }).click();
  await page.waitForURL('**/projects/*');
  const project = page.url();
  await page.goto('about:blank');
  return project;
}

/** Returns the milliseconds that it took. */
export async function upload(
  page: Page,
  project: string,
  files: readonly (readonly [string, string])[],
): Promise<number> {
  const multipart = new FormData();
  for (const [name, text] of files) multipart.append('files', new Blob([text]), name);
  const start = performance.now();
  const response = await page.request.post(project.replace(/\/o\/[^/]+(.*)/, '/api$1/uploads'), {
    multipart,
    timeout: 0,
  });
  const answer = (await response.json()) as { files?: { error: string | null }[] };
  if (!answer.files?.every(({ error }) => !error)) throw new Error(JSON.stringify(answer).slice(0, 500));
  return performance.now() - start;
}

export async function report(
  label: string,
  target: number | undefined,
  take: (turn: number) => Promise<number>,
  tries = TRIES,
): Promise<void> {
  const times: number[] = [];
  for (const turn of range(tries)) {
    times.push(await take(turn));
    await sleep(REST_MS);
  }
  console.log(
    `| ${[label, Math.round(median(times)), Math.round(Math.max(...times)), target ?? ''].join(' | ')} |`,
  );
  if (target && median(times) > target) process.exitCode = 1;
}

export async function opened(page: Page, project: string): Promise<number> {
  const start = performance.now();
  await page.goto(project);
  await page.locator('table').waitFor({ timeout: 0 });
  return performance.now() - start;
}

export function withPage(measure: (page: Page, url: string) => Promise<void>): Promise<void> {
  return withScratch(async (scratch) => {
    const web = offcut(
      'The web app',
      ['serve', '--port', '0', '--no-worker'],
      (await startCluster(scratch)).env,
    );
    scratch.defer(() => web.retire());
    await web.start();
    const browser = await launchChromium();
    scratch.defer(() => browser.close());
    await measure(await browser.newPage({ viewport: { width: 1440, height: 900 } }), String(web.address));
  });
}
