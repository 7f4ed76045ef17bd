import { defineStrategy } from '../../strategies/strategy.ts';
import { DRAFT_FEATURES, Placer } from '../placement/index.ts';
import { byArea, ORDERING_OPTIONS, searchOrders } from '../search-orders.ts';
import { fillRule } from './fill-rule.ts';

export default defineStrategy({
  about: 'Lifts each part out of overlaps on true lines and arcs, column by column, and evolves the order.',
  source: 'Burke, Hellier, Kendall and Whitwell, 2006',
  options: {
    resolution: { about: 'How many columns span a part.', default: 12, min: 1, max: 1000 },
    touch: { about: 'Move each part left from its column until it touches.', default: true },
    ...ORDERING_OPTIONS,
  },
  supports: DRAFT_FEATURES,
  seeded: true,
  search(job, { budget, random, options }) {
    const placer = new Placer(job, budget);
    return searchOrders(placer, fillRule(placer, options), [() => byArea(placer)], options, random);
  },
});
