// The flat form of no-fit polygons, for searches that make very many. Not part of the released interface.
export { Decomposition, type Piece, SIDE } from './decomposition.ts';
export { NoFit, STEPS_PER_VISIT, type Tracer } from './no-fit.ts';
export { Segment } from './segment.ts';
export type { Sums } from './sums.ts';
