// The package's files, outside the checkout, with only the dependencies that it declares. `npm run test:install`
// does the same through npm, which takes too long to do here.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, test } from 'vitest';
import { ROOT, readManifest } from '../workspaces.js';
import { importLibrary, nest, serve } from './exercise.js';
import { unpack } from './unpack.js';

const cwd = mkdtempSync(join(tmpdir(), 'offcut package '));
const home = join(cwd, 'node_modules/offcut');
const { bin } = readManifest(ROOT);
const env = { PATH: process.env.PATH, OFFCUT_SOLVER_NICENESS: '0', OFFCUT_WORKER_THREADS: '1' };
const place = { command: join(home, bin.offcut), cwd, env };

beforeAll(() => unpack(cwd));
afterAll(() => rmSync(cwd, { recursive: true, force: true }));

test('the packaged command nests an order, and its layout verifies', () => nest(place));

test('the packaged service shows its pages and runs a job', () => serve(place));

test("the library's example type-checks and runs", () => importLibrary(place));
