// In a feature's folder, files named *.graphql.ts and *.route.ts declare and call. The others hold the rules.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const textOf = (file: string) => readFileSync(new URL(file, import.meta.url), 'utf8');
const matching = (names: string[], pattern: RegExp) => names.filter((name) => pattern.test(textOf(name)));

/** Logins are next-auth's own routes. */
const NO_FEATURE = /^(graphql|http|logins)\//;
const files = readdirSync(new URL('.', import.meta.url), { recursive: true })
  .map((name) => name.replaceAll('\\', '/'))
  .filter((name) => /\/.*(?<!\.test)\.ts$/.test(name) && !NO_FEATURE.test(name));
const facing = files.filter((name) => /\.(graphql|route)\.ts$/.test(name));
const plain = files.filter((name) => !facing.includes(name));

test('use cases know nothing of GraphQL or routes', () => {
  expect(plain).toContain('stock/shelf.ts');
  expect(matching(plain, /from '(@pothos.*|express|.*\bgraphql\b.*|.*\broute\.ts)'/)).toEqual([]);
});

test('resolvers and routes leave queries, changes and refusals to use cases', () => {
  expect(facing).toContain('stock/mutations.graphql.ts');
  expect(matching(facing, /\bdb\.|\.(change|audit|run)\(|\bnew Refusal\(|\binvalid\(/)).toEqual([]);
});

test('all of them are loaded', () => {
  expect(facing.filter((name) => !textOf('features.ts').includes(`'./${name}'`))).toEqual([]);
});
