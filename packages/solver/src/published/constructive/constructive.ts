// One pass over the parts, by an ordering, a rotation rule and a placement rule (Nunes, 4.1 to 4.5).
import { memoize, type Part } from '@offcut/model';
import { defineStrategy } from '../../strategies/strategy.ts';
import { DRAFT_FEATURES, Placer } from '../placement/index.ts';
import { Builder } from './builder.ts';
import { ORDERING_ABOUT, ORDERINGS, ordered } from './orderings.ts';
import { POSITIONS } from './positions.ts';
import { ROTATIONS, shapesToTry } from './rotations.ts';

/** The rest of the budget is kept for a slow finish and for fillers. */
const SHARE = 0.7;

export default defineStrategy({
  about: 'Places the parts one by one in a fixed order, by one rule.',
  source: 'Nunes, 2021',
  options: {
    ordering: { about: ORDERING_ABOUT, default: 'SA', choices: ORDERINGS },
    rotation: {
      about:
        'Parts are turned by the sides of their box (RA), by laying an edge straight (RB), or the better way.',
      default: 'both',
      choices: ROTATIONS,
    },
    placement: {
      about:
        'Bottom-left (PA), beside the last part (PB), first free place (PC), vertex on vertex (PD) or on top of a part (PE).',
      default: 'PE',
      choices: ['PA', 'PB', 'PC', 'PD', 'PE'],
    },
  },
  supports: DRAFT_FEATURES,
  seeded: false,
  *search(job, { budget, options: { ordering, rotation, placement } }) {
    const placer = new Placer(job, budget);
    const everyEdge = placement === 'PD' || placement === 'PE';
    const builder = new Builder(
      placer,
      memoize((part: Part) => shapesToTry(placer, part, rotation, everyEdge)),
    );
    yield* builder.first(ordered(placer.copies, ordering), () => POSITIONS[placement], SHARE);
  },
});
