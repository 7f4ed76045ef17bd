import { chunk, range } from 'es-toolkit';
import type { Page } from 'playwright-core';
import { bracket } from '../order/lists.ts';
import { HEAD, newProject, opened, report, signUp, upload, withPage } from './harness.ts';
import { edit, scrollToEnd } from './table.ts';

const [PARTS, LISTED, PASTED] = [5000, 3000, 1000];

async function measure(page: Page, url: string): Promise<void> {
  const project = await newProject(page, await signUp(page, url));
  console.log(HEAD);
  const batches = chunk(
    range(PARTS).map((number) => [`p${number}.svg`, bracket(number)] as const),
    1000,
  );
  await report(
    'Upload of 1,000 drawings',
    undefined,
    (turn) => upload(page, project, batches[turn]),
    batches.length,
  );
  const list = (turn: number): string =>
    `File,Quantity\n${range(LISTED)
      .map((number) => `p${number}.svg,${2 + turn + (number % 7)}`)
      .join('\n')}`;
  await report('A list of 3,000 rows applied', 3000, (turn) =>
    upload(page, project, [['list.csv', list(turn)]]),
  );
  await report('The page opened', undefined, () => opened(page, project), 3);
  const column = (turn: number): number[] => range(PASTED).map((row) => 20 + turn + row);
  await report(
    '1,000 pasted quantities saved',
    1000,
    async (turn) => (await edit(page, 'first', column(turn))).saved,
  );
  await report('An edit shown', 100, async (turn) => (await edit(page, 'first', [turn + 2])).shown);
  await scrollToEnd(page, `p${PARTS - 1}`);
  await report('The same in the last row', 100, async (turn) => (await edit(page, 'last', [turn + 2])).shown);
}

await withPage(measure);
