import { chromium } from 'playwright-core';
import type { TestProject } from 'vitest/node';
import { launchOptions } from './chromium.ts';
import { serve } from './serve.ts';

/** One built service and one Chromium, for all the browser tests. */
export async function setup(project: TestProject) {
  const browser = await chromium.launchServer({ ...launchOptions(), host: '127.0.0.1' });
  const { close, ...server } = await serve();
  project.provide('web', { ...server, browser: browser.wsEndpoint() });
  return async () => {
    await browser.close();
    await close();
  };
}
