// Orders of many lines in 20 materials. The arguments are the numbers of lines.
import { range } from 'es-toolkit';
import type { Page } from 'playwright-core';
import { bracket, HEAD, newProject, opened, report, signUp, upload, withPage } from './harness.ts';
import { edit, longestFrame } from './table.ts';

const TRIES = 3;
const [MATERIALS, DRAWINGS] = [20, 200];
/** The size of order that the targets are for. */
const USUAL = 2000;

/** Each line of a drawing is for another order. A later `turn` has the rows backwards, with other quantities. */
function list(lines: number, turn: number, head: string, cells: (line: number) => string): [string, string] {
  const rows = range(lines).map((line) => {
    const order = Math.floor(line / DRAWINGS);
    const stock = `S235,${1 + ((line + order) % MATERIALS)}`;
    return `${cells(line)},${1 + turn + (line % 7)},${stock},Customer ${order % 10},${1000 + order},2027-03-${10 + (order % 20)}`;
  });
  const header = `${head},Quantity,Material,Thickness,Customer,Order number,Due date`;
  return ['order.csv', [header, ...(turn % 2 ? rows.reverse() : rows)].join('\n')];
}

const sized = (lines: number, turn = 0): [string, string][] => [
  list(
    lines,
    turn,
    'Name,Length,Width',
    (line) => `panel ${line},${200 + (line % 900)},${100 + (line % 397)}`,
  ),
];

const drawn = (lines: number): [string, string][] => [
  ...range(DRAWINGS).map((number): [string, string] => [`p${number}.svg`, bracket(number)]),
  list(lines, 0, 'File', (line) => `p${line % DRAWINGS}.svg`),
];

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
