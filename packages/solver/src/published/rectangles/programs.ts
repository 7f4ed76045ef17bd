// The two linear programs. Both are solved in whole numbers.
import type { Part } from '@offcut/model';
import type { Counts } from '../../problem/counts.ts';
import type { Budget } from '../../run/budget.ts';
import { cheapestCover } from './cover.ts';
import type { Rectangle } from './rectangle.ts';
import { type Criterion, shortlist } from './shortlist.ts';
import { type Forming, formStrips, type Strip, type Web } from './strips.ts';

export const RECTANGLE_INDEX: readonly Criterion<Rectangle>[] = [[0.7, ({ error }) => error]];

/** The paper gives the order of these weights, with proportion last, but not their values. */
const STRIP_INDEX: readonly Criterion<Strip>[] = [
  [0.5, ({ lateralError }) => lateralError],
  [0.3, ({ fitError }) => fitError],
];

/** How many times all the rectangles are formed into strips, to give the second program its candidates. */
const PASSES = 12;

/**
 * How many of each rectangle hold all the parts with the least waste. A copy too many is not cut, so it is waste
 * too, and the least waste is then the least area. `alone` holds each part in a rectangle of its own.
 */
export function chooseRectangles(
  clusters: readonly Rectangle[],
  alone: Counts<Rectangle>,
  demand: Counts<Part>,
  size: number,
  budget: Budget,
): Promise<Counts<Rectangle>> {
  if (clusters.length === 0) return Promise.resolve(alone);
  const candidates = shortlist(clusters, demand, RECTANGLE_INDEX, size);
  return cheapestCover({ candidates, demand, start: alone, cost: ({ area }) => area }, budget);
}

const costOf = (strip: Strip): number => strip.length * strip.web.costPerLength;

function total(strips: Counts<Strip>, measure: (strip: Strip) => number): number {
  return [...strips].reduce((sum, [strip, times]) => sum + times * measure(strip), 0);
}

/** The area of rectangles that a choice holds, then its cost. Negative if `a` is the better. */
function compareChoices(a: Counts<Strip>, b: Counts<Strip>): number {
  const held = ({ length, web, lateralError }: Strip): number => length * web.width * (1 - lateralError);
  const [ours, theirs] = [total(a, held), total(b, held)];
  return Math.abs(ours - theirs) > 1e-9 * ours ? theirs - ours : total(a, costOf) - total(b, costOf);
}

/** How many of each strip hold all the rectangles on the least stock, within the supply of each kind. */
export async function chooseStrips(
  demand: Counts<Rectangle>,
  webs: readonly Web[],
  size: number,
  forming: Forming,
): Promise<Counts<Strip>> {
  const { budget } = forming;
  const passes = [formStrips(demand, webs, forming)];
  const further = { ...forming, budget: budget.portion(0.3) };
  while (passes.length < PASSES && !further.budget.exhausted) passes.push(formStrips(demand, webs, further));

  const numbers = new Map([...demand.keys()].map((rectangle, at) => [rectangle, at]));
  const distinct = new Map<string, Strip>();
  for (const strip of passes.flatMap(({ drawn }) => drawn)) {
    const held = [...strip.holds].map(([rectangle, count]) => `${numbers.get(rectangle)}x${count}`);
    const key = `${held.sort()} ${strip.web.stock}`;
    if (strip.length < (distinct.get(key)?.length ?? Infinity)) distinct.set(key, strip);
  }
  const limits = webs
    .filter(({ supply }) => supply < Infinity)
    .map((web) => ({ supply: web.supply, taken: (strip: Strip) => (strip.web === web ? strip.length : 0) }));
  return cheapestCover(
    {
      candidates: shortlist([...distinct.values()], demand, STRIP_INDEX, size),
      demand,
      start: passes.map(({ kept }) => kept).sort(compareChoices)[0],
      cost: costOf,
      limits,
    },
    budget.portion(0.7),
  );
}
