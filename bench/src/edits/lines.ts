import type { Page } from 'playwright-core';
import { DRAWINGS, drawn, sized } from '../order/lists.ts';
import { HEAD, newProject, opened, report, signUp, upload, withPage } from './harness.ts';
import { edit, longestFrame } from './table.ts';

const TRIES = 3;
/** The size of order that the targets are for. */
const USUAL = 2000;

async function measure(page: Page, home: string, lines: number): Promise<void> {
  const of = `${lines.toLocaleString('en')} lines`;
  const target = (most: number): number | undefined => (lines === USUAL ? most : undefined);
  let project = '';
  async function first(files: [string, string][]): Promise<number> {
    project = await newProject(page, home);
    return upload(page, project, files);
  }
  await report(`${of} of ${DRAWINGS} drawings uploaded`, undefined, () => first(drawn(lines)), TRIES);
  await report(`${of} of sizes uploaded`, target(2000), () => first(sized(lines)), TRIES);
  await report(
    'That list revised',
    target(2000),
    (turn) => upload(page, project, sized(lines, turn + 1)),
    TRIES,
  );
  await report('The page opened', undefined, () => opened(page, project), TRIES);
  await report(
    'An edit shown',
    target(100),
    async (turn) => (await edit(page, 'first', [turn + 20])).shown,
    TRIES,
  );
  await report(
    'An edit saved',
    undefined,
    async (turn) => (await edit(page, 'first', [turn + 30])).saved,
    TRIES,
  );
  await report('The longest frame while scrolling', undefined, () => longestFrame(page, 2), TRIES);
}

await withPage(async (page, url) => {
  const home = await signUp(page, url);
  const asked = process.argv.slice(2).map(Number);
  console.log(HEAD);
  for (const lines of asked.length > 0 ? asked : [USUAL, 10 * USUAL]) await measure(page, home, lines);
});
