// On a release's database, this one must answer as that one did. Never change a fixture to make this pass.
import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import type { Caller } from '../api/testing/caller.ts';
import { exportOf, play } from './testing/answers.ts';
import { fixture, RELEASES } from './testing/backups.ts';
import { restoredService } from './testing/restored.ts';

const releases = RELEASES.filter((release) => existsSync(fixture(`${release}/answers.json.gz`)));

describe.each(releases)('with the database of %s', (release) => {
  const { known, service } = restoredService(release);
  const { exported, steps } = JSON.parse(
    gunzipSync(readFileSync(fixture(`${release}/answers.json.gz`))).toString(),
  );
  let owner: Caller;
  beforeAll(async () => {
    owner = service.nobody();
    await owner.signIn(known.email, known.password);
  });

  // In order: a query for each kind of row, requests that repeat an idempotency key, and changes to old rows.
  test.each(steps.map((step) => [/\{ (\w+)/.exec(step.query)[1], step]))(
    '%s answers the same',
    async (_, step) => {
      const [{ answers }] = await play(owner, [step]);
      expect(answers).toMatchObject(step.answers);
    },
  );

  test('the export has the same files and columns', async () => {
    expect(await exportOf(owner, known.organizationId)).toMatchObject(exported);
  });
});
