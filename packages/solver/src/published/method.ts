// What a published method has to supply. The registry makes a strategy of it, which runs on worker threads.
import type { Job, Sheet } from '@offcut/model';
import type { Budget } from '../run/budget.ts';
import type { Random } from '../run/random.ts';

/** One setting that the user may change. Its default also gives its type. */
export type Option = { readonly about: string } & (
  | { readonly default: string; readonly choices: readonly string[] }
  | { readonly default: number; readonly min: number; readonly max: number; readonly whole?: boolean }
  | { readonly default: boolean }
);

export type Options = Readonly<Record<string, Option>>;

export type ValuesOf<Declared extends Options> = {
  readonly [Name in keyof Declared]: Declared[Name] extends { choices: readonly (infer Choice)[] }
    ? Choice
    : Declared[Name]['default'] extends number
      ? number
      : boolean;
};

/** What a job may ask for beyond spacing, margin and listed or free angles, which every method honours. */
export type Feature = 'shaped-stock' | 'zones' | 'mixed-stock' | 'pins' | 'fillers' | 'fill' | 'priorities';

export interface MethodRun<Declared extends Options> {
  readonly budget: Budget;
  readonly random: Random;
  /** Checked, and with the defaults filled in. */
  readonly options: ValuesOf<Declared>;
}

export interface Method<Declared extends Options = Options> {
  /** One line for lists. */
  readonly about: string;
  /** Authors and year. */
  readonly source: string;
  readonly options: Declared;
  /** A job with one of these is refused before the search starts. */
  readonly lacks: readonly Feature[];
  /** True if the result depends on the seed. Each thread then makes a run of its own, and the best is kept. */
  readonly seeded: boolean;
  /**
   * Yields layouts' sheets, at least once, and returns when it is done or the budget ends. Garment bundles have
   * become plain parts by now. The caller verifies what is yielded and keeps the best.
   */
  search(job: Job, run: MethodRun<Declared>): Iterable<readonly Sheet[]> | AsyncIterable<readonly Sheet[]>;
}

export const defineMethod = <const Declared extends Options>(method: Method<Declared>): Method<Declared> =>
  method;
