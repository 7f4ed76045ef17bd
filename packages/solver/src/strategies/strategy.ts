// What every strategy supplies, the default included. list.ts names them all.
import type { Job, Layout, Sheet } from '@offcut/model';
import type { Budget } from '../run/budget.ts';
import type { Random } from '../run/random.ts';
import type { Instruments } from '../run/trace.ts';
import type { Feature } from './features.ts';
import type { Options, ValuesOf } from './options.ts';

export interface Run<Declared extends Options = Options> extends Instruments {
  readonly budget: Budget;
  readonly random: Random;
  /** Checked, and with the defaults filled in. */
  readonly options: ValuesOf<Declared>;
  readonly threads: number;
  /** A layout to continue from. It may lack parts, or hold parts and stock that the job no longer has. */
  readonly start?: Layout;
  /** The caller also wants the layouts that are worse than the best so far. */
  readonly yieldsAll?: boolean;
  /** To be called, before the search ends, if no layout uses less material than the best that it has yielded. */
  readonly onProof?: () => void;
}

export interface Strategy<Declared extends Options = Options> {
  /** One line for lists. */
  readonly about: string;
  /** Authors and year. */
  readonly source: string;
  readonly options: Declared;
  /** A job with any other feature is refused before the search starts. */
  readonly supports: readonly Feature[];
  /** True if the result depends on the seed. */
  readonly seeded: boolean;
  /** True if it can go on from `run.start`. */
  readonly continues?: boolean;
  /**
   * True if `search` starts its own threads, and takes the job as it is. Otherwise it is called on a worker thread, on
   * each of them if it is seeded, and garment bundles have become plain parts.
   */
  readonly ownsThreads?: boolean;
  /** Yields layouts' sheets, at least once, until it is done or the budget ends. The gate keeps the best valid one. */
  search(job: Job, run: Run<Declared>): Iterable<readonly Sheet[]> | AsyncIterable<readonly Sheet[]>;
}

/** A strategy's search with its options chosen, as the main thread runs it. */
export type Search = (job: Job, run: Omit<Run, 'options'>) => ReturnType<Strategy['search']>;

/** Gives `search` the types of the declared options. */
export const defineStrategy = <const Declared extends Options>(
  strategy: Strategy<Declared>,
): Strategy<Declared> => strategy;
