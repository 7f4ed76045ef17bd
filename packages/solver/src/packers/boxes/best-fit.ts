import type { Skyline } from './skyline.ts';

/** The most footprints that can be on offer at once. */
export const MOST_OFFERED = 1024;

/**
 * The inner loop: fills the deepest gap of a skyline with the best footprint on offer, again and again. A footprint's
 * score is its key, plus rewards for fitting the gap exactly, less a charge for the waste that it forces.
 */
export class BestFit {
  // By offer.
  readonly lengths = new Float64Array(MOST_OFFERED);
  readonly widths = new Float64Array(MOST_OFFERED);
  readonly keys = new Float64Array(MOST_OFFERED);
  /** Footprints of one kind draw on the same lot. */
  readonly lots = new Int32Array(MOST_OFFERED);
  offered = 0;

  // By lot.
  readonly counts = new Int32Array(MOST_OFFERED);
  readonly values = new Float64Array(MOST_OFFERED);
  lotCount = 0;

  /** Sizes this close earn the rewards for an exact fit. */
  near = 0;
  widthReward = 0;
  levelReward = 0;
  wasteCharge = 0;

  // What the last run placed.
  readonly chosen = new Int32Array(MOST_OFFERED);
  readonly xs = new Float64Array(MOST_OFFERED);
  readonly ys = new Float64Array(MOST_OFFERED);
  placed = 0;
  /** Offers looked at, for the budget. */
  work = 0;

  private readonly left = new Int32Array(MOST_OFFERED);
  private readonly live = new Int32Array(MOST_OFFERED);
  private liveCount = 0;
  private shortest = 0;
  private narrowest = 0;

  constructor(private readonly rounding: number) {}

  /** Places up to `most` rectangles within `length`, and returns their value. */
  run(front: Skyline, length: number, most: number): number {
    const { left, lots } = this;
    for (let lot = 0; lot < this.lotCount; lot++) left[lot] = this.counts[lot];
    for (let offer = 0; offer < this.offered; offer++) this.live[offer] = offer;
    this.liveCount = this.offered;
    this.placed = 0;
    this.prune();
    let value = 0;
    while (this.liveCount > 0 && this.placed < most) {
      const step = front.lowest();
      if (front.levels[step] + this.shortest > length + this.rounding) break;
      this.work += 16 + front.count / 4;
      const offer = this.choose(front, step, length);
      if (offer >= 0) {
        this.place(front, step, offer);
        value += this.values[lots[offer]];
        if (--left[lots[offer]] === 0) this.prune();
      } else if (front.count > 1) front.abandon(step);
      else break;
    }
    return value;
  }

  private prune(): void {
    const { live, left, lots, lengths, widths, liveCount } = this;
    let kept = 0;
    let shortest = Infinity;
    let narrowest = Infinity;
    for (let at = 0; at < liveCount; at++) {
      const offer = live[at];
      if (left[lots[offer]] === 0) continue;
      live[kept++] = offer;
      if (lengths[offer] < shortest) shortest = lengths[offer];
      if (widths[offer] < narrowest) narrowest = widths[offer];
    }
    this.work += liveCount;
    this.liveCount = kept;
    this.shortest = shortest;
    this.narrowest = narrowest;
  }

  private choose({ starts, levels, count }: Skyline, step: number, length: number): number {
    const { live, liveCount, lengths, widths, keys, near, shortest, narrowest } = this;
    const { widthReward, levelReward, wasteCharge } = this;
    const gap = starts[step + 1] - starts[step] + this.rounding;
    if (gap < narrowest) return -1;
    const room = length - levels[step] + this.rounding;
    const below = step > 0 ? levels[step - 1] - levels[step] : room;
    const above = step + 1 < count ? levels[step + 1] - levels[step] : room;
    const mostReward = widthReward + 2 * levelReward;
    let best = -1;
    let bestScore = -Infinity;
    for (let at = 0; at < liveCount; at++) {
      const offer = live[at];
      const spareWidth = gap - widths[offer];
      const spareLength = room - lengths[offer];
      let score = keys[offer];
      if (spareWidth < 0 || spareLength < 0 || score + mostReward <= bestScore) continue;
      const meetsBelow = Math.abs(lengths[offer] - below) < near;
      const meetsAbove = Math.abs(lengths[offer] - above) < near;
      if (meetsBelow || meetsAbove || spareLength < near) score += levelReward;
      if (spareWidth < near) score += meetsBelow && meetsAbove ? widthReward + levelReward : widthReward;
      else if (spareWidth < narrowest) score -= (wasteCharge * spareWidth) / gap;
      if (spareLength < shortest) score -= (wasteCharge * spareLength) / room;
      if (score > bestScore) {
        bestScore = score;
        best = offer;
      }
    }
    this.work += liveCount;
    return best;
  }

  /** Beside the neighbour that it comes level with, or else the one that reaches further. */
  private place(front: Skyline, step: number, offer: number): void {
    const { starts, levels, count } = front;
    const width = this.widths[offer];
    const level = levels[step] + this.lengths[offer];
    const below = step > 0 ? levels[step - 1] : Infinity;
    const above = step + 1 < count ? levels[step + 1] : Infinity;
    const goesAbove =
      Math.abs(level - below) >= this.near && (Math.abs(level - above) < this.near || above > below);
    const y = goesAbove ? starts[step + 1] - width : starts[step];
    this.chosen[this.placed] = offer;
    this.xs[this.placed] = levels[step];
    this.ys[this.placed++] = y;
    front.cover(step, step, y, y + width, level);
  }
}
