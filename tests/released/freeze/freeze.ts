// Has a built checkout of a release write a new folder of fixtures, by using it as a customer would.
// Usage: RELEASE=<checkout> FOLDER=<name> npm run freeze
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSchema } from 'graphql';
import { expect, onTestFinished, test } from 'vitest';
import { Caller } from '../../api/testing/caller.ts';
import { startOidcProvider } from '../../api/testing/oidc-provider.ts';
import { createDatabase, sql } from '../../service/testing/database.ts';
import { startStripeMock } from '../../service/testing/stripe-mock.ts';
import { Workshop } from '../../testing/workshop.ts';
import { serve } from '../../web/testing/serve.ts';
import { exportOf, play } from '../testing/answers.ts';
import { fixture, readBackup } from '../testing/backups.ts';
import { FILES, NESTS } from './files.ts';
import { questionsAbout } from './questions.ts';
import { useTheService } from './shop.ts';

const { RELEASE, FOLDER } = process.env;
if (!RELEASE || !FOLDER)
  throw new Error('Set RELEASE to a built checkout, and FOLDER to a name such as 0.2.0.');
const command = resolve(RELEASE, 'apps/cli/bin/offcut.js');
const schema = readFileSync(join(RELEASE, 'apps/api/schema.graphql'), 'utf8');
const place = (name: string): string => fixture(`${FOLDER}/${name}`);
// Refuses a folder that exists, since a release's fixtures never change.
mkdirSync(place(''));

/** A worker's id holds its machine's name. */
const NAMELESS = `--import=data:text/javascript,${encodeURIComponent(
  'import os from "os"; import module from "module"; os.hostname = () => "host"; module.syncBuiltinESMExports();',
)}`;

const offcut = (words: string[], env = {}, cwd?: string) =>
  execFileSync(process.execPath, [command, ...words], { cwd, env: { PATH: process.env.PATH, ...env } });

async function emptyDatabase(): Promise<string> {
  const { url, drop } = await createDatabase({ migrated: false });
  onTestFinished(drop);
  return url;
}

test('the files of the command', () => {
  const workshop = new Workshop(FILES);
  for (const [name, line] of Object.entries(NESTS)) {
    const outputs = ['--save-job', place(`${name}.job.json`), '--out', place(`${name}.layout.json`)];
    const words = line.split(' ').map((word) => (word.startsWith('@') ? place(word.slice(1)) : word));
    offcut(['nest', ...words, '--steps', '5000', '--threads', '1', ...outputs], {}, workshop.path(''));
  }
});

test('the database, and what the API says of it', async () => {
  const [stripe, provider] = [await startStripeMock(), await startOidcProvider()];
  onTestFinished(() => void [stripe.close(), provider.close()]);
  const env = { ...stripe.env, ...provider.env, OFFCUT_WORKER_SLOTS: '1', NODE_OPTIONS: NAMELESS };
  const databaseUrl = await emptyDatabase();
  const first = await serve(env, { command, databaseUrl, flags: ['--no-web'] });
  const known = await useTheService(first, { stripe, provider }).finally(() => first.close('SIGKILL'));
  const data = ['--data', new Workshop().path('')];
  offcut(['backup', place('database.backup'), ...data], { DATABASE_URL: databaseUrl });
  const { rows } = readBackup(place('database.backup'));
  const columns = `SELECT table_name, column_name FROM information_schema.columns WHERE table_schema = 'public' AND data_type LIKE 'json%'`;
  const isBlank = ({ table_name, column_name }) =>
    rows[table_name].every((row) => ['\\N', '{}', '[]', 'null'].includes(row[column_name]));
  expect((await sql(databaseUrl, columns)).rows.filter(isBlank)).toEqual([]);

  const copy = await emptyDatabase();
  offcut(['restore', place('database.backup'), ...data], { DATABASE_URL: copy });
  const second = await serve({}, { command, databaseUrl: copy, flags: ['--no-web', '--no-worker'] });
  onTestFinished(() => second.close());
  const owner = new Caller(second.url);
  await owner.signIn(known.email, known.password);
  const { repeats, changes, ...rest } = known;
  const { balanceCents } = await owner.get('organization', known.organizationId, 'balanceCents');
  const questions = questionsAbout(buildSchema(schema), rows, known);
  const steps = await play(owner, [...questions, ...repeats, ...changes]);
  const exported = await exportOf(owner, known.organizationId);
  writeFileSync(
    place('database.json'),
    `${JSON.stringify({ ...rest, balanceCents, answers: [] }, null, 2)}\n`,
  );
  writeFileSync(place('answers.json.gz'), gzipSync(JSON.stringify({ exported, steps })));
});
