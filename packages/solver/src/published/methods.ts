// The published methods, in the order in which they are listed. Each is loaded only when it is asked for.
import type { Method } from './method.ts';

export const METHODS = new Map<string, () => Promise<Method>>();

// Nunes
METHODS.set('constructive', async () => (await import('./constructive/constructive.ts')).constructive);
METHODS.set(
  'multi-placement',
  async () => (await import('./multi-placement/multi-placement.ts')).multiPlacement,
);
METHODS.set('rule-ga', async () => (await import('./rule-ga/rule-ga.ts')).ruleGa);

// The book chapter
METHODS.set('random-key', async () => (await import('./random-key/random-key.ts')).randomKey);
METHODS.set('gravity', async () => (await import('./gravity/gravity.ts')).gravity);
METHODS.set(
  'bottom-left-fill',
  async () => (await import('./bottom-left-fill/bottom-left-fill.ts')).bottomLeftFill,
);

// Luque
METHODS.set('neat', async () => (await import('./neat/neat.ts')).neat);

// Lastres and others
METHODS.set('conglomerate', async () => (await import('./conglomerate/conglomerate.ts')).conglomerate);

// Rectangles and linear programming
METHODS.set('rectangles', async () => (await import('./rectangles/rectangles.ts')).rectangles);
