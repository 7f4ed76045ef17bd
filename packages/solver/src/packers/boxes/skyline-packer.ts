import type { Budget } from '../../run/budget.ts';
import type { Random } from '../../run/random.ts';
import { BestFit, MOST_OFFERED } from './best-fit.ts';
import type { Spot } from './plan.ts';
import type { Pool } from './pool.ts';
import type { Footprint, Problem, Size } from './problem.ts';
import { Skyline } from './skyline.ts';

// Each search draws its own taste, up to these limits. All are in the keys' unit, the logarithm of a size.
const MOST_NOISE = 1;
const MOST_WIDTH_REWARD = 2;
const MOST_LEVEL_REWARD = 1;
const MOST_WASTE_CHARGE = 8;
const MOST_NUDGE = 2;
/** As a share of a side: how loose a fit may be and still be rewarded. */
const LOOSEST_FIT = 0.05;

/** Offers looked at in about a microsecond. */
const WORK_PER_STEP = 150;
/** Cuts a search short on a very ragged front, so that the budget is looked at every few milliseconds. */
const MOST_WORK = 5e5;
/** A greedy fill looks at so many kinds at a time, and places half as many rectangles before it looks again. */
const GREEDY_SAMPLE = 96;

/** Chooses rectangles from a pool, and their places in front of a skyline, for the most value. */
export class SkylinePacker {
  /** What the new rectangles are set against. */
  readonly base: Skyline;
  private readonly front: Skyline;
  private readonly fit: BestFit;
  private readonly footprints: Footprint[] = [];
  private readonly kept = new Float64Array(MOST_OFFERED);
  /** By kind: the round in which it was last offered. */
  private readonly offeredIn: Float64Array;
  private round = 0;

  constructor(
    private readonly problem: Problem,
    /** What placing one of each kind is worth. */
    readonly values: Float64Array,
    private readonly budget: Budget,
    private readonly random: Random,
  ) {
    this.base = new Skyline(problem.rounding);
    this.front = new Skyline(problem.rounding);
    this.fit = new BestFit(problem.rounding);
    this.offeredIn = new Float64Array(problem.kinds.length);
  }

  /** Fills an empty bin in one pass, at a cost per rectangle that does not grow with the pool. */
  fillGreedily(room: Size, pool: Pool, varied: boolean): Spot[] {
    const { base, fit, random } = this;
    const lengthPower = varied ? random.between(0, 1.5) : 0.8;
    const spots: Spot[] = [];
    base.clear(room.width);
    do {
      this.offer(pool, GREEDY_SAMPLE, room, false);
      this.drawKeys(1, lengthPower, varied ? random.next() ** 3 : 0);
      [fit.widthReward, fit.levelReward, fit.wasteCharge] = [1, 0.5, 6];
      fit.near = this.problem.near;
      fit.run(base, room.length, GREEDY_SAMPLE / 2);
      const placed = this.result();
      pool.addAll(placed, -1);
      spots.push(...placed);
      this.charge();
    } while (!pool.empty && (fit.placed === GREEDY_SAMPLE / 2 || room.length === Infinity));
    return spots;
  }

  /** Puts up to `most` kinds on offer. If `turned`, `room` and `base` have x and y swapped. */
  offer(pool: Pool, most: number, room: Size, turned: boolean): void {
    this.round++;
    this.fit.offered = 0;
    this.fit.lotCount = 0;
    this.offerKinds(pool.sample(most, this.random), pool, room, turned);
  }

  offerKinds(kinds: readonly number[], pool: Pool, room: Size, turned: boolean): void {
    const { fit, offeredIn, round } = this;
    for (const kind of kinds) {
      if (offeredIn[kind] === round) continue;
      offeredIn[kind] = round;
      fit.counts[fit.lotCount] = pool.counts[kind];
      fit.values[fit.lotCount] = this.values[kind];
      for (const footprint of this.problem.kinds[kind].footprints) {
        const length = turned ? footprint.width : footprint.length;
        const width = turned ? footprint.length : footprint.width;
        if (length > room.length || width > room.width) continue;
        this.footprints[fit.offered] = footprint;
        fit.lengths[fit.offered] = length;
        fit.widths[fit.offered] = width;
        fit.lots[fit.offered++] = fit.lotCount;
      }
      fit.lotCount++;
    }
  }

  /** Climbs through `tries` orders of preference. Returns the best filling if it is worth at least `wanted`. */
  search(length: number, tries: number, wanted: number): Spot[] | undefined {
    const { fit, front, base, random, kept } = this;
    const { keys, offered } = fit;
    this.drawTaste();
    let best = -Infinity;
    let spots: Spot[] | undefined;
    for (let attempt = 0; attempt < tries; attempt++) {
      front.copy(base);
      const value = fit.run(front, length, MOST_OFFERED);
      if (value >= wanted && value > best * (1 + 1e-12)) spots = this.result();
      if (value >= best * (1 - 1e-12)) {
        best = value;
        for (let offer = 0; offer < offered; offer++) kept[offer] = keys[offer];
      } else for (let offer = 0; offer < offered; offer++) keys[offer] = kept[offer];
      if (fit.placed === 0 || fit.work > MOST_WORK) break;
      keys[fit.chosen[random.below(fit.placed)]] -= MOST_NUDGE * random.next();
      keys[random.below(offered)] += MOST_NUDGE * random.next();
    }
    this.charge();
    return spots;
  }

  private drawTaste(): void {
    const { fit, random } = this;
    this.drawKeys(random.next(), random.next(), MOST_NOISE * random.next());
    fit.near = this.problem.near + LOOSEST_FIT * random.next() ** 3 * fit.widths[0];
    fit.widthReward = MOST_WIDTH_REWARD * random.next();
    fit.levelReward = MOST_LEVEL_REWARD * random.next();
    fit.wasteCharge = MOST_WASTE_CHARGE * random.next();
  }

  /** Keys are logarithms, so that rewards and noise act as factors whatever the job's scale. */
  private drawKeys(widthPower: number, lengthPower: number, noise: number): void {
    const { keys, lengths, widths, values, lots, offered } = this.fit;
    for (let offer = 0; offer < offered; offer++) {
      const size = (widthPower - 1) * Math.log(widths[offer]) + (lengthPower - 1) * Math.log(lengths[offer]);
      keys[offer] = Math.log(values[lots[offer]]) + size + noise * this.random.next();
    }
    this.fit.work += 100 + 15 * offered;
  }

  private result(): Spot[] {
    const { chosen, xs, ys, placed } = this.fit;
    const spots: Spot[] = [];
    for (let at = 0; at < placed; at++)
      spots.push({ footprint: this.footprints[chosen[at]], x: xs[at], y: ys[at] });
    return spots;
  }

  private charge(): void {
    this.budget.spend(Math.ceil(this.fit.work / WORK_PER_STEP));
    this.fit.work = 0;
  }
}
