import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { InputError } from '@offcut/model';
import { readOptionPairs, type StrategyChoice } from '@offcut/solver';
import { type Instruments, tuningWith } from '@offcut/solver/instruments';

export const USAGE = `Usage: npm run bench -- <folder or job files>... [options]

Solves each job in a process of its own, one at a time, and verifies every layout.

  --time SECONDS        for each run, counted from the start of its process (default 10)
  --steps N             a budget of work in place of --time, which makes runs repeat exactly
  --threads N           (default: one for each core)
  --seeds 1,2,3         figures are means over the seeds (default 1)
  --strategy NAME
  --option NAME=VALUE   one of the strategy's options; may be repeated
  --polish              let separation improve a published method's layout
  --tune PATH=VALUE     replace a number of the engine's tuning, such as shorten.firstCut=0.05; may be repeated
  --trace               keep each run's phases, moves, gains and times in --out, with a picture of them
  --out FOLDER          keep the layouts, every run's figures as results.json, and plot.svg
  --peer-results FILE   a peer's utilization in % by job and seconds: { "roll/shirts": { "10": 86.85 } }
  --peer-command TEXT   run a peer after each run, without a shell. It writes a layout to {out}:
                        "peer {job} --out {out} --time {time} --threads {threads} --seed {seed}"
                        To be in the plot, it writes a list of [seconds, utilization] to {history}.

Exit status: 0 done; 1 a run failed or a layout is invalid; 2 bad usage or input.`;

export interface Options extends StrategyChoice {
  readonly inputs: readonly string[];
  /** Absent if the runs are limited by steps. */
  readonly seconds?: number;
  readonly steps?: number;
  readonly threads: number;
  readonly seeds: readonly number[];
  readonly tuning?: Instruments['tuning'];
  readonly trace?: boolean;
  readonly out?: string;
  readonly peerResults?: string;
  readonly peerCommand?: string;
}

const TEXT = { type: 'string' } as const;
const FLAGS = {
  time: TEXT,
  steps: TEXT,
  threads: TEXT,
  seeds: TEXT,
  strategy: TEXT,
  option: { type: 'string', multiple: true },
  polish: { type: 'boolean' },
  tune: { type: 'string', multiple: true },
  trace: { type: 'boolean' },
  out: TEXT,
  'peer-results': TEXT,
  'peer-command': TEXT,
} as const;

export function wholeNumber(flag: string, text: string, least: number): number {
  const value = text.trim() === '' ? Number.NaN : Number(text);
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new InputError(`${flag} is "${text}". It must be a whole number, ${least} or more.`);
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InputError(`--time is "${text}". It must be a number of seconds above 0.`);
}

function overrides(pairs: readonly string[]): Record<string, number> {
  const numbers = Object.entries(readOptionPairs(pairs)).map(([path, text]): [string, number] => {
    if (text.trim() !== '' && Number.isFinite(Number(text))) return [path, Number(text)];
    throw new InputError(`--tune gives ${path} the value "${text}". It must be a number.`);
  });
  const tuning = Object.fromEntries(numbers);
  tuningWith(tuning); // refuses a wrong path before any time is spent
  return tuning;
}

function readFlags(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw error instanceof TypeError ? new InputError(`${error.message.split('. ')[0]}. See --help.`) : error;
  }
}

export function parseOptions(args: string[]): Options {
  const { values, positionals } = readFlags(args);
  const {
    time,
    steps,
    threads,
    seeds = '1',
    'peer-results': peerResults,
    'peer-command': peerCommand,
  } = values;
  if (positionals.length === 0) throw new InputError('Name a folder of jobs, or job files. See --help.');
  if (time !== undefined && steps !== undefined) throw new InputError('Give --time or --steps, not both.');
  if (values.trace && !values.out) throw new InputError('--trace writes files. Give a folder with --out.');
  if (peerResults && peerCommand) throw new InputError('Give --peer-results or --peer-command, not both.');
  if (steps !== undefined && (peerResults || peerCommand?.includes('{time}'))) {
    throw new InputError('This peer is compared at the same time limit. Give --time in place of --steps.');
  }
  return {
    inputs: positionals,
    ...(steps === undefined
      ? { seconds: seconds(time ?? '10') }
      : { steps: wholeNumber('--steps', steps, 1) }),
    threads: threads === undefined ? availableParallelism() : wholeNumber('--threads', threads, 1),
    seeds: [...new Set(seeds.split(',').map((seed) => wholeNumber('A seed in --seeds', seed, 0)))],
    strategy: values.strategy,
    strategyOptions: values.option && readOptionPairs(values.option),
    polish: values.polish,
    tuning: values.tune && overrides(values.tune),
    trace: values.trace,
    out: values.out,
    peerResults,
    peerCommand,
  };
}
