import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';

export { account, colleagueOf, newEmail, PASSWORD, signUp, visitor } from './person.ts';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const SCREENS = { desktop: { width: 1360, height: 850 }, phone: { width: 390, height: 800 } };

export const see = (locator: Locator) => locator.first().waitFor();
export const gone = (locator: Locator) => locator.first().waitFor({ state: 'hidden' });

/** Presses a link or button, and returns the file that it gives. */
export async function download(target: Locator): Promise<{ name: string; bytes: Buffer }> {
  const [file] = await Promise.all([target.page().waitForEvent('download'), target.click()]);
  return { name: file.suggestedFilename(), bytes: await buffer(await file.createReadStream()) };
}

/** Skips to the end of every fade, since colours halfway through one have no meaningful contrast. */
async function showIn(page: Page, colorScheme: 'light' | 'dark'): Promise<void> {
  await page.emulateMedia({ colorScheme });
  await page.evaluate(async () => {
    await new Promise((resolve) => requestAnimationFrame(resolve));
    for (const animation of document.getAnimations())
      if (Number.isFinite(animation.effect.getComputedTiming().endTime)) animation.finish();
  });
}

/** axe finds nothing serious or critical on the page as it stands, in light or in dark. */
export async function expectAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  for (const scheme of ['dark', 'light'] as const) {
    await showIn(page, scheme);
    const rules = scheme === 'dark' ? { runOnly: ['color-contrast', 'link-in-text-block'] } : {};
    const findings = await page.evaluate(async (options) => {
      const { violations } = await axe.run({ ...options, resultTypes: ['violations'], preload: false });
      return violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) =>
          nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
        );
    }, rules);
    expect(findings, `${page.url()} in ${scheme}`).toEqual([]);
  }
}

/** With SHOTS set, saves the page in out/screenshots at both widths and in both themes. */
export async function screenshots(page: Page, name: string): Promise<void> {
  if (!process.env.SHOTS) return;
  const before = page.viewportSize();
  for (const [screen, size] of Object.entries(SCREENS)) {
    await page.setViewportSize(size);
    for (const scheme of ['dark', 'light'] as const) {
      await showIn(page, scheme);
      await page.waitForTimeout(150);
      const fullPage = (await page.locator('dialog[open]').count()) === 0;
      await page.screenshot({
        path: `out/screenshots/${name}-${screen}-${scheme}.png`,
        fullPage,
        caret: 'initial',
      });
    }
  }
  await page.setViewportSize(before);
}

/** A finished page: accessible, and no wider than a phone. */
export async function inspect(page: Page, name: string): Promise<void> {
  await screenshots(page, name);
  await expectAccessible(page);
  const before = page.viewportSize();
  await page.setViewportSize(SCREENS.phone);
  await expect
    .poll(() => page.evaluate(() => document.documentElement.scrollWidth), { timeout: 10_000 })
    .toBe(SCREENS.phone.width);
  await page.setViewportSize(before);
}
