import { expect, test, vi } from 'vitest';
import { tile } from './testing/order.ts';
import { Service } from './testing/service.ts';
import { Shop } from './testing/shop.ts';

const shop = new Shop(Service.forTests());

const listOf = (...rows: string[]): string =>
  ['Material,Thickness,Length,Width,Quantity,Price', ...rows].join('\n');

async function send(list: string, query = '', others = {}, columns: object = []) {
  const url = `/api/organizations/${shop.user.organizationId}/rack-uploads${query}`;
  return (
    await shop.user.upload(url, { 'rack.csv': list, ...others }, { columns: JSON.stringify(columns) })
  ).json();
}

const counts = async () => (await shop.library('length quantity priceCents')).map(Object.values);

test('a list is shown before it is applied, and corrects the items that it matches', async () => {
  const known = await shop.addStock({ material: 'S235', thickness: 3, quantity: 9, priceCents: 100 });
  await shop.addStock({ material: 'S235', thickness: 5, quantity: 1 });
  const list = listOf('s235 ,"3,0 mm",600,300,4,', 'Oak,18,2440,1220,2,55.50', 'Oak,18,2440,1220,3,55.50');
  const preview = await send(list, '?preview=true');
  expect(preview).toMatchObject({
    isApplied: false,
    changes: {
      materials: [{ name: 'Oak', thickness: 18, isNew: true }],
      items: [
        { name: 'Plate', before: { quantity: 9 }, after: { quantity: 4 } },
        { before: null },
        { before: null },
      ],
      unlisted: 1,
    },
  });
  expect([await shop.materials(), await counts()]).toMatchObject([{ length: 2 }, { length: 2 }]);

  const imported = [
    [600, 4, 100],
    [600, 1, null],
    [2440, 2, 5550],
    [2440, 3, 5550],
  ];
  const tries = await Promise.all([1, 2].map(() => send(list, `?expect=${preview.digest}`)));
  expect(tries.map(({ isApplied }) => isApplied)).toEqual([true, true]);
  expect((await send(list)).changes).toEqual({ materials: [], items: [], same: 3, unlisted: 1 });
  expect(await counts()).toEqual(imported);
  expect(await shop.history(known, 'kind pieces note')).toEqual([
    ['OPENING', 9, null],
    ['CORRECTION', -5, 'Imported from rack.csv'],
  ]);

  // A late repeat must not undo what has happened since.
  await shop.user.do('stockItemUpdate', { stockItemId: known, quantity: 3 });
  expect(await send(list, `?expect=${preview.digest}`)).toMatchObject({
    isApplied: false,
    changes: { same: 2 },
  });
  expect((await counts())[0]).toEqual([600, 3, 100]);
});

test('a named piece is found by its name when its size has changed, and without its material', async () => {
  const named = (...rows) => ['Name,Material,Thickness,Length,Width,Quantity,Remnant', ...rows].join('\n');
  await send(named('R17,Oak,18,900,400,1,yes', 'R18,Oak,18,500,400,1,yes'));
  await send(named('R18,Oak,18,500,400,0,yes', 'R17,Oak,18,700,400,1,yes'));
  await send('Name,Length,Width,Quantity\nR17,700,400,2');
  expect((await shop.library('name length quantity material')).map(Object.values)).toEqual([
    ['R17', 700, 2, 'Oak'],
    ['R18', 500, 0, 'Oak'],
  ]);
});

test("a list fills its materials and a roll's length, in the organization's unit", async () => {
  const { organizationId } = shop.user;
  await shop.user.do('organizationUpdate', { organizationId, unit: 'INCH' });
  await shop.addMaterial({ name: 'A36', thickness: 3.175, margin: 9, density: 7000 });
  const { files } = await send(
    [
      'Material,Thickness,Kind,Length,Width,Quantity,Price,Density,Also called',
      'A36,1/8,,96,48,2,1.20/kg,7850,Mild steel',
      'Denim,,roll,1800,60,,,,',
    ].join('\n'),
  );
  expect(files).toMatchObject([{ error: null }]);
  expect((await shop.materials('name margin density pricePer priceCents spellings { name }'))[0]).toEqual({
    ...{ name: 'A36', margin: 9, density: 7850 },
    ...{ pricePer: 'WEIGHT', priceCents: 120, spellings: [{ name: 'Mild steel' }] },
  });
  expect(await shop.library('width lengthOnHand')).toEqual([
    { width: expect.closeTo(1219.2), lengthOnHand: null },
    { width: 1524, lengthOnHand: 45_720 },
  ]);
});

test('a list with a fault applies nothing, and says where it is', async () => {
  await shop.addMaterial({ name: 'Beech', thickness: 18 });
  const errorOf = async (...sent) => (await send(...sent)).files[0].error;
  const good = 'Oak,18,2440,1220,2,50';
  expect(await errorOf(listOf(good, 'Oak,18,long,1220,2,50'))).toMatch(/rack\.csv.*row 3.*long/s);
  expect(await errorOf('Material,Thickness,Length,Width,Also called\nOak,18,600,300,Beech')).toMatch(
    /rack\.csv: .*"Beech, 18 mm" already names/,
  );
  expect(await errorOf('Material,Length,Width,Also called\nAsh,600,300,Esche\nEsche,900,300,')).toMatch(
    /already names/,
  );
  expect(await errorOf(listOf(good), '', { 'hide.svg': tile(300) })).toMatch(/does not name hide\.svg/);
  expect([await shop.materials('name'), await counts()]).toEqual([[{ name: 'Beech' }], []]);
});

test('a remnant that a list gives as a drawing is added once', async () => {
  const list = 'Material,Thickness,File,Quantity,Remnant\nOak,18,left.svg,1,yes';
  const wedge = tile(1).replace(/<rect[^>]*>/, '<path d="M0 0H300L200 150H0Z"/>');
  for (const _ of [1, 2]) await send(list, '', { 'left.svg': wedge });
  expect(await shop.library('kind quantity material')).toEqual([
    { kind: 'SHAPE', quantity: 1, material: 'Oak' },
  ]);
});

test('a long list sends the database one query at a time', async () => {
  const warnings = vi.spyOn(process, 'emitWarning');
  const rows = Array.from({ length: 5000 }, (_, at) => `Oak,18,${1000 + at},500,2,10`);
  expect((await send(listOf(...rows))).changes.items).toHaveLength(5000);
  expect(warnings.mock.calls).toEqual([]);
});

test('unknown columns are mapped once, and apart from those of parts lists', async () => {
  const { organizationId } = shop.user;
  const remembered = async () =>
    (
      await shop.user.get('organization', organizationId, 'listColumns { kind header meaning }')
    ).listColumns.map(Object.values);
  await shop.user.do('listColumnSet', { organizationId, header: 'Price', meaning: 'ignore' });
  await shop.user.do('listColumnSet', { organizationId, header: 'Tally', meaning: 'order' });
  const list = (count: number) => `Material,Length,Width,Tally,Price,Aisle\nOak,900,400,${count},12,left`;
  const { files, table } = await send(list(4));
  expect(files[0].error).toMatch(/no quantity column/);
  expect(table.columns.filter(({ meaning }) => !meaning)).toEqual([
    { header: 'Tally', cells: ['4'] },
    { header: 'Aisle', cells: ['left'] },
  ]);

  const columns = [
    { header: 'Tally', meaning: 'quantity' },
    { header: 'Aisle', meaning: 'ignore' },
  ];
  for (const query of ['?preview=true', '?remember=false']) await send(list(4), query, {}, columns);
  expect([await counts(), await remembered()]).toMatchObject([[[900, 4, 1200]], { length: 2 }]);
  for (const wrong of [{}, [{ header: 'Tally', meaning: 'customer' }]])
    expect((await send(list(5), '', {}, wrong)).errors).toHaveLength(1);
  await send(list(5), '', {}, columns);
  expect((await send(list(6))).files).toMatchObject([{ error: null, warnings: [] }]);
  expect(await counts()).toEqual([[900, 6, 1200]]);
  expect((await remembered()).sort()).toEqual([
    ['PARTS', 'Price', 'ignore'],
    ['PARTS', 'Tally', 'order'],
    ['RACK', 'Aisle', 'ignore'],
    ['RACK', 'Tally', 'quantity'],
  ]);
  const price = { organizationId, header: 'Each', meaning: 'price' };
  expect(await shop.user.refusal('listColumnSet', price)).toBe('INVALID');
  await shop.user.do('listColumnSet', { ...price, kind: 'RACK' });
});

test('a list without a header is mapped by its numbers, which are not remembered', async () => {
  const meanings = ['material', 'length', 'width', 'quantity'];
  const columns = meanings.map((meaning, at) => ({ header: `Column ${at + 1}`, meaning }));
  await send('Oak,900,400,2\nOak,500,400,3', '', {}, columns);
  expect(await counts()).toEqual([
    [900, 2, null],
    [500, 3, null],
  ]);
  expect(await send('Oak,900,400,7')).toMatchObject({ isApplied: false, table: { hasHeader: false } });
});
