// The one module that knows HiGHS.
import { createRequire } from 'node:module';
import type { Highs } from 'highs';
import type { Budget } from '../budget.ts';

/** A variable's name and its coefficient. */
export type Term = readonly [name: string, factor: number];

export interface Constraint {
  readonly terms: readonly Term[];
  readonly sense: '<=' | '>=';
  readonly bound: number;
}

/** To be minimized. Every variable is at least 0. */
export interface Program {
  readonly objective: readonly Term[];
  readonly constraints: readonly Constraint[];
  readonly integers?: readonly string[];
  readonly binaries?: readonly string[];
}

export interface Optimum {
  readonly objective: number;
  /** For each constraint of a program with no integers. */
  readonly duals: readonly number[];
  value(name: string): number;
}

/** Branching is bounded by nodes, so that a run with a step budget repeats exactly. */
const MOST_NODES = 60;
const STEPS_PER_TERM = { linear: 6, integer: 500 };

let highs: Promise<Highs> | undefined;

const expression = (terms: readonly Term[]): string =>
  terms
    .map(([name, factor]) => `${factor < 0 ? '-' : '+'} ${Math.abs(factor).toPrecision(12)} ${name}`)
    .join('\n ');

function lpText({ objective, constraints, integers = [], binaries = [] }: Program): string {
  const rows = constraints.map(
    ({ terms, sense, bound }, row) => `r${row}: ${expression(terms)} ${sense} ${bound}`,
  );
  const whole = integers.length > 0 ? ['General', ...integers, 'Binary', ...binaries] : [];
  return ['Minimize', `cost: ${expression(objective)}`, 'Subject To', ...rows, ...whole, 'End'].join('\n');
}

/** The best solution found within the budget, if there is one. */
export async function minimize(program: Program, budget: Budget): Promise<Optimum | undefined> {
  highs ??= createRequire(import.meta.url)('highs')() as Promise<Highs>;
  const solver = await highs;
  const timed = Number.isFinite(budget.allowance().deadline);
  const result = solver.solve(lpText(program), {
    output_flag: false,
    mip_max_nodes: MOST_NODES,
    mip_allow_restart: false,
    ...(timed && { time_limit: Math.max(0.02, budget.secondsLeft) }),
  });
  const terms = program.constraints.reduce((count, row) => count + row.terms.length, 100);
  budget.spend(terms * STEPS_PER_TERM[program.integers ? 'integer' : 'linear']);
  const usable = program.integers ? result.Status !== 'Infeasible' : result.Status === 'Optimal';
  if (!usable || !Number.isFinite(result.ObjectiveValue)) return undefined;
  const columns: Record<string, object | undefined> = result.Columns;
  return {
    objective: result.ObjectiveValue,
    duals: result.Rows.map((row) => ('Dual' in row ? row.Dual : 0)),
    value: (name) => {
      const column = columns[name];
      return column && 'Primal' in column ? Number(column.Primal) : 0;
    },
  };
}
