// The files in program/ use every export of 0.1.0, and pass on it. Never change them to make this pass.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { unpack } from '../../scripts/package/unpack.js';

const cwd = mkdtempSync(join(tmpdir(), 'offcut-program-'));
const QUIET = { status: 0, stdout: '', stderr: '' };
let compiled: object;

function node(...words: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { cwd, encoding: 'utf8' });
  return { status, stdout, stderr };
}

beforeAll(() => {
  unpack(cwd, { web: false });
  cpSync(new URL('program', import.meta.url), cwd, { recursive: true });
  compiled = node('node_modules/typescript/bin/tsc');
});
afterAll(() => rmSync(cwd, { recursive: true, force: true }));

test("a program for the release compiles against the package's declarations", () => {
  expect(compiled).toEqual(QUIET);
});

test.each(['library', 'formats', 'geometry', 'model', 'solver'])(
  'its use of %s gives the same results',
  (name) => {
    expect(node(`built/${name}.js`)).toEqual(QUIET);
  },
);
