// Every strategy, in the order in which they are shown. Each is loaded only when it is asked for.
import type { Strategy } from './strategy.ts';

export const DEFAULT = 'separation';

export const STRATEGIES: Record<string, () => Promise<{ default: Strategy }>> = {
  [DEFAULT]: () => import('../engine/engine.ts'),
  constructive: () => import('../published/constructive/constructive.ts'),
  'multi-placement': () => import('../published/multi-placement/multi-placement.ts'),
  'rule-ga': () => import('../published/rule-ga/rule-ga.ts'),
  'random-key': () => import('../published/random-key/random-key.ts'),
  gravity: () => import('../published/gravity/gravity.ts'),
  'bottom-left-fill': () => import('../published/bottom-left-fill/bottom-left-fill.ts'),
  neat: () => import('../published/neat/neat.ts'),
  conglomerate: () => import('../published/conglomerate/conglomerate.ts'),
  rectangles: () => import('../published/rectangles/rectangles.ts'),
};
