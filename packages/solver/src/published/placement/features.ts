import type { Feature } from '../../strategies/features.ts';

/** What a method supports by building its layouts as a `Draft`. */
export const DRAFT_FEATURES: readonly Feature[] = [
  'shaped-stock',
  'zones',
  'mixed-stock',
  'pins',
  'fillers',
  'fill',
  'priorities',
];
