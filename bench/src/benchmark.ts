import { join } from 'node:path';
import { loadJobs } from './jobs.ts';
import type { Options } from './options.ts';
import { parsePeerCommand, readPeerResults } from './peer.ts';
import { type Run, runCommand, runOffcut } from './run.ts';
import type { JobResult } from './table.ts';
import { describeTotal } from './trace/summary.ts';

function announce(label: string, { seed, measures, faults, effort }: Run): void {
  const outcome = measures ? `${(100 * measures.utilization).toFixed(2)}%` : `INVALID. ${faults[0]}`;
  const refused = effort?.rejected ? `, after ${effort.rejected} layouts that the verifier refused` : '';
  console.error(`${label}, seed ${seed}: ${outcome}${refused}`);
  for (const total of effort?.work ?? []) console.error(`  ${describeTotal(total)}`);
}

/** Runs every job at every seed, and yields each job's result as it comes. Layouts go into `folder`. */
export function* benchmark(options: Options, folder: string): Generator<JobResult> {
  const { seconds, steps, threads, strategy, strategyOptions, polish, tuning, peerCommand, peerResults } =
    options;
  const peer = peerCommand === undefined ? undefined : parsePeerCommand(peerCommand);
  const records = peerResults === undefined ? undefined : readPeerResults(peerResults, seconds);
  for (const { name, file, job } of loadJobs(options.inputs)) {
    const runs: Run[] = [];
    const peerRuns: Run[] = [];
    for (const seed of options.seeds) {
      const stem = join(folder, `${name}.seed-${seed}`);
      const order = {
        job: file,
        out: `${stem}.json`,
        history: `${stem}.history`,
        trace: options.trace ? `${stem}.trace` : undefined,
        tuning,
        seconds,
        steps,
        threads,
        seed,
        strategy,
        strategyOptions,
        polish,
      };
      const run = runOffcut(job, order);
      announce(name, run);
      runs.push(run);
      if (!peer) continue;
      const peerOrder = { ...order, out: `${stem}.peer.json`, history: `${stem}.peer.history` };
      const { run: peerRun } = runCommand(job, peerOrder, peer(peerOrder));
      announce(`${name}, peer`, peerRun);
      peerRuns.push(peerRun);
    }
    yield { name, runs, peerRuns, peerRecord: records?.get(name) };
  }
}
