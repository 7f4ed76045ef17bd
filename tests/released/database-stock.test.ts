import { groupBy } from 'es-toolkit';
import { describe, expect, test } from 'vitest';
import { adoptStockMaterials } from '../../apps/api/src/materials/adopt-stock-materials.ts';
import { sql } from '../service/testing/database.ts';
import { RELEASES } from './testing/backups.ts';
import { restoredService } from './testing/restored.ts';

describe.each(RELEASES)('the stock of %s', (release) => {
  const { known, env, service } = restoredService(release);

  test('has its materials and its opening balances', async () => {
    const program = Object.assign(service.nobody(), { apiKey: known.apiKey });
    const { materials, stockItems } = await program.get(
      'organization',
      known.organizationId,
      'materials { id name thickness } stockItems { nodes { material materialId quantity movements { nodes { kind pieces } } } }',
    );
    expect(materials).toMatchObject([{ name: 'S235', thickness: 3 }]);
    expect(stockItems.nodes.length).toBeGreaterThan(1);
    for (const { material, materialId, quantity, movements } of stockItems.nodes) {
      expect(materialId).toBe(material && materials[0].id);
      expect(movements.nodes).toEqual([{ kind: 'OPENING', pieces: quantity ?? 0 }]);
    }
  });

  test('gets one material for all spellings of a name, in each organization', async () => {
    // As a release wrote them. Items whose names begin alike are of one material.
    await sql(
      env.DATABASE_URL,
      `INSERT INTO "Organization" (id, name) VALUES ('a', 'A'), ('b', 'B');
       INSERT INTO "StockItem" (id, name, "organizationId", material, thickness, kind, length, width, "updatedAt")
       SELECT item.id, item.*, 'SHEET', 600, 300, now() FROM (VALUES
         ('steel 1', 'a', 'S235', 3), ('steel 2', 'a', 's235 ', 3), ('steel 3', 'a', 'S235 3mm', NULL),
         ('thick 1', 'a', 'S235', 5), ('theirs 1', 'b', 'S235', 3),
         ('oak 1', 'a', 'Chêne', NULL), ('oak 2', 'a', 'CHÊNE', 0),
         ('nameless 1', 'a', NULL, 12), ('nameless 2', 'a', '', 12),
         ('none 1', 'a', NULL, NULL), ('none 2', 'a', '', 0)
       ) AS item (id, owner, material, thickness)`,
    );
    const { db } = service.backend;
    await Promise.all([adoptStockMaterials(db), adoptStockMaterials(db)]);
    const where = { organizationId: { in: ['a', 'b'] } };
    const items = await db.system.stockItem.findMany({
      where,
      include: { madeOf: true },
      orderBy: { id: 'asc' },
    });
    const groups = Object.values(groupBy(items, ({ materialId }) => String(materialId)));
    expect(groups.map((group) => [group[0].madeOf?.name, ...group.map(({ id }) => id)])).toEqual([
      ['', 'nameless 1', 'nameless 2'],
      [undefined, 'none 1', 'none 2'],
      ['Chêne', 'oak 1', 'oak 2'],
      ['S235', 'steel 1', 'steel 2', 'steel 3'],
      ['S235', 'theirs 1'],
      ['S235', 'thick 1'],
    ]);
    expect(await db.system.material.count({ where })).toBe(5);
  });
});
