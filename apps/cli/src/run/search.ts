import { availableParallelism } from 'node:os';
import type { Unit } from '@offcut/formats/on-demand';
import { InputError, type Job, type Layout } from '@offcut/model';
import {
  checkStrategy,
  readOptionPairs,
  type Solution,
  type SolveOptions,
  type StrategyChoice,
  solve,
  strategyNames,
} from '@offcut/solver';
import type { LimitFlags, SearchFlags } from '../flags/groups.ts';
import { count, flagValue, numberThat } from '../flags/values.ts';
import { showProgress } from '../terminal/progress.ts';
import { headline } from '../terminal/summary.ts';

const DEFAULT_SECONDS = 10;
/** The longest that a timer can wait. */
const MOST_SECONDS = 2_000_000;
const MOST_THREADS = 256;

interface Limits {
  /** In seconds since the process started. Absent if only steps limit the search. */
  readonly deadline?: number;
  readonly steps?: number;
  readonly threads: number;
  readonly seed?: number;
}

export type SearchPlan = Limits & StrategyChoice;

export const seconds = numberThat(
  (value) => value > 0 && value <= MOST_SECONDS,
  'a number of seconds above 0',
);
const seed = numberThat((value) => Number.isSafeInteger(value) && value >= 0, 'a whole number, 0 or more');
const threads = numberThat(
  (value) => Number.isInteger(value) && value > 0 && value <= MOST_THREADS,
  `a whole number from 1 to ${MOST_THREADS}`,
);

function strategy(name: string): string {
  if (strategyNames.includes(name)) return name;
  throw new InputError(`There is no such strategy. Choose from ${strategyNames.join(', ')}.`);
}

export function planLimits(flags: LimitFlags): Limits {
  const steps = flagValue('--steps', flags.steps, count);
  return {
    deadline: flagValue('--time', flags.time, seconds) ?? (steps === undefined ? DEFAULT_SECONDS : undefined),
    steps,
    threads: flagValue('--threads', flags.threads, threads) ?? availableParallelism(),
    seed: flagValue('--seed', flags.seed, seed),
  };
}

export async function planSearch(flags: SearchFlags): Promise<SearchPlan> {
  const choice = {
    strategy: flagValue('--strategy', flags.strategy, strategy),
    strategyOptions: flags.option && readOptionPairs(flags.option),
    polish: flags.polish,
  };
  await checkStrategy(choice);
  return { ...planLimits(flags), ...choice };
}

export interface SearchRun {
  /** Seconds to leave before the deadline, for writing. */
  readonly reserve: number;
  /** The share of the remaining time that this search gets. Absent means all. */
  readonly share?: number;
  readonly signal: AbortSignal;
  readonly start?: Layout;
  /** How many of the next best layouts are wanted too. */
  readonly alternatives?: number;
  /** What the progress line starts with, and the unit of its lengths. */
  readonly label?: string;
  readonly unit?: Unit;
}

export type Found = Pick<Solution, 'layout' | 'alternatives' | 'optimal'>;

/** Solves with a progress line, which `line` makes from the words for the best layout so far. */
export function solveInView(
  job: Job,
  options: SolveOptions,
  line: (state: string) => string,
  unit?: Unit,
): Promise<Solution> {
  let best: Layout | undefined;
  const hide = showProgress(() => line(best ? headline(job, best, unit) : 'looking for a first layout'));
  const onLayout = (layout: Layout): void => {
    best = layout;
    options.onLayout?.(layout);
  };
  return solve(job, { ...options, onLayout }).finally(hide);
}

/** Solves a job within the plan. */
export function search(job: Job, { deadline, ...settings }: SearchPlan, run: SearchRun): Promise<Found> {
  const { reserve, share = 1, signal, start, alternatives, label = '', unit } = run;
  const line = (state: string): string => {
    const clock = `${process.uptime().toFixed(0)}${deadline === undefined ? '' : `/${deadline}`} s`;
    return `${clock}  ${label}${state}  (${signal.aborted ? 'stopping' : 'Ctrl-C keeps the best'})`;
  };
  const left =
    deadline === undefined ? undefined : share * Math.max(0, deadline - reserve - process.uptime());
  return solveInView(job, { ...settings, seconds: left, signal, start, alternatives }, line, unit);
}
