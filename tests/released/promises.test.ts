// What releases have offered must stay. After adding to it, run this file with `npx vitest run -u`.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { Command } from 'commander';
import { buildSchema, findBreakingChanges, findDangerousChanges, isInputObjectType } from 'graphql';
import { expect, test } from 'vitest';
import { createProgram } from '../../apps/cli/src/program.ts';
import { readMigrations } from '../../packages/db/src/migration-files.ts';
import { fixture, RELEASES } from './testing/backups.ts';
import { breaksBetween, factsOf } from './testing/command-line.ts';

const ROOT = new URL('../../', import.meta.url);
const git = (...args: string[]) => execFileSync('git', args, { cwd: fixture(''), encoding: 'utf8' });
const linesOf = (text: string): string[] => text.split(/\r?\n/).filter(Boolean);
const textOf = (lines: string[]): string => `${lines.join('\n')}\n`;

/** A list as it is and as each commit had it, so that editing the list hides nothing. */
function statesOf(list: string): string[][] {
  const commits = existsSync(new URL('.git', ROOT)) ? linesOf(git('log', '--format=%H', '--', list)) : [];
  return [
    readFileSync(fixture(list), 'utf8'),
    ...commits.map((commit) => git('show', `${commit}:./${list}`)),
  ].map(linesOf);
}

test('no released migration is edited or removed, and a new one comes after them', async () => {
  const now = readMigrations().map(({ name, checksum }) => `${name} ${checksum}`);
  for (const released of statesOf('migrations.txt')) expect(now.slice(0, released.length)).toEqual(released);
  await expect(textOf(now)).toMatchFileSnapshot(fixture('migrations.txt'));
});

test('no migration names its schema or makes a sequence, which a restore could not follow', () => {
  for (const { sql } of readMigrations())
    expect(sql).not.toMatch(/\bpublic"?\.|\b(\w*SERIAL|SEQUENCE|IDENTITY)\b/i);
});

test('every released command and flag still works', async () => {
  const now = factsOf(createProgram(() => {}));
  expect(statesOf('command-line.txt').flatMap((released) => breaksBetween(released, now))).toEqual([]);
  await expect(textOf(now)).toMatchFileSnapshot(fixture('command-line.txt'));
});

test.each([
  [(cut) => cut.option('--feed <n>').option('--dry').argument('[file]'), []],
  [(cut) => cut.option('--speed <n>'), ['No longer so: tool cut: takes --feed VALUE']],
  [(cut) => cut.option('--feed'), ['No longer so: tool cut: takes --feed VALUE']],
  [(cut) => cut.requiredOption('--feed <n>'), ['New: tool cut: requires --feed']],
  [(cut) => cut.option('--feed <n>').argument('<file>'), ['New: tool cut: requires argument 1']],
])('the check of flags tells an addition from a break (%#)', (declare, breaks) => {
  const [released, now] = [(cut) => cut.option('--feed <n>'), declare].map((add) =>
    factsOf(new Command('tool').addCommand(add(new Command('cut')))),
  );
  expect(breaksBetween(released, now)).toEqual(breaks);
});

function schemaBreaks(releasedText: string, nowText: string): string[] {
  const [released, now] = [releasedText, nowText].map((text) => buildSchema(text));
  const defaults = findDangerousChanges(released, now).filter(
    ({ type }) => type === 'ARG_DEFAULT_VALUE_CHANGE',
  );
  const breaks = [...findBreakingChanges(released, now), ...defaults].map(({ description }) => description);
  // graphql's own check passes over the defaults of input fields.
  for (const type of Object.values(released.getTypeMap()).filter(isInputObjectType)) {
    for (const { name, defaultValue } of Object.values(type.getFields())) {
      const field = now.getType(type.name)?.getFields?.()[name];
      if (
        field &&
        defaultValue !== undefined &&
        JSON.stringify(field.defaultValue) !== JSON.stringify(defaultValue)
      )
        breaks.push(`${type.name}.${name} has another default.`);
    }
  }
  return breaks;
}

// The API's own tests keep schema.graphql up to date. This one needs no git, and heeds no version line.
test.each(RELEASES.filter((release) => existsSync(fixture(`${release}/schema.graphql`))))(
  'the GraphQL schema still serves clients of %s',
  (release) => {
    const released = readFileSync(fixture(`${release}/schema.graphql`), 'utf8');
    const now = readFileSync(new URL('apps/api/schema.graphql', ROOT), 'utf8');
    expect(schemaBreaks(released, now)).toEqual([]);
    const changed = now
      .replace('  savedCents: Int\n', '')
      .replace('fanOut: Int = 1', 'fanOut: Int = 2')
      .replace('keepRemnants: Boolean! = true', 'keepRemnants: Boolean! = false');
    expect(schemaBreaks(released, changed)).toEqual([
      'Job.savedCents was removed.',
      expect.stringContaining('fanOut has changed defaultValue'),
      'LayoutMarkCutInput.keepRemnants has another default.',
    ]);
  },
);
