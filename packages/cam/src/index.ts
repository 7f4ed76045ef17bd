export { commonLineTolerance } from './common-line.ts';
export { roughPolygon } from './copies.ts';
export * from './cut.ts';
export { largestCircle, materialOf } from './material.ts';
export * from './most.ts';
export * from './part-paths.ts';
export * from './plan-cuts.ts';
export * from './runs.ts';
export { type Sequence, sequenceCuts } from './sequence.ts';
