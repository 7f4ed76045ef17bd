import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { OrderBook } from '../api/testing/order-book.ts';
import { svg } from '../api/testing/work.ts';
import { pagesOf, render, scan } from '../print/testing/poppler.ts';
import { colleagueOf, download, gone, inspect, see, signUp } from './testing/browser.ts';
import { button, chooseFiles, field } from './testing/controls.ts';

const LIST = `File,Name,Length,Width,Qty,Material,Thickness,Customer,Order,Due
bracket.svg,,,,12,S235,3,North Forge,1042,2027-03-01
bracket.svg,,,,6,s235 ,"3,0 mm",Lakeside,77,2027-03-15
,cover,400,300,4,Alu 5754,2,Lakeside,77,2027-03-15
,lid,250,250,3,Alu 5754,2,Hill & Sons,H-9,
,shelf,600,300,5,Birch ply,18,Hill & Sons,H-9,
`;
const BRACKET = svg('<path d="M0 0H300V60H60V180H0Z"/><circle cx="30" cy="30" r="10"/>');

const link = (within, name: string | RegExp) => within.getByRole('link', { name, exact: true });
const card = (page, name: string) =>
  page.getByRole('list', { name: 'Materials' }).getByRole('listitem', { name });
const quoteOf = (page) => page.getByRole('table', { name: 'Quote' });

test('a list of three customers and three materials goes from upload to quotes, labels, cut sheets and a re-cut', async () => {
  const owner = await signUp({ organizationName: 'Mill Lane Cutting' });
  const { page, api, home } = owner;
  const shop = await OrderBook.of(api);
  const steel = await shop.material('S235', { density: 7850, cutSpeed: 3000, pierceSeconds: 1 });
  const aluminium = await shop.material('Alu 5754', { thickness: 2 });
  const birch = await shop.material('Birch ply', { thickness: 18, grain: true, cutSpeed: 6000 });
  await shop.sheets(steel, [1000, 500], { quantity: 10, priceCents: 4000 });
  await shop.sheets(aluminium, [1500, 1000], { priceCents: 9000 });
  await shop.sheets(birch, [1250, 1250], { quantity: 0, priceCents: 3500 });
  await api.do('projectUpdate', { projectId: shop.projectId, seconds: 1 });
  const path = `${home}/projects/${shop.projectId}`;

  await page.goto(path);
  await see(button(page, 'Choose files'));
  expect(await link(page, 'Order').count()).toBe(0);
  await chooseFiles(button(page, 'Choose files'), { 'order.csv': LIST, 'bracket.svg': BRACKET });
  await see(link(page, 'Go to the order'));
  await link(page, 'Nest').click();
  await field(page, 'Or nest just one material').selectOption({ label: 'S235, 3 mm' });
  await see(page.getByText('All that is free of S235, 3 mm'));
  await inspect(page, 'order-one-material');
  await link(page, 'Go to the order').click();

  await see(page.getByText('30 copies in 3 materials'));
  await see(page.getByText('The stock of "Birch ply, 18 mm" is used up'));
  await see(page.getByRole('row', { name: /Birch ply.*1 sheet of 1,250 × 1,250 mm.*\$35\.00/ }));
  const { quoteCents } = (await shop.project('orderPreview { quoteCents }')).orderPreview;
  await see(page.getByText(`At most $${(quoteCents / 100).toFixed(2)}`));
  await see(page.getByText('30 copies are on no layout yet'));
  await inspect(page, 'order-before');
  const { page: onlooker } = await colleagueOf(owner, 'VIEWER');
  await onlooker.goto(`${path}/order`);
  await see(onlooker.getByText('Your role can watch runs'));

  await button(page, 'Run the order').click();
  for (const tab of [page, onlooker]) {
    await see(card(tab, 'S235, 3 mm').getByText('18 copies of 2 lines'));
    await see(card(tab, 'Birch ply, 18 mm').getByText('Not nested'));
    await see(quoteOf(tab).getByText('North Forge'));
  }
  expect(await onlooker.getByRole('button', { name: /Accept|Change the terms/ }).count()).toBe(0);

  await button(page, 'Change the terms').click();
  const terms = {
    'Hourly rate': '90',
    'Set-up': '5',
    'Mark-up': '20',
    'Other quantities': '10, 50',
    Address: '4 Mill Lane',
  };
  for (const [label, text] of Object.entries(terms)) await field(page, label).fill(text);
  await inspect(page, 'order-terms');
  await button(page, 'Save').click();
  await see(onlooker.getByText('$90.00 an hour of machine time'));
  await see(onlooker.getByText('a cutting speed'));
  await inspect(page, 'order-gaps');
  await button(page, 'Edit Alu 5754, 2 mm').click();
  await field(page, 'Cutting speed').fill('8000');
  await button(page, 'Save').click();
  for (const tab of [page, onlooker]) await gone(tab.getByText('a cutting speed'));
  const { priceCents } = (await shop.project('quote { total { priceCents } }')).quote.total;
  await see(quoteOf(page).getByText(`$${(priceCents / 100).toFixed(2)}`));
  const quoted = await quoteOf(page).innerText();
  await inspect(page, 'order-run');
  await button(quoteOf(page).getByRole('row', { name: /Lakeside/ }), '2 lines').click();
  await see(page.getByRole('row', { name: /cover.*50 for/ }));
  await inspect(page, 'order-lines');
  await button(page, 'Close').click();

  const [quote] = pagesOf((await download(button(page, 'PDF for Lakeside'))).bytes);
  expect(quote).toMatch(/Mill Lane Cutting.*4 Mill Lane.*bracket.*cover/s);
  expect(quote).not.toMatch(/North Forge|Hill|Mark-up/);
  await button(page, 'Labels').click();
  await field(page, 'Label size').selectOption('zebra-100x50');
  const { bytes: labels } = await download(button(page, 'Download PDF'));
  expect(pagesOf(labels)).toHaveLength(25);
  await button(page, 'Download everything').click();
  expect(await field(page, 'Label size').inputValue()).toBe('zebra-100x50');
  await field(page, 'Cut files').selectOption('svg');
  expect(Object.keys(unzipSync((await download(button(page, 'Download ZIP'))).bytes))).toEqual(
    expect.arrayContaining([
      'S235 3mm/S235 3mm.svg',
      'Alu 5754 2mm/sorting.pdf',
      'quotes/Hill & Sons.pdf',
      'purchases.pdf',
    ]),
  );
  await see(page.getByRole('dialog').getByText('an estimate for 5 parts'));
  await page.keyboard.press('Escape');

  await button(page, 'Accept all').click();
  await see(card(onlooker, 'Alu 5754, 2 mm').getByText('Accepted'));
  await page.goto(scan(render(labels, 300), [0, 0, 100, 50]).text);
  await button(page, 'Cut').click();
  await button(page, 'Spoiled').click();
  await page.locator('button[aria-label^="One more spoiled"]:enabled').first().click();
  await see(card(onlooker, 'S235, 3 mm').getByText(/^1 of \d cut$/));
  await see(onlooker.getByText('6 copies in 2 materials'));

  await link(page, /Order$/).click();
  await see(page.getByText('6 copies in 2 materials'));
  await inspect(page, 'order-left');
  await button(page, 'Run the order').click();
  await see(card(page, 'S235, 3 mm').getByText('1 copy of 1 line'));
  await button(card(page, 'S235, 3 mm'), 'Accept').click();
  await see(page.getByText('5 copies in 1 material'));
  expect(await quoteOf(page).innerText()).toBe(quoted);
  await page.getByRole('button', { name: 'Book a delivery of Birch ply' }).click();
  expect(await field(page, 'Pieces received').inputValue()).toBe('1');
  await button(page, 'Book the delivery').click();
  for (const tab of [page, onlooker]) await gone(tab.getByRole('table', { name: 'To buy' }));

  await page.getByRole('table', { name: 'All runs of the order' }).getByRole('link').last().click();
  await see(page.getByText('This is an earlier run'));
  await link(page, 'Open the run of Alu 5754, 2 mm').click();
  await button(page, 'Quote this run').click();
  await see(quoteOf(page).getByText('Hill & Sons'));
  expect(await quoteOf(page).innerText()).not.toContain('North Forge');
  await inspect(page, 'order-run-quote');

  await page.keyboard.press('Escape');
  await link(page, 'Projects').click();
  await see(page.getByText(/^\d+ copies to cut · .*Hill & Sons/));
});
