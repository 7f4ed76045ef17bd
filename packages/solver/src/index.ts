export { Budget } from './budget.ts';
export { blankSample } from './blank/blank-sample.ts';
export { type Blank, type BlankOptions, planBlank } from './blank/plan-blank.ts';
