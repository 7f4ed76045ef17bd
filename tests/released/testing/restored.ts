import { readFileSync } from 'node:fs';
import { restoreBackup } from '@offcut/db';
import { afterAll, beforeAll } from 'vitest';
import { Service } from '../../api/testing/service.ts';
import { createDatabase } from '../../service/testing/database.ts';
import { fixture } from './backups.ts';

/** The API on a release's restored backup, for the tests of the `describe` that calls this. `known` gets them in. */
export function restoredService(release: string) {
  const known = JSON.parse(readFileSync(fixture(`${release}/database.json`), 'utf8'));
  const env = { DATABASE_URL: '' };
  let database: Awaited<ReturnType<typeof createDatabase>>;
  beforeAll(async () => {
    database = await createDatabase({ migrated: false });
    env.DATABASE_URL = database.url;
    await restoreBackup(database.url, fixture(`${release}/database.backup`));
  });
  afterAll(() => database.drop());
  return { known, env, service: Service.forTests({ env }) };
}
