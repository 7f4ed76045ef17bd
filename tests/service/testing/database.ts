import { randomBytes } from 'node:crypto';
import { linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { joinEmbeddedPostgres, migrate } from '@offcut/db';
import pg from 'pg';

// All test files share one server, whose files are kept so that the next run starts at once.
const HOME = fileURLToPath(new URL('../../../out/test-postgres', import.meta.url));

function password() {
  const [path, draft] = [join(HOME, 'password'), join(HOME, `password-${randomBytes(6).toString('hex')}`)];
  mkdirSync(HOME, { recursive: true });
  writeFileSync(draft, randomBytes(16).toString('hex'), { mode: 0o600 });
  try {
    linkSync(draft, path);
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
  }
  rmSync(draft);
  return readFileSync(path, 'utf8');
}

export async function sql(url, text, values?) {
  const client = new pg.Client(url);
  await client.connect();
  return client.query(text, values).finally(() => client.end());
}

/** A database of the caller's own, on real Postgres. */
export async function createDatabase({ migrated = true } = {}) {
  const server = await joinEmbeddedPostgres(join(HOME, 'cluster'), password(), { fsync: 'off' });
  const name = `test_${randomBytes(6).toString('hex')}`;
  await sql(server.url, `CREATE DATABASE ${name}`);
  const url = server.url.replace(/postgres$/, name);
  if (migrated) await migrate(url);
  const drop = async () => {
    await sql(server.url, `DROP DATABASE ${name} WITH (FORCE)`);
    await server.leave();
  };
  return { url, drop };
}
