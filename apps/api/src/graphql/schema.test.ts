import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { breaksOf, SCHEMA_FILE, schemaText } from './schema-file.ts';

const git = (...args: string[]) =>
  spawnSync('git', args, { cwd: new URL('.', SCHEMA_FILE), encoding: 'utf8' }).stdout ?? '';
const committed = readFileSync(SCHEMA_FILE, 'utf8');

test('schema.graphql is up to date: `npm run schema -w apps/api` writes it', () => {
  expect(committed).toBe(schemaText());
});

test('nothing breaks that schema.graphql has offered', () => {
  const commits = git('log', '--format=%H', '--', 'schema.graphql').match(/\w+/g) ?? [];
  const earlier = commits.map((commit) => git('show', `${commit}:./schema.graphql`));
  expect([committed, ...earlier].flatMap(breaksOf)).toEqual([]);
});

test('a field that is gone counts as a break', () => {
  expect(breaksOf(`${committed} extend type Job { colour: String }`)).toEqual(['Job.colour was removed.']);
});
