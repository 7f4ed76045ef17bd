// One-part-at-a-time placement, shared by the published methods.

export { allows } from '../../problem/shapes/allowed-orientations.ts';
export { distinctShapes, OrientedShape, type Spot } from '../../problem/shapes/oriented-shape.ts';
export { boxAround, fitsWithin, positionsAround, startCluster } from './cluster.ts';
export { finishInColumns } from './columns.ts';
export type { Draft, OrderRule } from './draft.ts';
export { DRAFT_FEATURES } from './features.ts';
export type { Nest } from './nest.ts';
export { Placer } from './placer.ts';
export { bestOf, bottomLeft, leftmostOf, type Rule, soonerOf } from './rules.ts';
export { tiersOf } from './tiers.ts';
export { sheetsOf } from './top-up.ts';
export type { Workspace } from './workspace.ts';
