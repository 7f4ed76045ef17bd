import { Database, joinEmbeddedPostgres, migrate } from '@offcut/db';
import { InputError } from '@offcut/model';
import { createLog, type Log, readSettings, type Settings } from '@offcut/runtime';
import { DataFolder } from './data-folder.ts';

/** Whatever is opened leaves here a way to close it. They are closed in reverse. */
export type Closers = (() => Promise<unknown>)[];

export interface Store {
  readonly db: Database;
  readonly settings: Settings;
  readonly log: Log;
  readonly folder: DataFolder;
  /** Settles if the embedded database dies. */
  readonly lost?: Promise<Error>;
}

function settingsFromEnvironment(): Settings {
  try {
    return readSettings(process.env);
  } catch (error) {
    throw new InputError((error as Error).message);
  }
}

/** Runs the work, and then closes all that it opened. The first failure is the one that is reported. */
export async function withClosers(work: (closers: Closers) => Promise<void>): Promise<void> {
  const closers: Closers = [];
  const failures: unknown[] = [];
  await work(closers).catch((error) => failures.push(error));
  for (const close of closers.toReversed()) await close().catch((error) => failures.push(error));
  if (failures.length > 0) throw failures[0];
}

export function connect(
  url: string,
  { settings, log }: Pick<Store, 'settings' | 'log'>,
  closers: Closers,
): Database {
  const db = new Database(url, {
    poolSize: settings.databasePool,
    onError: (err) => log.warn({ err }, 'An idle database connection broke'),
  });
  closers.push(() => db.close());
  return db;
}

/** Opens the database that DATABASE_URL names, or else the data folder's, and brings it up to date. */
export async function openStore(data: string, closers: Closers, { mayCreate = false } = {}): Promise<Store> {
  const settings = settingsFromEnvironment();
  const log = createLog(settings.logLevel);
  const folder = new DataFolder(data);
  let url = settings.databaseUrl;
  let lost: Promise<Error> | undefined;
  if (!url) {
    if (!mayCreate && !folder.hasDatabase)
      throw new InputError(
        `There is no database in ${folder.path}. Give the --data of \`offcut serve\`, or set DATABASE_URL.`,
      );
    const embedded = await joinEmbeddedPostgres(folder.cluster, folder.secrets().database);
    closers.push(embedded.leave);
    ({ url, lost } = embedded);
  }
  const migrations = await migrate(url).catch((cause: NodeJS.ErrnoException) => {
    const advice = settings.databaseUrl ? 'Check DATABASE_URL.' : `See ${folder.cluster}.log.`;
    throw new Error(`Cannot use the database: ${cause.message || cause.code}. ${advice}`, { cause });
  });
  if (migrations.length > 0) log.info({ migrations }, 'Database migrated');
  return { db: connect(url, { settings, log }, closers), settings, log, folder, lost };
}
