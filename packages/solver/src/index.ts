export { blankSample } from './blank/blank-sample.ts';
export { type Coil, coilFor } from './blank/coil.ts';
export type { Grain } from './blank/grain.ts';
export { type Blank, type BlankOptions, planBlank } from './blank/plan-blank.ts';
export { estimate, orderEngine } from './order-engine.ts';
export { fitsNothing } from './problem/reasons.ts';
export { type RemnantOptions, remnantsOf } from './remnants/remnants.ts';
export { Budget } from './run/budget.ts';
export { type Solution, type SolveOptions, solve } from './solve.ts';
export { type OptionValues, readOptionPairs } from './strategies/options.ts';
export {
  type CheckedChoice,
  checkStrategy,
  describeStrategies,
  refusalOf,
  type StrategyChoice,
  type StrategyInfo,
  strategyNames,
} from './strategies/registry.ts';
