import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { checkStrategy } from '@offcut/solver';
import { benchmark } from './benchmark.ts';
import { runAsCommand } from './command.ts';
import { type Options, parseOptions, USAGE } from './options.ts';
import { plotOf } from './plot.ts';
import { formatTable, type JobResult } from './table.ts';

/** Returns whether every layout was valid. */
function measure(options: Options, folder: string): boolean {
  const { seconds, steps, threads, seeds, strategy, strategyOptions, polish, tuning } = options;
  const machine = { processor: cpus()[0]?.model, node: process.version };
  const jobs: JobResult[] = [];
  for (const result of benchmark(options, folder)) {
    jobs.push(result);
    // Written after each job, so that an interrupted benchmark keeps what it has.
    const results = {
      seconds,
      steps,
      threads,
      seeds,
      strategy,
      strategyOptions,
      polish,
      tuning,
      machine,
      jobs,
    };
    writeFileSync(join(folder, 'results.json'), JSON.stringify(results, null, 2));
  }
  if (options.out) writeFileSync(join(folder, 'plot.svg'), plotOf(jobs));
  console.log(formatTable(jobs));
  return jobs.every(({ runs, peerRuns }) =>
    [...runs, ...peerRuns].every(({ faults }) => faults.length === 0),
  );
}

async function main(args: string[]): Promise<void> {
  const options = parseOptions(args);
  await checkStrategy(options);
  const folder = options.out ? resolve(options.out) : mkdtempSync(join(tmpdir(), 'offcut-bench-'));
  try {
    process.exitCode = measure(options, folder) ? 0 : 1;
  } finally {
    if (!options.out) rmSync(folder, { recursive: true });
  }
}

await runAsCommand(USAGE, main);
