// For benchmarks. This entry is no part of the released package, so the tuning and the trace may change.
export { tuningWith } from './engine/tuning.ts';
export type { Instruments, Tally, TraceEvent } from './run/trace.ts';
export { solveWith } from './solve.ts';
