// Recursive nesting of gaps. A part is tried in its place. If a smaller one would fit in a gap that it leaves
// beneath itself, the smaller one goes first, and is put to the same test.
import { polygonContains } from '@offcut/geometry';
import type { Part } from '@offcut/model';
import type { Placer, Rule, Spot } from '../placement/index.ts';
import { type Order, outerArea } from '../search-orders.ts';
import { centerHeight } from './lowest-center.ts';

/** A part's own hole is no such gap: it is there only once that part has been placed. */
function liesBeneath(small: Spot, large: Spot): boolean {
  const [x, y] = [centerHeight(small) - large.x, small.y + small.shape.centroid[1] - large.y];
  const inItsShadow = x < large.shape.centroid[0] && y > 0 && y < large.shape.width;
  return inItsShadow && !large.shape.regions.some(({ outline }) => polygonContains(outline, [x, y]));
}

/** `largestFirst` with the parts that fill gaps moved ahead. After `share` of the budget, the rest stay in order. */
export function withGapsFilled(placer: Placer, rule: Rule, largestFirst: Order, share: number): Order {
  const { copies, budget } = placer;
  const stopAt = budget.progress + share * (1 - budget.progress);
  const inTime = (): boolean => budget.progress < stopAt;
  const waiting = [...largestFirst];
  const order: number[] = [];
  let draft = placer.draft();

  /** The largest waiting copy that fits a gap beneath this one. If there is none, this one is placed. */
  function fillerOrPlace(copy: number): number | undefined {
    const part = copies[copy];
    const trial = draft.copy();
    const spot = trial.place(part, rule);
    const nest = trial.nests.find(({ spots }) => spots.at(-1) === spot);
    const tried = new Set<Part>();
    const filler = waiting.find((other) => {
      const small = copies[other];
      if (!spot || !nest || tried.has(small) || outerArea(small) >= outerArea(part)) return false;
      tried.add(small);
      const gap = inTime() && rule(nest, small);
      return gap && liesBeneath(gap, spot);
    });
    if (filler === undefined) draft = trial;
    return filler;
  }

  function nestRecursively(copy: number): void {
    waiting.splice(waiting.indexOf(copy), 1);
    for (let filler = fillerOrPlace(copy); filler !== undefined; filler = fillerOrPlace(copy)) {
      nestRecursively(filler);
    }
    order.push(copy);
  }

  while (waiting.length > 0 && inTime()) nestRecursively(waiting[0]);
  return [...order, ...waiting];
}
