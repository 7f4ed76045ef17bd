import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { InputError } from '@offcut/model';
import { runAsCommand } from '../command.ts';
import { readJson } from '../jobs.ts';
import { type Case, casesOf, KINDS } from './cases.ts';
import { firstDifference } from './difference.ts';
import type { Recording } from './record.ts';

const USAGE = `Usage: npm run recordings -- <another built checkout> [options]

Compares this checkout with another: step-budget layouts of every strategy on every kind of stock, the bytes of every
output format, and what is read from the examples and fixtures. Results are kept in out/recordings. Those of the other
checkout are used again while it stays at the same commit.

  --only KIND      ${KINDS.join(', ')}; may be repeated
  --match TEXT     only the cases whose names hold this text
  --files PATH     more drawings, lists or jobs to read and write, or a folder of them; may be repeated
  --jobs PATH      more jobs for the default strategy, or a folder of them; may be repeated

Exit status: 0 no difference; 1 a difference; 2 bad usage.`;

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const LIST = { type: 'string', multiple: true, default: [] as string[] } as const;
const FLAGS = { only: LIST, match: { type: 'string', default: '' }, files: LIST, jobs: LIST } as const;

/** Tells a case's input from any other, wherever its file lies. */
function digestOf(one: Case): string {
  const hash = createHash('sha1').update(JSON.stringify({ ...one, file: undefined }));
  return hash.update('file' in one ? readFileSync(one.file) : '').digest('hex');
}

/** The results of the cases, in order. */
function record(checkout: string, cases: readonly Case[], folder: string, reuse: boolean): unknown[] {
  mkdirSync(folder, { recursive: true });
  const all = cases.map((one) => ({ ...one, out: join(folder, `${digestOf(one)}.json`) }));
  const recording: Recording = { checkout, cases: all.filter(({ out }) => !reuse || !existsSync(out)) };
  execFileSync(process.execPath, [fileURLToPath(new URL('record.js', import.meta.url))], {
    input: JSON.stringify(recording),
  });
  return all.map(({ out }) => readJson(out));
}

async function main(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  const other = resolve(positionals[0] ?? '');
  if (positionals.length !== 1 || !existsSync(join(other, 'packages/library/dist')))
    throw new InputError('Name one other checkout of Offcut, and build it first. See --help.');
  const cases = casesOf(ROOT, values).filter(
    ({ kind, name }) =>
      (values.only.length === 0 || values.only.includes(kind)) && name.includes(values.match),
  );
  if (cases.length === 0) throw new InputError('No case is left by --only and --match. See --help.');
  const git = (...words: string[]): string => execFileSync('git', words, { cwd: other }).toString().trim();
  const folder = join(ROOT, 'out/recordings');
  const before = record(other, cases, join(folder, git('rev-parse', 'HEAD')), git('status', '-s') === '');
  const after = record(ROOT, cases, join(folder, 'latest'), false);
  const differences = cases.flatMap(({ kind, name }, index) => {
    const difference = firstDifference(before[index], after[index]);
    return difference ? `${kind} ${name} ${difference}` : [];
  });
  const refused = before.filter((result) => Object.hasOwn(result as object, 'error')).length;
  const summary = `${differences.length} of ${cases.length} cases differ. In ${refused}, the recording is a refusal.`;
  console.log([...differences, summary].join('\n'));
  process.exitCode = differences.length > 0 ? 1 : 0;
}

await runAsCommand(USAGE, main);
