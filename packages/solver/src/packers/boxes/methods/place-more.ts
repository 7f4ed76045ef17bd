import type { Incumbent, Method } from '../incumbent.ts';
import type { Load } from '../plan.ts';
import { packingValues, shortageValues } from '../values.ts';
import { Attempt } from './attempt.ts';

/** Values must stay near the true ones when the aim is to leave out the least. */
const GENTLE_PRESSURE = 0.1;
const SHARE_OF_TURN = 2;

/** When stock runs short: tries to fit the first incomplete tier whole, and then to leave out the least. */
export function placeMore(incumbent: Incumbent): Method {
  const { problem } = incumbent;
  const { kinds, bins } = problem;

  /** The best plan's sheets without the tiers after `lastTier`, and an empty sheet of each stock that is left. */
  const attempt = (lastTier: number, values: Float64Array, pressure: number, steps: number): void => {
    const { loads } = incumbent.best;
    const spare = bins.filter((bin) => loads.filter((load) => load.bin === bin).length < bin.quantity);
    const slots = [...loads, ...spare.map((bin): Load => ({ bin, spots: [] }))].map(({ bin, spots }) => ({
      bin,
      spots: spots.filter(({ footprint }) => kinds[footprint.kind].tier <= lastTier),
      limit: bin.length,
    }));
    const wanted = kinds.map(({ count, tier }) => (tier <= lastTier ? count : 0));
    const trial = new Attempt(incumbent.sheetSearch(values), slots, wanted, pressure);
    trial.run(steps * SHARE_OF_TURN);
    incumbent.consider(trial.plan());
  };

  const contested = (): number => incumbent.best.missing.findIndex((area) => area > 0);
  const room = bins.reduce((sum, { quantity, length, width }) => sum + quantity * length * width, 0);
  const areaThrough = (last: number): number =>
    kinds.reduce((sum, { count, area, tier }) => sum + (tier <= last ? count * area : 0), 0);

  return (steps) => {
    if (incumbent.over || contested() < 0) return;
    if (areaThrough(contested()) <= room) attempt(contested(), packingValues(problem), 1, steps);
    if (contested() >= 0) attempt(Infinity, shortageValues(problem, contested()), GENTLE_PRESSURE, steps);
  };
}
