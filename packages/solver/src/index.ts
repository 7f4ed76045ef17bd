export { Budget } from './budget.ts';
