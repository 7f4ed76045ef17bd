import { mkdirSync, writeFileSync } from 'node:fs';
import { Database, migrate } from '@offcut/db';
import { expect, onTestFinished, test } from 'vitest';
import { Workshop } from '../testing/workshop.ts';
import { createDatabase, sql } from './testing/database.ts';

async function emptyDatabase() {
  const database = await createDatabase({ migrated: false });
  onTestFinished(database.drop);
  return database.url;
}

test('processes that start together apply each migration once', async () => {
  const url = await emptyDatabase();
  const applied = (await Promise.all([migrate(url), migrate(url), migrate(url)])).flat();
  const { rows } = await sql(url, 'SELECT migration_name FROM _prisma_migrations ORDER BY 1');
  expect(applied).toEqual(rows.map((row) => row.migration_name));
  expect(applied[0]).toBe('00000000000000_initial');
});

test('a later migration keeps old rows, a failed one is undone, and an edited one is refused', async () => {
  const url = await emptyDatabase();
  const shop = new Workshop({ '1_first/migration.sql': 'CREATE TABLE t (a int); INSERT INTO t VALUES (7)' });
  const write = (name, text) => {
    mkdirSync(shop.path(name), { recursive: true });
    writeFileSync(shop.path(`${name}/migration.sql`), text);
    return migrate(url, shop.path('.'));
  };
  await expect(write('2_second', 'DELETE FROM t; SELECT 1 / 0')).rejects.toThrow(
    /2_second failed and was undone/,
  );
  expect(await write('2_second', 'ALTER TABLE t ADD b int DEFAULT 8')).toEqual(['2_second']);
  expect((await sql(url, 'SELECT * FROM t')).rows).toEqual([{ a: 7, b: 8 }]);
  await expect(write('1_first', 'SELECT 1')).rejects.toThrow(/1_first has changed/);
});

test('an owner who is no superuser, as on hosted Postgres, gets the same walls', async () => {
  const database = await createDatabase();
  const url = new URL(database.url);
  const name = `owner_${url.pathname.slice(1)}`;
  await sql(
    database.url,
    `CREATE ROLE ${name} LOGIN PASSWORD 'owner'; GRANT offcut_tenant TO ${name};
     DROP SCHEMA public CASCADE; CREATE SCHEMA public AUTHORIZATION ${name}; GRANT CREATE ON DATABASE ${url.pathname.slice(1)} TO ${name}`,
  );
  Object.assign(url, { username: name, password: 'owner' });
  const db = new Database(url.href);
  onTestFinished(async () => {
    await db.close();
    await sql(database.url, `DROP OWNED BY ${name} CASCADE; DROP ROLE ${name}`);
    await database.drop();
  });
  await migrate(url.href);
  await db.system.organization.createMany({ data: ['a', 'b'].map((id) => ({ id, name: id })) });
  expect(await db.system.organization.count()).toBe(2);
  expect(await db.transaction('a', (tx) => tx.$queryRaw`SELECT id FROM "Organization"`)).toEqual([
    { id: 'a' },
  ]);
});
