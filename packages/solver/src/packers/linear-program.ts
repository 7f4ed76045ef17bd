// The one module that knows HiGHS.
import type { Highs, ModelData } from 'highs';
import { type Budget, now } from '../run/budget.ts';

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
  /** A solution to improve on. */
  readonly start?: (name: string) => number;
}

export interface Optimum {
  readonly objective: number;
  /** For each constraint of a program with no integers. */
  readonly duals: readonly number[];
  value(name: string): number;
}

/** Branching is bounded by nodes, so that a run with a step budget repeats exactly. */
const OPTIONS = {
  output_flag: false,
  mip_max_nodes: 300,
  // These each take longer than all of the branching, on programs this small.
  mip_allow_restart: false,
  mip_allow_cut_separation_at_nodes: false,
  mip_detect_symmetry: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_pool_soft_limit: 1,
  mip_pscost_minreliable: 0,
  mip_rel_gap: 0,
  mip_abs_gap: 0.002,
};
const STEPS_PER_TERM = { linear: 3, integer: 200 };
/** The value of `primal_solution_status` when there is a solution. */
const FEASIBLE = 2;

let loading: Promise<Highs> | undefined;

async function load(): Promise<Highs> {
  // The package's types describe its CommonJS build, where the loader is one level deeper than it is here.
  const loader: unknown = (await import('highs')).default;
  return (loader as () => Promise<Highs>)();
}

function modelOf(highs: Highs, program: Program, columns: ReadonlyMap<string, number>): ModelData {
  const { objective, constraints, integers = [], binaries = [] } = program;
  const { continuous, integer } = highs.constants.variableType;
  const names = [...columns.keys()];
  const costs = new Map(objective);
  const [whole, binary] = [new Set([...integers, ...binaries]), new Set(binaries)];
  const terms = constraints.flatMap((row) => row.terms);
  const starts = [0];
  for (const row of constraints) starts.push(starts[starts.length - 1] + row.terms.length);
  const size = { numCols: names.length, numRows: constraints.length };
  return {
    ...size,
    colCost: names.map((name) => costs.get(name) ?? 0),
    colLower: names.map(() => 0),
    colUpper: names.map((name) => (binary.has(name) ? 1 : highs.infinity)),
    rowLower: constraints.map(({ sense, bound }) => (sense === '>=' ? bound : -highs.infinity)),
    rowUpper: constraints.map(({ sense, bound }) => (sense === '<=' ? bound : highs.infinity)),
    matrix: {
      ...size,
      format: 'csr',
      starts,
      indices: terms.map(([name]) => columns.get(name) ?? 0),
      values: terms.map(([, factor]) => factor),
    },
    integrality: names.map((name) => (whole.has(name) ? integer : continuous)),
  };
}

/** The best solution found within the budget, if there is one. */
export async function minimize(program: Program, budget: Budget): Promise<Optimum | undefined> {
  loading ??= load();
  const highs = await loading;
  const terms = [...program.objective, ...program.constraints.flatMap((row) => row.terms)];
  const names = [...new Set(terms.map(([name]) => name))];
  const columns = new Map(names.map((name, column) => [name, column]));
  const secondsLeft = (budget.allowance().deadline - now()) / 1000;
  budget.spend((100 + terms.length) * STEPS_PER_TERM[program.integers ? 'integer' : 'linear']);
  return highs.withModel(modelOf(highs, program, columns), (model) => {
    model.options.set(OPTIONS);
    if (Number.isFinite(secondsLeft)) model.options.set('time_limit', Math.max(0.02, secondsLeft));
    if (program.start) model.setSolution({ colValue: names.map(program.start) });
    model.run();
    if (Number(model.info.get('primal_solution_status')) !== FEASIBLE) return undefined;
    const { colValue, rowDual } = model.getSolution();
    const value = (name: string): number => colValue[columns.get(name) ?? -1] ?? 0;
    return { objective: model.getObjectiveValue(), duals: [...rowDual], value };
  });
}
