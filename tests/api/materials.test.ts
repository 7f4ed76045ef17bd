import { expect, test } from 'vitest';
import { Service } from './testing/service.ts';
import { Shop } from './testing/shop.ts';
import { newProject, rectangle } from './testing/work.ts';

const service = Service.forTests();
const shop = new Shop(service);

async function addPart(materialId: string, projectId?: string) {
  projectId ??= await newProject(shop.user);
  const input = { projectId, name: 'tile', outline: rectangle(50, 30), materialId };
  return { projectId, partId: (await shop.user.do('partCreate', input, 'part { id }')).part.id };
}

test('no name, in any spelling, belongs to two materials', async () => {
  const { user } = shop;
  const { organizationId } = user;
  await shop.addMaterial({ name: 'S235', thickness: 3, spellings: [{ name: 'St 37' }] });
  const materialId = await shop.addMaterial({ name: 'S235', thickness: 5 });
  const faultOf = async (name, input) => (await user.try(name, input)).userErrors.map(({ field }) => field);
  for (const twin of [
    { name: ' s235 ', thickness: 3.001 },
    { name: 'S235 3,0 mm' },
    { name: 'st 37', thickness: 3 },
    {},
  ])
    expect(await faultOf('materialCreate', { organizationId, ...twin })).toEqual(['name']);
  expect(await faultOf('materialUpdate', { materialId, thickness: 3 })).toEqual(['name']);
  expect(
    await faultOf('materialUpdate', { materialId, spellings: [{ name: 'St 37', thickness: 3 }] }),
  ).toEqual(['spellings']);
  expect(await faultOf('materialUpdate', { materialId, priceCents: 100 })).toEqual(['priceCents']);
  expect(await faultOf('materialUpdate', { materialId, density: 0 })).toEqual(['density']);
  await user.do('materialUpdate', { materialId, spellings: [{ name: 'St 37' }] });
  expect(await shop.materials()).toEqual([3, 5].map((thickness) => ({ name: 'S235', thickness })));
});

test("stock's name and thickness answer as they were given, and find or make its material", async () => {
  const { user } = shop;
  const first = await shop.addStock({ material: 'S235', thickness: 3 });
  const second = await shop.addStock({ material: 's235', thickness: 3 });
  const madeOf = (id) => user.get('stockItem', id, 'material thickness materialId');
  const { materialId } = await madeOf(first);
  expect(await madeOf(second)).toEqual({ material: 's235', thickness: 3, materialId });
  await user.do('stockItemUpdate', { stockItemId: second, thickness: 5 });
  expect(await shop.materials()).toMatchObject([{ thickness: 3 }, { thickness: 5 }]);
  await user.do('stockItemUpdate', { stockItemId: second, materialId });
  await user.do('materialUpdate', { materialId, name: 'S235JR' });
  expect(await madeOf(second)).toEqual({ material: 'S235JR', thickness: 3, materialId });
  expect(await user.refusal('stockItemUpdate', { stockItemId: first, materialId, material: 'Oak' })).toBe(
    'INVALID',
  );
  await user.do('stockItemUpdate', { stockItemId: first, material: null, thickness: null });
  await user.do('stockItemUpdate', { stockItemId: second, materialId: null });
  for (const id of [first, second])
    expect(await madeOf(id)).toEqual({ material: null, thickness: null, materialId: null });
});

test('a near match is asked about once, and a merge moves parts and stock where open tabs see it', async () => {
  const { user } = shop;
  const birch = await shop.addMaterial({ name: 'Birch ply', thickness: 19, density: 680 });
  const slip = await shop.addMaterial({ name: 'Brich ply', thickness: 19.05, density: 1, margin: 8 });
  const other = await shop.addMaterial({ name: 'Birch ply film-faced', thickness: 19 });
  expect(await shop.materials('nearMatches { id }')).toEqual(
    [[], [{ id: birch }], [{ id: birch }]].map((nearMatches) => ({ nearMatches })),
  );
  const stockItemId = await shop.addStock({ materialId: slip });
  const { projectId, partId } = await addPart(slip);
  const { stamp } = await user.get('project', projectId, 'stamp');
  const changedSince = async (since) =>
    (await user.get('project', projectId, `parts(changedSince: ${since}) { nodes { id materialId } }`)).parts
      .nodes;

  await user.do('materialConfirm', { materialId: other });
  expect(await changedSince(stamp)).toEqual([]);
  expect(await user.refusal('materialMerge', { materialId: slip, intoMaterialId: slip })).toBe('INVALID');
  await user.do('materialMerge', { materialId: slip, intoMaterialId: birch });
  expect(await changedSince(stamp)).toEqual([{ id: partId, materialId: birch }]);
  expect(await user.get('stockItem', stockItemId, 'materialId material')).toEqual({
    materialId: birch,
    material: 'Birch ply',
  });

  await shop.addStock({ material: 'BRICH PLY', thickness: 19.05 });
  expect(await shop.materials('density margin spellings { name thickness } nearMatches { id }')).toEqual([
    { density: 680, margin: 8, spellings: [{ name: 'Brich ply', thickness: 19.05 }], nearMatches: [] },
    { density: null, margin: null, spellings: [], nearMatches: [] },
  ]);
  const merged = await user.get('project', projectId, 'stamp');
  await user.do('materialUpdate', { materialId: birch, grain: true });
  expect(await changedSince(merged.stamp)).toHaveLength(1);
});

test('two edits of a material merge, and two of one value conflict', async () => {
  const { user } = shop;
  const materialId = await shop.addMaterial({ name: 'Oak', spellings: [{ name: 'Eiche' }] });
  const seen = [{ name: 'Eiche', thickness: null }];
  await user.do('materialUpdate', { materialId, density: 700, was: { density: null } });
  await user.do('materialUpdate', {
    materialId,
    spellings: [...seen, { name: 'Chêne' }],
    was: { spellings: seen },
  });
  const late = { materialId, density: 720, margin: 5, was: { density: null, margin: null } };
  expect(await user.refusal('materialUpdate', late)).toBe('CONFLICT');
  expect(await shop.materials('density margin spellings { name }')).toEqual([
    { density: 700, margin: null, spellings: [{ name: 'Eiche' }, { name: 'Chêne' }] },
  ]);
});

test('a material cannot be deleted while it is used, and deleted parts and stock do not hold it', async () => {
  const { user } = shop;
  const materialId = await shop.addMaterial({ name: 'MDF', thickness: 18 });
  const stockItemId = await shop.addStock({ materialId });
  const { projectId, partId } = await addPart(materialId);
  expect((await user.try('materialDelete', { materialId })).userErrors).toMatchObject([
    { code: 'IN_USE', message: expect.stringMatching(/parts of "Brackets", and of the stock "Plate"/) },
  ]);
  await user.do('partsDelete', { projectId, partIds: [partId] });
  await user.do('stockItemDelete', { stockItemId });
  await user.do('materialDelete', { materialId });
  expect(await shop.materials()).toEqual([]);
  const { organizationId } = user;
  const { stockItem } = await user.do(
    'stockItemRestore',
    { organizationId, stockItemId },
    'stockItem { materialId }',
  );
  expect(await shop.materials('id name thickness')).toEqual([
    { id: stockItem.materialId, name: 'MDF', thickness: 18 },
  ]);
});

test('an organization is deleted with its materials, their parts and stock, and the ledger', async () => {
  const { organizationId } = shop.user;
  const materialId = await shop.addMaterial({ name: 'MDF' });
  await shop.addStock({ materialId, quantity: 2 });
  await addPart(materialId);
  await shop.user.do('organizationDelete', { organizationId, confirmName: (await shop.get('name')).name });
  const { material, stockMovement } = service.backend.db.system;
  for (const table of [material, stockMovement])
    expect(await table.count({ where: { organizationId } })).toBe(0);
});

test('an unpriced remnant is worth its share of its material', async () => {
  const materialId = await shop.addMaterial({ name: 'S235', thickness: 4, density: 7850 });
  const remnant = await shop.addStock({ materialId, isRemnant: true, length: 1000, width: 500 });
  const value = async () => (await shop.user.get('stockItem', remnant, 'valueCents')).valueCents;
  expect(await value()).toBeNull();
  await shop.addStock({ materialId, length: 2000, width: 1000, priceCents: 8000 });
  expect(await value()).toBe(2000);
  await shop.user.do('materialUpdate', { materialId, pricePer: 'WEIGHT', priceCents: 100 });
  expect(await value()).toBe(1570);
});

test('a project may choose a roll of each material once its parts have materials', async () => {
  const { user } = shop;
  const projectId = await newProject(user);
  const roll = (material) => shop.addStock({ kind: 'ROLL', length: null, material });
  const [denim, lining, wider] = [await roll('Denim'), await roll('Lining'), await roll('Denim')];
  const choose = (...ids) =>
    user.refusal('projectUpdate', { projectId, stock: ids.map((stockItemId) => ({ stockItemId })) });
  expect(await choose(denim, lining)).toBe('INVALID');
  await addPart((await shop.materials('id'))[0].id, projectId);
  expect([await choose(denim, lining), await choose(denim, wider)]).toEqual([undefined, 'INVALID']);
});
