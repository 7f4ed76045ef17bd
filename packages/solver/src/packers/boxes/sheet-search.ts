import type { Budget } from '../../run/budget.ts';
import type { Random } from '../../run/random.ts';
import type { Spot } from './plan.ts';
import type { Pool } from './pool.ts';
import type { Problem, Size } from './problem.ts';
import { SkylinePacker } from './skyline-packer.ts';
import { randomView, type SeenSpot, unturned, type View } from './view.ts';

/** Kinds on offer in one refill, besides those taken off the sheet. */
const SAMPLE = 48;
const FEWEST_TRIES = 8;
const MOST_TAKEN_OFF = 12;
/** How often one more is taken from the middle, where the sides cannot reach. */
const DEEP_CHANCE = 0.3;
/** The loss that a refill may make on average, as a share of the least valuable rectangle taken off. */
const TOLERATED_LOSS = 0.04;

/** One search's state: what each kind is worth, and the move that improves a sheet. */
export class SheetSearch {
  readonly packer: SkylinePacker;

  constructor(
    readonly problem: Problem,
    readonly values: Float64Array,
    readonly budget: Budget,
    readonly random: Random,
  ) {
    this.packer = new SkylinePacker(problem, values, budget, random);
  }

  valueOf(spots: readonly Spot[]): number {
    let value = 0;
    for (const { footprint } of spots) value += this.values[footprint.kind];
    return value;
  }

  /**
   * Ruin and recreate: takes the rectangles off one side or corner, slides the rest to the opposite side,
   * which gathers the waste, and fills the room from the pool. Keeps the result unless it is worth less.
   */
  refill(spots: readonly Spot[], room: Size, pool: Pool): readonly Spot[] {
    const { packer, random } = this;
    const view = randomView(spots, room, random);
    const { staying, leaving } = this.ruin(view);
    packer.base.clear(view.room.width);
    for (const spot of staying) spot.x = packer.base.drop(spot.y, spot.length, spot.width);
    this.budget.spend(2 + Math.ceil((spots.length * Math.log2(spots.length + 2)) / 10));

    pool.addAll(leaving, 1);
    packer.offer(pool, SAMPLE, view.room, view.turned);
    packer.offerKinds(
      leaving.map(({ footprint }) => footprint.kind),
      pool,
      view.room,
      view.turned,
    );
    const added = packer.search(
      view.room.length,
      FEWEST_TRIES + (spots.length >> 3),
      this.leastAccepted(leaving),
    );
    pool.addAll(added ?? leaving, -1);
    return added ? unturned(view, [...staying, ...added]) : spots;
  }

  private leastAccepted(leaving: readonly Spot[]): number {
    const value = this.valueOf(leaving);
    const least = leaving.reduce((low, { footprint }) => Math.min(low, this.values[footprint.kind]), value);
    return value * (1 - 1e-12) + TOLERATED_LOSS * least * Math.log(1 - this.random.next());
  }

  /** What stays is sorted by x, the order in which it can slide. */
  private ruin({ spots, room }: View): { staying: SeenSpot[]; leaving: SeenSpot[] } {
    const { random } = this;
    const slant = random.next() < 0.5 ? 0 : (random.next() * room.length) / room.width;
    const share = random.next();
    spots.sort((a, b) => a.x - b.x + share * (a.length - b.length) + slant * (a.y - b.y));
    const leaving = spots.splice(-1 - random.below(MOST_TAKEN_OFF));
    if (random.next() < DEEP_CHANCE) leaving.push(...spots.splice(random.below(spots.length), 1));
    return { staying: spots.sort((a, b) => a.x - b.x), leaving };
  }
}
