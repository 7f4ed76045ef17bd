import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { pagesOf } from '../print/testing/poppler.ts';
import { OrderBook } from './testing/order-book.ts';
import { Service } from './testing/service.ts';

const service = Service.forTests({ worker: true });

/** Four bases, of which the one sheet holds two, and a door. */
async function shortShop() {
  const shop = await OrderBook.of(await service.signUp());
  const { caller } = shop;
  const [steel, oak] = [await shop.material('S355'), await shop.material('Oak')];
  const stockItemId = await shop.sheets(steel, [1000, 500], { quantity: 1, priceCents: 20_000 });
  await shop.sheets(oak, [600, 600], { priceCents: 2000 });
  const base = await shop.line('Base', steel, [400, 400, 4], { customer: 'Acme' });
  await shop.line('Door', oak, [500, 500, 1], { customer: 'Birch & Co' });
  const bytes = async (path: string) =>
    new Uint8Array(await (await caller.fetch(`/api/${path}`)).arrayBuffer());
  return {
    ...{ shop, caller, steel, base, bytes },
    deliver: (pieces: number) => caller.do('stockItemReceive', { stockItemId, pieces }),
    toBuy: async () =>
      (await shop.project('purchases { items { amount stockItem { id } } }')).purchases.flatMap(({ items }) =>
        items.map(({ amount, stockItem }) => stockItem.id === stockItemId && amount),
      ),
    /** Acme's copies, those of the order that are estimated, Acme's price, and how much of that is to buy. */
    async quoted() {
      const { quote } = await shop.project(
        'quote { estimatedCopies lines(customer: "Acme") { quantity priceCents toBuyCents } }',
      );
      const [{ quantity, priceCents, toBuyCents }] = quote.lines;
      return [quantity, quote.estimatedCopies, priceCents, toBuyCents];
    },
  };
}

const textOf = (pdf: Uint8Array): string => pagesOf(pdf).join(' ').replace(/\s+/g, ' ');
const firstSheet = (run) => ({ layoutId: run.materials[0].layout.id, pattern: 0, repeat: 0 });

test('the quote is of the ordered quantity and the purchase list is live, through a shortage and a raise', async () => {
  const { shop, caller, steel, base, bytes, deliver, toBuy, quoted } = await shortShop();
  expect([await toBuy(), await quoted()]).toEqual([[1], [4, 5, 40_000, 20_000]]);
  const first = await shop.run();
  expect([await toBuy(), await quoted()]).toEqual([[1], [4, 2, 40_000, 20_000]]);
  await shop.accept(first);
  await shop.sheets(steel, [100, 100], { quantity: 1 });
  const { orderPreview } = await shop.project('orderPreview { materials { warnings { message } } }');
  expect(orderPreview.materials[0].warnings[0].message).toContain('has run out');
  await shop.line('Tab', steel, [50, 50, 1], { customer: 'Cole' });
  await shop.run();
  expect(await toBuy()).toEqual([1]);

  await deliver(1);
  expect([await toBuy(), await quoted()]).toEqual([[], [4, 2, 40_000, 0]]);
  const csv = await bytes(`order-runs/${first.id}/papers?paper=purchases.csv`);
  expect(Buffer.from(csv).toString()).not.toContain('S355');
  await shop.accept(await shop.run());
  await caller.do('sheetMarkCut', { ...firstSheet(first), keepRemnants: false });
  const [, , firm] = await quoted();

  await shop.edit(base, { quantity: 12 });
  expect([await toBuy(), await quoted()]).toEqual([[4], [12, 8, firm + 80_000, 80_000]]);
  for (const path of [`projects/${shop.projectId}`, `layouts/${firstSheet(first).layoutId}`])
    expect(textOf(await bytes(`${path}/papers?paper=quote.pdf&customer=Acme`))).toContain('12 parts');
  await shop.line('Beam', steel, [3000, 100, 1], { customer: 'Acme' });
  const pdf = await bytes(`projects/${shop.projectId}/papers?paper=quote.pdf&customer=Acme`);
  expect(textOf(pdf)).toMatch(/Beam.*on request/);
});

test("the latest run's download is the whole order, and an earlier run's is its own", async () => {
  const { shop, caller, bytes, deliver } = await shortShop();
  const first = await shop.run();
  await shop.accept(first);
  await deliver(2);
  const second = await shop.run();
  const zip = async ({ id }) => unzipSync(await bytes(`order-runs/${id}/papers`));
  const whole = await zip(second);
  expect(textOf(whole['S355 3mm/labels.pdf']).match(/copy \d of \d/g)).toEqual([
    'copy 1 of 4',
    'copy 2 of 4',
  ]);
  expect(textOf(whole['S355 3mm (2)/labels.pdf']).match(/copy \d of \d/g)).toEqual([
    'copy 3 of 4',
    'copy 4 of 4',
  ]);
  expect(whole).toHaveProperty(['Oak 3mm/Oak 3mm.dxf']);
  expect(textOf(whole['overview.pdf'])).toMatch(/ 2 3 5 [\d.]+% \$420\.00 \$420\.00 /);
  expect(textOf(whole['overview.pdf'])).not.toContain('Reason');

  await shop.accept(second);
  await caller.do('sheetMarkCut', { ...firstSheet(first), keepRemnants: false });
  await caller.do('sheetSpoil', { ...firstSheet(first), placements: [0] });
  const recut = await zip(await shop.run());
  expect(textOf(recut['overview.pdf'])).toContain('$620.00 $420.00');
  expect(await shop.project('stockCents')).toEqual({ stockCents: 62_000 });

  const own = await zip(second);
  expect(Object.keys(own).filter((name) => !name.startsWith('S355 3mm/'))).toEqual(['overview.pdf']);
  expect(textOf(own['overview.pdf'])).toMatch(/ 1 1 2 [\d.]+% \$200\.00 \$200\.00 /);
});

test('of a layout that is released, the sheets that were cut still count', async () => {
  const { shop, caller, deliver, quoted } = await shortShop();
  await deliver(1);
  const run = await shop.run();
  await shop.accept(run);
  await caller.do('sheetMarkCut', { ...firstSheet(run), keepRemnants: false });
  await caller.do('layoutRelease', { layoutId: firstSheet(run).layoutId });
  expect(await quoted()).toEqual([4, 2, 40_000, 0]);
  expect(await shop.project('stockCents')).toEqual({ stockCents: 22_000 });
});
