import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import pg from 'pg';

const FOLDER = fileURLToPath(new URL('../../../prisma/migrations', import.meta.url));

// The lock and the table are those of `prisma migrate deploy`, so either tool can follow the other.
const LOCK = 72707369;
const HISTORY = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id VARCHAR(36) PRIMARY KEY NOT NULL,
  checksum VARCHAR(64) NOT NULL,
  finished_at TIMESTAMPTZ,
  migration_name VARCHAR(255) NOT NULL,
  logs TEXT,
  rolled_back_at TIMESTAMPTZ,
  started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
  applied_steps_count INTEGER NOT NULL DEFAULT 0
)`;

interface Migration {
  readonly name: string;
  readonly sql: string;
  readonly checksum: string;
}

interface Applied {
  readonly migration_name: string;
  readonly checksum: string;
  readonly finished_at: Date | null;
}

function migrationsIn(folder: string): Migration[] {
  const folders = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return folders
    .map(({ name }) => name)
    .sort()
    .map((name) => {
      const sql = readFileSync(join(folder, name, 'migration.sql'), 'utf8').replaceAll('\r\n', '\n');
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    });
}

function isPending({ name, checksum }: Migration, history: readonly Applied[]): boolean {
  const applied = history.find(({ migration_name }) => migration_name === name);
  if (!applied) return true;
  if (!applied.finished_at)
    throw new Error(`Migration ${name} was left unfinished. Settle it with \`prisma migrate resolve\`.`);
  if (applied.checksum !== checksum)
    throw new Error(`Migration ${name} has changed since this database got it. Restore the file.`);
  return false;
}

/** Applies the migrations that the database lacks, each whole or not at all, and returns their names. */
export async function migrate(url: string, folder = FOLDER): Promise<string[]> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 20_000 });
  client.on('error', () => {});
  try {
    await client.connect();
    await client.query('SELECT pg_advisory_lock($1)', [LOCK]);
    await client.query(HISTORY);
    const history = await client.query<Applied>(
      'SELECT * FROM _prisma_migrations WHERE rolled_back_at IS NULL',
    );
    const pending = migrationsIn(folder).filter((migration) => isPending(migration, history.rows));
    for (const { name, sql, checksum } of pending) {
      await client.query('BEGIN');
      await client.query(sql).catch((cause: Error) => {
        throw new Error(`Migration ${name} failed and was undone: ${cause.message}`, { cause });
      });
      await client.query(
        `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
         VALUES ($1, $2, $3, clock_timestamp(), 1)`,
        [randomUUID(), checksum, name],
      );
      await client.query('COMMIT');
    }
    return pending.map(({ name }) => name);
  } finally {
    await client.end();
  }
}
