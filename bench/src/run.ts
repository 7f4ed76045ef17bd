import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError, type Job, type Measures, measureLayout, parseLayout, verifyLayout } from '@offcut/model';
import type { StrategyChoice } from '@offcut/solver';
import type { Instruments } from '@offcut/solver/instruments';
import { readJson } from './jobs.ts';
import type { Total } from './trace/summary.ts';

/** What one run is asked to do. */
export interface Order extends StrategyChoice {
  /** The job's file. */
  readonly job: string;
  /** The file to write the layout to. */
  readonly out: string;
  /** The file to write the history to. */
  readonly history: string;
  /** Where to write the trace and its picture, less the extension. */
  readonly trace?: string;
  readonly tuning?: Instruments['tuning'];
  readonly seconds?: number;
  readonly steps?: number;
  readonly threads: number;
  readonly seed: number;
}

/** Each better layout's utilization, and when it came, from the start of the process. */
export type History = readonly (readonly [seconds: number, utilization: number])[];

/** What only the solver's own process can measure. */
export interface Effort {
  /** From the start of the process. */
  readonly firstLayoutSeconds: number;
  readonly stepsPerSecond: number;
  readonly peakMegabytes: number;
  /** Layouts that the solver's own verifying refused. */
  readonly rejected: number;
  /** By move, in a traced run. */
  readonly work?: readonly Total[];
}

export interface Run {
  readonly seed: number;
  /** The life of the whole process. */
  readonly seconds: number;
  /** Why there is no valid layout. Empty if there is one. */
  readonly faults: readonly string[];
  /** Of a valid layout only. */
  readonly measures?: Measures;
  readonly effort?: Effort;
  readonly history?: History;
}

function judge(job: Job, layoutFile: string): Pick<Run, 'faults' | 'measures'> {
  try {
    const layout = parseLayout(readJson(layoutFile), layoutFile);
    const { valid, faults } = verifyLayout(job, layout);
    return valid
      ? { faults: [], measures: measureLayout(job, layout) }
      : { faults: faults.map((f) => f.message) };
  } catch (error) {
    if (error instanceof InputError) return { faults: [error.message] };
    throw error;
  }
}

function readHistory(file: string): History | undefined {
  if (!existsSync(file)) return undefined;
  const history = readJson(file);
  const isPoint = (point: unknown): boolean =>
    Array.isArray(point) && point.length === 2 && point.every(Number.isFinite);
  if (Array.isArray(history) && history.every(isPoint)) return history;
  throw new InputError(`${file} must be a list of [seconds, utilization], such as [[0.4, 0.81], [2, 0.85]].`);
}

/** A run that takes this long has hung. */
const patience = ({ seconds }: Order): number | undefined => seconds && Math.ceil(1000 * (3 * seconds + 60));

/** Exit status 3 says that a layout was written, with parts unplaced. */
const WROTE_A_LAYOUT = new Set<number | null>([0, 3]);

/** Runs a command that writes a layout, and verifies that. */
export function runCommand(job: Job, order: Order, command: readonly string[]): { run: Run; output: string } {
  mkdirSync(dirname(order.out), { recursive: true });
  // Or an earlier run's files could be taken for this one's.
  for (const file of [order.out, order.history]) rmSync(file, { force: true });
  const startedAt = performance.now();
  const { status, signal, error, stdout, stderr } = spawnSync(command[0], command.slice(1), {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: patience(order),
    killSignal: 'SIGKILL',
  });
  const timing = { seed: order.seed, seconds: (performance.now() - startedAt) / 1000 };
  if (WROTE_A_LAYOUT.has(status))
    return {
      run: { ...timing, ...judge(job, order.out), history: readHistory(order.history) },
      output: stdout,
    };
  const failure =
    error?.message ?? `The run ended with ${signal ?? `status ${status}`}. ${stderr.slice(-2000)}`;
  return { run: { ...timing, faults: [failure.trim()] }, output: '' };
}

export function runOffcut(job: Job, order: Order): Run {
  const script = fileURLToPath(new URL('solve-one.js', import.meta.url));
  const { run, output } = runCommand(job, order, [process.execPath, script, JSON.stringify(order)]);
  const lastLine = output.trimEnd().split('\n').at(-1);
  return lastLine ? { ...run, effort: JSON.parse(lastLine) } : run;
}
