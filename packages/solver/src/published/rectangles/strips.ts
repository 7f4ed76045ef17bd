// The paper's vertical combinations. Lanes lie side by side across the stock, and each repeats one rectangle.
//
//    +-----+-----+-----+--+
//    |  b  |  b  |  b  |  |      two lanes of a, each with two repeats, and one of b with three
//    +-----+---+-+-----+--+
//    |    a    |     a    |
//    +---------+----------+
//    |    a    |     a    |
//    +---------+----------+

import { type Counts, tally } from '../../problem/counts.ts';
import type { Budget } from '../../run/budget.ts';
import type { Random } from '../../run/random.ts';
import { roulette } from '../evolution/selection.ts';
import type { Holder } from './cover.ts';
import type { Lie, Rectangle } from './rectangle.ts';

/** A kind of stock as strips see it. Like a rectangle's, its sides include one spacing. */
export interface Web {
  readonly stock: string;
  readonly length: number;
  readonly width: number;
  /** The length of all its sheets together. */
  readonly supply: number;
  readonly costPerLength: number;
}

export interface Lane {
  readonly rectangle: Rectangle;
  readonly lie: Lie;
  readonly repeats: number;
}

export interface Strip extends Holder<Rectangle> {
  readonly web: Web;
  readonly lanes: readonly Lane[];
  readonly length: number;
  /** The share of the strip that no rectangle covers. */
  readonly lateralError: number;
  /** The share of its rectangles that no part covers. */
  readonly fitError: number;
}

export interface Forming {
  readonly budget: Budget;
  readonly random: Random;
  readonly tolerance: number;
  /** How many strips are drawn for each one that is kept. */
  readonly draws: number;
}

/** The first lane sets the strip's length, with at most this many repeats. */
const LEADING_REPEATS = 6;
/** How far chance may lower the merit of a lane. */
const NOISE = 0.15;

export function stripOf(web: Web, lanes: readonly Lane[]): Strip {
  const holds = new Map<Rectangle, number>();
  let [length, area, waste] = [0, 0, 0];
  for (const { rectangle, lie, repeats } of lanes) {
    tally(holds, rectangle, repeats);
    length = Math.max(length, repeats * lie.length);
    area += repeats * rectangle.area;
    waste += repeats * rectangle.area * rectangle.error;
  }
  const lateralError = Math.max(0, 1 - area / (length * web.width));
  return { web, lanes, holds, length, lateralError, fitError: waste / area };
}

/** Adds lanes beside the first for as long as one fits, preferring those that run the whole length. */
function widen(web: Web, first: Lane, wanted: Counts<Rectangle>, forming: Forming): Strip {
  const { budget, random, tolerance } = forming;
  const length = first.repeats * first.lie.length + tolerance;
  const used = new Map<Rectangle, number>();
  const lanes: Lane[] = [];
  let room = web.width + tolerance;
  for (let lane: Lane | undefined = first; lane; ) {
    lanes.push(lane);
    tally(used, lane.rectangle, lane.repeats);
    room -= lane.lie.width;
    lane = undefined;
    let best = 0;
    for (const [rectangle, count] of wanted) {
      for (const lie of rectangle.lies) {
        if (lie.width > room) continue;
        const repeats = Math.min(count - (used.get(rectangle) ?? 0), Math.floor(length / lie.length));
        // Wide lanes go first, since narrow ones are the easier to fit into what is left.
        const merit = repeats * lie.length * (1 + (NOISE * lie.width) / room - NOISE * random.next());
        if (merit > best) [best, lane] = [merit, { rectangle, lie, repeats }];
      }
    }
    budget.spend(1 + wanted.size / 10);
  }
  return stripOf(web, lanes);
}

/** Strips led by one rectangle, on the first web that has room for it. */
function ledBy(lead: Rectangle, wanted: Counts<Rectangle>, supply: Counts<Web>, forming: Forming): Strip[] {
  const { random, tolerance, draws } = forming;
  for (const [web, left] of supply) {
    const longest = Math.min(web.length, left) + tolerance;
    const lies = lead.lies.filter((lie) => lie.length <= longest && lie.width <= web.width + tolerance);
    if (lies.length === 0) continue;
    return Array.from({ length: draws }, () => {
      const lie = random.pick(lies);
      const most = Math.min(LEADING_REPEATS, wanted.get(lead) ?? 1, Math.floor(longest / lie.length));
      return widen(web, { rectangle: lead, lie, repeats: 1 + random.below(most) }, wanted, forming);
    });
  }
  return [];
}

/**
 * Forms strips until all the rectangles are held or the stock is used up. As with parts in a cluster, a rectangle
 * is drawn the more often the more of it is still wanted. Returns every strip drawn, and how often each was kept.
 */
export function formStrips(
  demand: Counts<Rectangle>,
  webs: readonly Web[],
  forming: Forming,
): { drawn: Strip[]; kept: Counts<Strip> } {
  const wanted = new Map(demand);
  const supply = new Map(webs.map((web) => [web, web.supply]));
  const drawn: Strip[] = [];
  const kept = new Map<Strip, number>();
  while (wanted.size > 0 && !forming.budget.exhausted) {
    const [lead] = roulette([...wanted], ([{ area }, count]) => count * area ** 2, forming.random);
    const strips = ledBy(lead, wanted, supply, forming);
    if (strips.length === 0) {
      wanted.delete(lead);
      continue;
    }
    drawn.push(...strips);
    const strip = strips.reduce((best, next) => (next.lateralError < best.lateralError ? next : best));
    const possible = [...strip.holds].map(([rectangle, held]) => (wanted.get(rectangle) ?? 0) / held);
    const times = Math.max(1, Math.floor(Math.min(...possible, (supply.get(strip.web) ?? 0) / strip.length)));
    kept.set(strip, times);
    tally(supply, strip.web, -times * strip.length);
    for (const [rectangle, held] of strip.holds) tally(wanted, rectangle, -times * held);
  }
  return { drawn, kept };
}
