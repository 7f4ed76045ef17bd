import type { Bin } from './problem.ts';

/** A stock as the search for a mix sees it. */
export interface Supply {
  readonly bin: Bin;
  readonly quantity: number;
  /** The area of rectangles that one sheet holds. */
  readonly holds: number;
}

const MOST_NODES = 4000;

/**
 * Branch and bound over how many sheets of each stock to take, for at most `cost`, that together hold `area`.
 * Calls `visit` with the counts of each such mix, and returns false if there were too many to see them all.
 */
export function visitMixes(
  supplies: readonly Supply[],
  goal: { readonly cost: number; readonly area: number },
  visit: (counts: readonly number[], cost: number, holds: number) => void,
): { finished: boolean; nodes: number } {
  const price = (at: number): number => supplies[at].bin.cost / supplies[at].holds;
  const order = [...supplies.keys()]
    .filter((at) => supplies[at].holds > 0)
    .sort((a, b) => price(a) - price(b));
  const counts = supplies.map(() => 0);
  let nodes = 0;
  const branch = (depth: number, cost: number, holds: number): void => {
    nodes++;
    const at = order[depth];
    if (at === undefined) {
      if (holds >= goal.area) visit(counts, cost, holds);
      return;
    }
    if (cost + (goal.area - holds) * price(at) > goal.cost) return;
    const { bin, quantity, holds: each } = supplies[at];
    const affordable =
      bin.cost > 0 ? Math.floor((goal.cost - cost) / bin.cost) : Math.ceil((2 * goal.area) / each);
    for (let count = Math.min(quantity, affordable); count >= 0 && nodes < MOST_NODES; count--) {
      counts[at] = count;
      branch(depth + 1, cost + count * bin.cost, holds + count * each);
    }
    counts[at] = 0;
  };
  branch(0, 0, 0);
  return { finished: nodes < MOST_NODES, nodes };
}
