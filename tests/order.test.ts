import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parseJob, parseLayout, verifyLayout } from '@offcut/model';
import { expect, test } from 'vitest';
import { BRIEF, rectangle, Workshop } from './testing/workshop.ts';

const LIST = `Name,Length,Width,Qty,Material,Thickness,Customer,Order,Due
tab,400,200,9,S235,3,North,0042,2027-03-01
tab,400,200,6,s235 ,"3,0 mm",South,7,2027-02-01
tab,400,200,4,5083,1/8",South,7,2027-02-01
`;
const HEAD = 'Material,Thickness,Length,Width,Quantity,Price\n';
const RACK = `${HEAD}S235,3mm,1000,1000,5,33.33\n5083,3.175,1000,500,2,40\n`;

async function order(shop: Workshop, line: string, status = 0) {
  const outcome = await shop.run(`order ${line} ${BRIEF} --json`);
  expect(outcome.status, outcome.stderr).toBe(status);
  const result = JSON.parse(outcome.stdout);
  const nests = result.nests.map((nest) => {
    const [job, layout] = [nest.job, nest.layout].map((path) => JSON.parse(readFileSync(path, 'utf8')));
    expect(verifyLayout(parseJob(job), parseLayout(layout)).faults).toEqual([]);
    return { ...nest, job, layout };
  });
  return { ...result, nests, stderr: outcome.stderr };
}

test('an order is nested by material, customers share sheets, and the shares add up to the stock', async () => {
  const shop = new Workshop({ 'list.csv': LIST, 'rack.csv': RACK });
  const { nests, lines, customers } = await order(
    shop,
    'list.csv --stock rack.csv --out o --setup 5 --markup 10',
  );
  expect(nests).toMatchObject([
    {
      material: 'S235',
      thickness: 3,
      cost: 66.66,
      job: { parts: [{ id: 'tab', quantity: 15 }], stock: [{ width: 1000 }] },
    },
    {
      material: '5083',
      thickness: 3.175,
      cost: 40,
      job: { parts: [{ id: 'tab', quantity: 4 }], stock: [{ width: 500 }] },
    },
  ]);
  expect(lines).toMatchObject([
    { customer: 'North', order: '0042', part: 'tab', quantity: 9, placed: 9, materialCost: 40, price: 49.5 },
    { customer: 'South', order: '7', part: 'tab', quantity: 6, placed: 6, materialCost: 26.66 },
    { customer: 'South', order: '7', part: 'tab', quantity: 4, placed: 4, materialCost: 40 },
  ]);
  expect(customers.map(({ price }) => price)).toEqual([49.5, 84.33]);
  expect(readdirSync(shop.path('o/quotes'))).toEqual(['North.pdf', 'South.pdf']);
  expect(readdirSync(shop.path('o/S235 3mm'))).toEqual(
    expect.arrayContaining(['S235 3mm.dxf', 'labels.pdf', 'sorting.pdf']),
  );
});

test('short stock serves the earliest due, a near name gets none, and the rest still runs', async () => {
  const shop = new Workshop({
    'list.csv': LIST,
    'rack.csv': `${HEAD}S235,3,1000,800,1,30\nAl 5083,3.175,1000,500,2,40\n`,
  });
  const { lines, purchases, unstocked, stderr } = await order(
    shop,
    'list.csv --stock rack.csv --out o --only data',
    3,
  );
  expect(lines.map(({ placed }) => placed)).toEqual([4, 6, 0]);
  expect(unstocked).toEqual([
    { material: '5083', thickness: 3.175, near: [{ material: 'Al 5083', thickness: 3.175 }] },
  ]);
  expect(purchases).toMatchObject([
    { copies: 5, items: [{ amount: 1, cost: 30 }] },
    { copies: 4, items: [] },
  ]);
  expect(stderr).toContain('Did you mean "Al 5083, 3.175 mm"?');
});

test("an order's remnants keep their material, and are used where they cost less than a sheet", async () => {
  const shop = new Workshop({
    'list.csv': LIST,
    'rack.csv': RACK,
    'more.csv': LIST.replace(/,[964],/g, ',1,'),
  });
  await order(shop, 'list.csv --stock rack.csv --out o --only data,remnants');
  writeFileSync(shop.path('left.json'), shop.read('o/S235 3mm/remnants.json'));
  const { nests, stderr } = await order(shop, 'more.csv --stock rack.csv --stock left.json --out next');
  expect(nests[0].layout.sheets.map(({ stock }) => stock)).toEqual([expect.stringContaining('remnant')]);
  expect(nests[0].cost).toBeLessThan(33.33);
  expect(nests[1].job.stock).toHaveLength(1);
  expect(stderr).toBe('');
});

test('a second order in the same folder names the files that are not its own', async () => {
  const shop = new Workshop({ 'list.csv': LIST });
  await order(shop, 'list.csv --sheet 1000x1000::9 --out o');
  const { nests, stderr } = await order(shop, 'list.csv --sheet 1000x1000::9 --material 5083 --out o');
  expect(nests).toHaveLength(1);
  expect(stderr).toMatch(/from an earlier run.*S235 3mm\/S235 3mm\.dxf.*quotes\/North\.pdf/);
});

test.each([
  ['bad.csv --stock rack.csv', /bad\.csv, row 3: the thickness "thick"/],
  ['list.csv', /no stock to nest on/],
  ['list.csv --stock rack.csv --material Oak', /no parts of "Oak".*"S235, 3 mm", "5083, 3.175 mm"/],
  ['list.csv --stock rack.csv --thickness 16ga', /--thickness 16ga: That is a gauge/],
  ['list.csv --stock rack.csv --label-size huge', /--label-size huge: .*avery-l7160/],
  ['list.csv --stock rack.csv --format doc', /--format doc: /],
  ['list.csv --stock rack.csv --markup much', /--markup much: Give a percentage/],
])('order %s is refused, and writes nothing', async (line, cause) => {
  const shop = new Workshop({
    'list.csv': LIST,
    'rack.csv': RACK,
    'bad.csv': LIST.replace('"3,0 mm"', 'thick'),
  });
  const { status, stderr } = await shop.run(`order ${line} --out o`);
  expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
  expect(existsSync(shop.path('o'))).toBe(false);
});

test('nest takes one material at a time, also from what inspect printed', async () => {
  const shop = new Workshop({
    'list.csv': LIST,
    'rack.csv': RACK,
    'plain.csv': 'Name,Length,Width,Qty\ntab,400,200,2\n',
  });
  writeFileSync(shop.path('seen.json'), (await shop.run('inspect list.csv --json')).stdout);
  for (const line of [
    'nest list.csv --sheet 999x999',
    'nest seen.json --sheet 999x999',
    'sweep list.csv --widths 999',
  ]) {
    const { status, stderr } = await shop.run(`${line} --out x.svg`);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/2 materials.*--material.*offcut order/)]);
  }
  expect((await shop.run('nest plain.csv --stock rack.csv --out x.svg')).stderr).toMatch(
    /stock is of several materials/,
  );
  for (const [line, quantity] of [
    ['list.csv --material 5083', 4],
    ['seen.json --thickness 1/8', 4],
    ['plain.csv --material 5083', 2],
  ]) {
    const { job } = await shop.nest(`${line} --stock rack.csv`);
    expect(job).toMatchObject({ parts: [{ quantity }], stock: [{ width: 500, cost: 40 }] });
  }
});

test('an unpriced remnant from a file is worth its area of the priced sheet', async () => {
  const shop = new Workshop({
    'job.json': { parts: [rectangle('tab', 400, 200)] },
    'left.json': { id: 'left', kind: 'sheet', length: 500, width: 500, quantity: 1 },
  });
  const { job, layout, stderr } = await shop.nest('job.json --sheet 1000x1000::80 --stock left.json');
  expect([job.stock[1], layout.sheets[0].stock, stderr]).toMatchObject([{ cost: 20 }, 'left', '']);
});

test('export writes what nest would have, and refuses a layout that is not valid', async () => {
  const shop = new Workshop({ 'list.csv': LIST });
  const { layout } = await shop.nest(
    'list.csv --material S235 --sheet 1000x1000 --out a.dxf --out a.csv --remnants a-left.json',
  );
  const done = await shop.run(
    'export layout-job.json layout.json --out b.dxf --out b.csv --remnants b-left.json --part-labels l.pdf',
  );
  expect(done.status, done.stderr).toBe(0);
  for (const ending of ['.dxf', '.csv', '-left.json'])
    expect(shop.read(`b${ending}`)).toBe(shop.read(`a${ending}`));
  expect(shop.read('l.pdf')).toMatch(/^%PDF/);

  const [first, second] = layout.sheets[0].placements;
  Object.assign(second, first);
  writeFileSync(shop.path('wrong.json'), JSON.stringify(layout));
  const refused = await shop.run('export layout-job.json wrong.json --out c.dxf');
  expect([refused.status, refused.stderr]).toEqual([
    1,
    expect.stringMatching(/invalid.*overlap.*Nothing was written/s),
  ]);
  expect(existsSync(shop.path('c.dxf'))).toBe(false);
});

test("export finds an order's lines, and quotes them again on other terms", async () => {
  const shop = new Workshop({
    'list.csv': LIST.replaceAll(/s235 ?/gi, 'Steel').replace(/,3,|,"3,0 mm",/g, ',,'),
  });
  await order(shop, 'list.csv --material Steel --sheet 1000x1000::50 --out o --only data');
  const { status, stderr } = await shop.run(
    'export o/Steel/job.json o/Steel/layout.json --quote q.csv --markup 50',
  );
  expect(status, stderr).toBe(0);
  expect(shop.read('q.csv')).toMatch(/North.*\b90(\.00)?\b.*South.*\b60(\.00)?\b/s);
});
