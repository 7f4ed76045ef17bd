import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { describe } from './describe.js';
import { breaksOf, factsOf, recordOf } from './record.js';

const RELEASED = `
  interface Size { width: number }
  export interface Options { seed?: number; unit?: 'mm' | 'in'; size?: Size; onStep?: (step: number) => void }
  export interface Result { sheets: readonly { repeat: number }[] }
  export class Budget { private spent = 0; stop(): void {} }
  export const LIMIT = 100;
  export type Degrees = number;
  export function turn(angle: Degrees, limit?: Degrees): Degrees { throw 0; }
  export async function solve(name: string, options: Options = {}): Promise<Result> { throw 0; }`;

const folder = mkdtempSync(join(tmpdir(), 'offcut-exports-'));
const [config, source] = [join(folder, 'tsconfig.json'), join(folder, 'index.ts')];
writeFileSync(config, JSON.stringify({ compilerOptions: { strict: true, lib: ['es2015'], types: [] } }));
afterAll(() => rmSync(folder, { recursive: true }));

function factsAbout(text, isKnown?) {
  writeFileSync(source, text);
  return describe(config, [{ name: 'lib', source }], isKnown);
}

const released = factsOf(recordOf(factsAbout(RELEASED)));

function breaksAfter(before, after) {
  expect(RELEASED).toContain(before);
  const current = factsAbout(RELEASED.replaceAll(before, after), (path) => released.has(path));
  return breaksOf(released, current).join('\n');
}

test('recording a second name for a type keeps what was recorded of the first', () => {
  const renamed = RELEASED.replace(
    'export interface Options',
    'export type Options = Choices; export interface Choices',
  );
  expect(breaksOf(released, factsAbout(renamed))).toEqual([]);
});

test.each([
  ['export const LIMIT', 'const LIMIT', 'lib LIMIT was value, and is gone'],
  ['export interface Result', 'interface Result', 'lib Result was type, and is gone'],
  ['export class Budget', 'export type { Budget }; class Budget', 'lib Budget was value, and is type'],
  ['seed?: number;', '', 'Options.seed? was number, and is gone'],
  ['seed?: number;', 'seed?: number; mode: string;', 'Options was needs nothing, and is needs mode'],
  ['width: number', 'width: number; depth: number', 'Options.size? was needs width'],
  ["'mm' | 'in'", "'mm'", 'Options.unit? was "in"'],
  ['step: number', 'step: string', 'Options.onStep?(0) was number, and is string'],
  // A program that wraps the callback calls it too.
  ['step: number', 'step: number, total: number', 'Options.onStep? was takes 1, and is takes 2'],
  ['repeat: number', 'repeat?: number', 'Result.sheets<0>.repeat was number, and is gone'],
  ['options: Options = {}', 'options: Options', 'solve was takes 1, and is takes 2'],
  ['Promise<Result>', 'Promise<Result | null>', 'solve()<0> was Result, and is gone'],
  ['stop(): void {}', '', 'Budget.stop'],
  ['Degrees = number', "Degrees = number & { unit: 'degrees' }", 'turn(0) was number, and is Degrees'],
])('changing %j to %j is a break', (before, after, complaint) => {
  expect(breaksAfter(before, after)).toContain(complaint);
});

test.each([
  ['seed?: number;', 'seed?: number; mode?: string;'],
  ["'mm' | 'in'", "'mm' | 'in' | 'cm'"],
  ['repeat: number', 'repeat: number; cost: number'],
  ['Options = {}', 'Options = {}, label?: string'],
  ['private spent = 0;', 'pause(): void {}'],
  ['interface Size', 'export interface Size'],
  ['Size', 'Extent'],
  ['100', '200'],
  ['Degrees = number', "Degrees = number & { readonly unit?: 'degrees' }"],
  ['export interface Options', 'export type Options = Choices; export interface Choices'],
  ['export interface Result', 'export type Result = Outcome; export interface Outcome'],
  ['export async function solve', 'export const solve = nest; export async function nest'],
  ['export class Budget', 'export { Allowance as Budget }; export class Allowance'],
])('changing %j to %j is none', (before, after) => {
  expect(breaksAfter(before, after)).toBe('');
});
