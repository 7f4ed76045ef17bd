// What is recorded. A case is plain data, so that any checkout can be given it.
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { WriteOptions } from '@offcut/formats';
import { type SolveOptions, strategyNames } from '@offcut/solver';
import { SAMPLES } from '../fuzz/samples.ts';
import { loadJobs } from '../jobs.ts';
import { ENGINE_JOBS, STOCK_JOBS } from './jobs.ts';

export type Case = { readonly name: string } & (
  | { readonly kind: 'layouts'; readonly job: object; readonly options: SolveOptions }
  | { readonly kind: 'outputs'; readonly file: string; readonly options: readonly WriteOptions[] }
  | { readonly kind: 'readings'; readonly file: string }
);

export const KINDS = ['layouts', 'outputs', 'readings'] as const;

const STEPS = { method: 100_000, engine: 1_500_000 };
const WRITE_OPTIONS: readonly WriteOptions[] = [
  {},
  { unit: 'in', perSheet: true, dxfVersion: 'r12', commonLine: true },
  { labels: false, sheetOutline: false },
];

function filesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

/** The fuzzer's samples hold every kind of entity, repair and container that is read. */
function savedSamples(folder: string): string {
  mkdirSync(folder, { recursive: true });
  for (const { name, bytes } of SAMPLES) writeFileSync(join(folder, name), bytes);
  return folder;
}

function layoutCase(name: string, job: object, options: SolveOptions): Case {
  return { kind: 'layouts', name, job, options: { threads: 2, steps: STEPS.engine, ...options } };
}

function layoutCases(root: string, moreJobs: readonly string[]): Case[] {
  const [engine, ...methods] = strategyNames;
  const garments = JSON.parse(readFileSync(join(root, 'examples/shirts.json'), 'utf8'));
  const others = Object.fromEntries(loadJobs(moreJobs).map(({ name, job }) => [name, job]));
  return [
    ...Object.entries({ ...STOCK_JOBS, ...ENGINE_JOBS, garments, ...others }).map(([name, job]) =>
      layoutCase(`${engine}/${name}`, job, {}),
    ),
    ...methods.flatMap((strategy) =>
      Object.entries(STOCK_JOBS).map(([name, job]) =>
        layoutCase(`${strategy}/${name}`, job, { strategy, threads: 1, steps: STEPS.method }),
      ),
    ),
    layoutCase(`${methods[0]}/polished`, STOCK_JOBS.roll, { strategy: methods[0], polish: true }),
  ];
}

export function casesOf(root: string, more: { files: readonly string[]; jobs: readonly string[] }): Case[] {
  const samples = savedSamples(join(root, 'out/recordings/samples'));
  const files = [join(root, 'examples'), join(root, 'tests/released/fixtures'), samples, ...more.files]
    .flatMap(filesIn)
    .filter((file) => /\.(dxf|svg|json|xml|csv|tsv|xlsx|zip)$/i.test(file));
  return [
    ...layoutCases(root, more.jobs),
    ...files.flatMap((file): Case[] => [
      { kind: 'outputs', name: relative(root, file), file, options: WRITE_OPTIONS },
      { kind: 'readings', name: relative(root, file), file },
    ]),
  ];
}
