import type { Incumbent, Method, SolveBriefly } from '../incumbent.ts';
import { areaOf, type Load } from '../plan.ts';
import { repack } from './repack.ts';

const FEWEST_OTHERS = 2;
const MOST_OTHERS = 6;
const MOST_STEPS = 3000;

const fullness = ({ bin, spots }: Load): number => areaOf(spots) / (bin.length * bin.width);

/** Packs the last sheet and a few others afresh, wasteful ones for choice. */
export function repackSome(incumbent: Incumbent, solveBriefly: SolveBriefly): Method {
  const { problem, random } = incumbent;
  return (steps) => {
    if (incumbent.best.loads.length < MOST_OTHERS) return;
    incumbent.repeat(steps, () => {
      const { loads } = incumbent.best;
      const chosen = new Set([loads.length - 1]);
      for (let more = FEWEST_OTHERS + random.below(MOST_OTHERS - FEWEST_OTHERS + 1); more > 0; more--) {
        const [one, other] = [random.below(loads.length), random.below(loads.length)];
        chosen.add(fullness(loads[one]) < fullness(loads[other]) ? one : other);
      }
      const each = Math.min(steps / 4, MOST_STEPS);
      incumbent.consider(repack(problem, incumbent.best, chosen, (smaller) => solveBriefly(smaller, each)));
    });
  };
}
