import { type Placement, type Sheet, stockArea } from '@offcut/model';
import { sum } from '../../../problem/counts.ts';
import type { Wanted } from '../../../problem/plan.ts';
import type { Random } from '../../../run/random.ts';
import { type Order, type Pattern, worth } from './order.ts';
import type { Relaxation } from './pool.ts';

export interface Request {
  readonly sheet: Sheet;
  readonly wanted: readonly Wanted[];
}

/** Decides which sheets the search should try to make more valuable, and with what. */
export class Requests {
  private readonly toppedUp = new Set<Pattern>();

  constructor(
    private readonly order: Order,
    private readonly random: Random,
  ) {}

  /** Each pattern in use is first topped up as it is. After that, some of one is cleared and filled anew. */
  next({ cuts, prices }: Relaxation): Request | undefined {
    const searchable = cuts
      .filter(({ pattern }) => sum(pattern.counts) <= this.order.tuning.mostOnSheet)
      .sort((a, b) => b.repeat - a.repeat);
    if (searchable.length === 0) return undefined;
    const fresh = searchable.find(({ pattern }) => !this.toppedUp.has(pattern));
    const { pattern } = fresh ?? searchable[Math.floor(searchable.length * this.random.next() ** 1.5)];
    this.toppedUp.add(pattern);
    const placements = fresh ? pattern.placements() : this.cleared(pattern);
    const sheet = { stock: this.order.stock[pattern.stock].id, repeat: 1, placements };
    return { sheet, wanted: this.wantedOn(this.order.patternOf(sheet), prices) };
  }

  /** For a pattern that the search has just made, and so left full. */
  markFull(pattern: Pattern): void {
    this.toppedUp.add(pattern);
  }

  /** Without one kind of part, or without the copies at one side. */
  private cleared(pattern: Pattern): readonly Placement[] {
    const { random } = this;
    const placements = pattern.placements();
    if (random.next() < 0.3) {
      const kind = random.pick(placements).part;
      if (placements.some(({ part }) => part !== kind)) return placements.filter(({ part }) => part !== kind);
    }
    const [axis, sign] = [random.pick(['x', 'y'] as const), random.pick([1, -1])];
    const removed = 1 + random.below(Math.min(30, Math.ceil(placements.length / 2)));
    return placements.toSorted((a, b) => sign * (a[axis] - b[axis])).slice(removed);
  }

  /** Valuable copies first, so that the large ones get the large gaps. Noise varies the mix. */
  private wantedOn({ stock, counts }: Pattern, prices: readonly number[]): Wanted[] {
    const { parts, areas, demand, tuning } = this.order;
    const free = stockArea(this.order.stock[stock]) - worth(counts, areas);
    const bestRate = Math.max(...prices.map((price, part) => price / areas[part]));
    return parts
      .map(({ id }, part) => {
        const rate = (prices[part] / areas[part] / bestRate) * this.random.between(0.75, 1.25);
        const count = Math.min(
          demand[part] - counts[part],
          Math.floor(free / areas[part]),
          tuning.mostOnSheet,
        );
        return { part: id, count, rank: rate >= tuning.worthwhile ? prices[part] * rate ** 3 : rate - 1 };
      })
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.rank - a.rank)
      .map(({ part, count }) => ({ part, count }));
  }
}
