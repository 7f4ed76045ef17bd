import {
  chownSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { checkBackup, Database, migrate, Prisma, restoreBackup } from '@offcut/db';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { Caller } from '../api/testing/caller.ts';
import { backupOf, fixture, readBackup, rowsOf, withGroupsApart } from '../released/testing/backups.ts';
import { Workshop } from '../testing/workshop.ts';
import { createDatabase, sql } from './testing/database.ts';
import { eventually, offcut } from './testing/processes.ts';

const FULL = fixture('0.1.0/database.backup');
const KNOWN = JSON.parse(readFileSync(fixture('0.1.0/database.json'), 'utf8'));
const TEXT = gunzipSync(readFileSync(FULL)).toString();

async function database({ migrated = false } = {}) {
  const { url, drop } = await createDatabase({ migrated });
  onTestFinished(drop);
  return url;
}

function fileOf(bytes) {
  const path = new Workshop().path('my.backup');
  writeFileSync(path, bytes);
  return path;
}

const addOrganization = (id) => `INSERT INTO "Organization" (id, name) VALUES ('${id}', '${id}');`;
const modeOf = (path) => statSync(path).mode & 0o777;

test('from a file to a folder, from the serving folder to a file, and on to DATABASE_URL', async () => {
  const shop = new Workshop();
  const [first, second, file] = ['first', 'second', 'backups/today'].map((name) => shop.path(name));
  const run = (args, env?) => offcut(args, env).ended;
  expect(await run(['restore', FULL, '--data', first])).toMatchObject({ status: 0, stderr: '' });

  const server = offcut(['serve', '--port', '0', '--data', first, '--no-web', '--no-worker']);
  onTestFinished(() => server.end());
  const owner = new Caller((await server.said(/ready at (\S+)/))[1]);
  await owner.signIn(KNOWN.email, KNOWN.password);
  await owner.do('projectCreate', { organizationId: KNOWN.organizationId, name: 'Made while serving' });
  const written = await run(['backup', file, '--data', first, '--json']);
  expect(JSON.parse(written.stdout).rows.Project).toBe(readBackup(FULL).rows.Project.length + 1);
  expect(readdirSync(shop.path('backups'))).toEqual(['today']);
  expect(await run(['backup', file, '--data', first])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/exists.*--replace/),
  });
  expect((await server.end()).status).toBe(0);

  const url = await database();
  expect((await run(['restore', file, '--data', second], { DATABASE_URL: url })).status).toBe(0);
  const { manifest, rows } = readBackup(file);
  expect(Object.keys(rows).sort()).toEqual(Object.keys(Prisma.ModelName).sort());
  expect(await rowsOf(url)).toEqual(rows);
  expect(rows.Layout).toMatchObject(readBackup(FULL).rows.Layout);
  const { sessionSecret, outbox } = readBackup(FULL).manifest;
  expect(manifest).toMatchObject({ sessionSecret, outbox });
  expect(JSON.parse(shop.read('second/secrets.json')).session).toBe(sessionSecret);
  const [[mail, text]] = Object.entries(outbox);
  expect(shop.read(`second/outbox/${mail}`)).toBe(text);
  expect([file, `${second}/secrets.json`, `${second}/outbox/${mail}`].map(modeOf)).toEqual([
    0o600, 0o600, 0o600,
  ]);
});

test('a backup is of one moment, whatever is committed while it is written', async () => {
  const url = await database({ migrated: true });
  const writer = new pg.Client(url);
  await writer.connect();
  await writer.query(addOrganization('before'));
  await writer.query(`BEGIN; LOCK "Worker"; ${addOrganization('during')}`);
  const rows = rowsOf(url);
  const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
  await eventually(async () => expect((await sql(url, waiting)).rowCount).toBe(1));
  await writer.query('COMMIT');
  await writer.end();
  expect((await rows).Organization).toMatchObject([{ id: 'before' }]);
});

test('data is replaced only when that is asked for, whole or not at all, and never under a service', async () => {
  const url = await database({ migrated: true });
  await sql(url, `${addOrganization('mine')} CREATE TABLE notes AS SELECT 'kept' AS note`);
  const before = await rowsOf(url);
  const replace = (path) => restoreBackup(url, path, { replace: true });
  await expect(restoreBackup(url, FULL)).rejects.toThrow(/holds data.*--replace/);

  const service = new Database(`${url}?application_name=other`);
  await service.system.user.count();
  await expect(replace(FULL)).rejects.toThrow(/is in use/);
  await service.close();
  await eventually(() => expect(restoreBackup(url, FULL)).rejects.toThrow(/holds data/));

  const orphans = fileOf(gzipSync(TEXT.replace(`\n${KNOWN.organizationId}\t`, '\nanother\t')));
  await expect(replace(orphans)).rejects.toThrow(/my.backup holds rows that do not fit/);
  await sql(url, 'CREATE VIEW report AS SELECT name FROM "Organization"');
  await expect(replace(FULL)).rejects.toThrow(/other objects depend/);
  expect(await rowsOf(url)).toEqual(before);
  expect((await sql(url, `SELECT FROM pg_namespace WHERE nspname LIKE 'offcut%'`)).rowCount).toBe(0);

  await sql(url, 'DROP VIEW report');
  await replace(FULL);
  expect(withGroupsApart(await rowsOf(url))).toMatchObject(readBackup(FULL).rows);
  expect((await sql(url, 'SELECT note FROM notes')).rows).toEqual([{ note: 'kept' }]);
});

/** Everything about the tables but their rows. */
const SHAPE = `
  SELECT format('%s %s %s', relname, relrowsecurity, relacl) FROM pg_class WHERE relnamespace = 'public'::regnamespace
  UNION ALL SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE connamespace = 'public'::regnamespace
  UNION ALL SELECT tablename || qual FROM pg_policies
  UNION ALL SELECT pg_get_triggerdef(oid) FROM pg_trigger WHERE NOT tgisinternal
  UNION ALL SELECT pg_get_functiondef(oid) FROM pg_proc WHERE pronamespace = 'public'::regnamespace
  UNION ALL SELECT nspacl::text FROM pg_namespace WHERE nspname = 'public'
  UNION ALL SELECT migration_name || checksum FROM _prisma_migrations ORDER BY 1`;

test('an older database is backed up as it is, and restored through the later migrations', async () => {
  const [old, restored] = [await database(), await database()];
  const shop = new Workshop();
  const first = '00000000000000_initial';
  cpSync(new URL(`../../prisma/migrations/${first}`, import.meta.url), shop.path(first), { recursive: true });
  await migrate(old, shop.path('.'));
  await sql(
    old,
    `${addOrganization('old')}
     INSERT INTO "Project" (id, "organizationId", name, "updatedAt") VALUES ('p', 'old', E'a\\tb\\n\\\\.\\n', now())`,
  );
  const { migrations } = await restoreBackup(restored, await backupOf(old));
  expect(migrations).toMatchObject([{ name: first }]);
  expect((await sql(restored, 'SELECT name, bundles FROM "Project"')).rows).toEqual([
    { name: 'a\tb\n\\.\n', bundles: [] },
  ]);
  await migrate(old);
  expect((await sql(restored, SHAPE)).rows).toEqual((await sql(old, SHAPE)).rows);

  await sql(old, `INSERT INTO _prisma_migrations VALUES ('id', 'sum', now(), '30000101000000_later')`);
  await expect(backupOf(old)).rejects.toThrow(/of a later release/);
  await expect(restoreBackup(old, FULL, { replace: true })).rejects.toThrow(/of a later release/);
});

const whole = readFileSync(FULL);
test.each([
  ['an empty file', '', /is not an Offcut backup|is cut short/],
  ['a drawing', '0\nSECTION\n2\nENTITIES\n', /is not an Offcut backup/],
  ["another program's dump", gzipSync('-- PostgreSQL database dump\n'), /is not an Offcut backup/],
  ['a line without end', gzipSync(Buffer.alloc(5e6, 'x')), /is not an Offcut backup/],
  ['half of a backup', whole.subarray(0, whole.length / 2), /is cut short/],
  ['all but its last byte', whole.subarray(0, -1), /is cut short/],
  ['all but its last row', gzipSync(TEXT.replace(/[^\n]*\n$/, '')), /is cut short/],
  ['a row too many', gzipSync(`${TEXT}more\n`), /is damaged/],
  ['a changed bit', whole.map((byte, at) => (at === whole.length - 6 ? byte ^ 1 : byte)), /is damaged/],
  ['mail outside the outbox', gzipSync(TEXT.replace('"outbox":{"', '"outbox":{"../')), /is damaged/],
  ['a later format', gzipSync(TEXT.replace('backup 1', 'backup 2')), /written by a later release/],
  ['a later migration', gzipSync(TEXT.replace('_initial', '_later')), /needs the migration 0+_later/],
])('%s is refused', async (_, bytes, complaint) => {
  await expect(checkBackup(fileOf(bytes))).rejects.toThrow(complaint);
});

test('a refused file is named, and creates no data folder', async () => {
  const data = new Workshop().path('data');
  const outcome = await offcut(['restore', fileOf(whole.subarray(0, -9)), '--data', data]).ended;
  expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining('my.backup is cut short') });
  expect(existsSync(data)).toBe(false);
});

test("the data folder's own files are kept from harm, and stay its owner's", async () => {
  const data = new Workshop().path('data');
  const owner = process.getuid() || 65534;
  mkdirSync(data);
  chownSync(data, owner, statSync(data).gid);
  const run = (...args) => offcut(args).ended;
  expect((await run('restore', FULL, '--data', data)).stdout).toContain(data);
  const written = ['secrets.json', 'outbox', `outbox/${readdirSync(`${data}/outbox`)[0]}`];
  expect(written.map((name) => statSync(`${data}/${name}`).uid)).toEqual([owner, owner, owner]);
  expect(await run('backup', `${data}/secrets.json`, '--replace', '--data', data)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("the service's own files"),
  });
  expect(await run('restore', FULL, '--data', `${data}/postgres`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the folder above it'),
  });
});
