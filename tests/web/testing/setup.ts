import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import type { TestProject } from 'vitest/node';
import { createDatabase } from '../../service/testing/database.ts';
import { startStripeMock } from '../../service/testing/stripe-mock.ts';
import { launchOptions } from './chromium.ts';
import { serve } from './serve.ts';

/** One built service and one Chromium, for all the browser tests. */
export async function setup(project: TestProject) {
  const dataDir = mkdtempSync(join(tmpdir(), 'offcut-web-'));
  const browser = await chromium.launchServer({ ...launchOptions(), host: '127.0.0.1' });
  const [database, stripe] = await Promise.all([createDatabase(), startStripeMock()]);
  const server = await serve(dataDir, { DATABASE_URL: database.url, ...stripe.env });
  project.provide('web', {
    url: server.url,
    dataDir,
    databaseUrl: database.url,
    browser: browser.wsEndpoint(),
  });

  return async () => {
    await browser.close();
    await server.close();
    stripe.close();
    await database.drop();
    rmSync(dataDir, { recursive: true, force: true });
  };
}
