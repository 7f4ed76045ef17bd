import { defineStrategy } from '../../strategies/strategy.ts';
import { DRAFT_FEATURES, Placer } from '../placement/index.ts';
import { byArea, ORDERING_OPTIONS, type Order, searchOrders } from '../search-orders.ts';
import { withGapsFilled } from './fill-gaps.ts';
import { lowestCenter } from './lowest-center.ts';

/** The most that the filling of gaps may take of the budget. */
const GAPS_SHARE = 0.4;

export default defineStrategy({
  about: 'Puts each part where its centre of gravity is lowest, fills gaps first, and evolves the order.',
  source: 'Liu and He, 2006',
  options: {
    angles: {
      about: 'Angles tried first for a part that turns freely.',
      default: 8,
      min: 1,
      max: 360,
      whole: true,
    },
    subdivisions: {
      about: 'Finer steps tried on each side of the best angle.',
      default: 3,
      min: 1,
      max: 90,
      whole: true,
    },
    gaps: { about: 'Also start from an order in which small parts fill gaps.', default: true },
    ...ORDERING_OPTIONS,
  },
  supports: DRAFT_FEATURES,
  seeded: true,
  search(job, { budget, random, options }) {
    const placer = new Placer(job, budget);
    const rule = lowestCenter(placer, options);
    const largestFirst = byArea(placer);
    const filled = (): Order => withGapsFilled(placer, rule, largestFirst, GAPS_SHARE);
    return searchOrders(
      placer,
      rule,
      [() => largestFirst, ...(options.gaps ? [filled] : [])],
      options,
      random,
    );
  },
});
