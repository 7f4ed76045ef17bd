// Edits in the parts table, timed inside the page.
import type { Page } from 'playwright-core';

const CELLS = '[data-column="quantity"]';

export interface Times {
  /** Until the frame that shows the new total has been drawn. */
  readonly shown: number;
  /** Until the page says that it is saved. */
  readonly saved: number;
}

/** Types one quantity into the first or the last cell of those that are drawn, or pastes a column there. */
export function edit(page: Page, where: 'first' | 'last', quantities: readonly number[]): Promise<Times> {
  return page.evaluate(
    async ([selector, place, lines]) => {
      const cell = [...document.querySelectorAll<HTMLInputElement>(selector)].at(place === 'first' ? 0 : -1);
      const [total, status] = ['main [aria-live]', '#changes'].map(
        (name) => () => document.querySelector(name)?.textContent,
      );
      const drawn = (): Promise<unknown> =>
        new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      cell?.focus();
      if (lines.length === 1) document.execCommand('insertText', false, lines[0]);
      await drawn();
      const clipboardData = new DataTransfer();
      clipboardData.setData('text', lines.join('\n'));
      const [before, start] = [total(), performance.now()];
      cell?.dispatchEvent(
        lines.length === 1
          ? new KeyboardEvent('keydown', { key: 'Enter', bubbles: true })
          : new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      );
      async function until(isDone: () => boolean): Promise<number> {
        do await drawn();
        while (!isDone() && performance.now() - start < 60_000);
        return performance.now() - start;
      }
      return { shown: await until(() => total() !== before), saved: await until(() => status() === 'Saved') };
    },
    [CELLS, where, quantities.map(String)] as const,
  );
}

export async function scrollToEnd(page: Page, lastName: string): Promise<void> {
  const last = page.locator(`[title="${lastName}"]`);
  for (const deadline = Date.now() + 300_000; (await last.count()) === 0 && Date.now() < deadline; )
    await page.evaluate(
      () =>
        new Promise((resolve) =>
          requestAnimationFrame(() => resolve(scrollTo(0, document.body.scrollHeight))),
        ),
    );
}

/** Scrolls down by three screens a second for `seconds`, and returns the longest time between two frames. */
export function longestFrame(page: Page, seconds: number): Promise<number> {
  return page.evaluate(async (duration) => {
    const frame = (): Promise<number> => new Promise(requestAnimationFrame);
    const [start, top] = [await frame(), scrollY];
    let longest = 0;
    for (let last = start; last - start < duration; ) {
      scrollTo(0, top + (3 * innerHeight * (last - start)) / 1000);
      const now = await frame();
      [longest, last] = [Math.max(longest, now - last), now];
    }
    return longest;
  }, 1000 * seconds);
}
