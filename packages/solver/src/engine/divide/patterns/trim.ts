import type { Cut, Order, Pattern } from './order.ts';

/** A pattern without its last few copies of a part. */
function without(order: Order, pattern: Pattern, part: number, count: number): Pattern {
  const counts = pattern.counts.with(part, pattern.counts[part] - count);
  const { id } = order.parts[part];
  return {
    stock: pattern.stock,
    counts,
    placements: () => {
      let seen = 0;
      return pattern.placements().filter((placement) => placement.part !== id || ++seen <= counts[part]);
    },
  };
}

/** What to do with a surplus that is smaller than the repeat of every pattern that holds the part. */
export type Odd =
  /** Take a copy from each sheet of a pattern, and leave the shortfall to the last sheet. */
  | 'spill'
  /** Part a pattern in two, which makes one more. */
  | 'split';

function trimPart(order: Order, given: readonly Cut[], part: number, odd: Odd): Cut[] {
  const cuts = [...given];
  let surplus = -order.demandAfter(cuts)[part];
  const holders = (): number[] =>
    [...cuts.keys()]
      .filter((at) => cuts[at].pattern.counts[part] > 0)
      .sort((a, b) => cuts[a].repeat - cuts[b].repeat);
  const thin = (at: number, count: number): void => {
    cuts[at] = { ...cuts[at], pattern: without(order, cuts[at].pattern, part, count) };
    surplus -= count * cuts[at].repeat;
  };
  // Rarely cut patterns go first: the room that they gain can still be used when they are nested again.
  for (const at of holders()) {
    const count = Math.min(cuts[at].pattern.counts[part], Math.floor(surplus / cuts[at].repeat));
    if (count > 0) thin(at, count);
  }
  if (surplus <= 0) return cuts;
  const [at] = holders();
  if (odd === 'spill') thin(at, 1);
  else {
    const { pattern, repeat } = cuts[at];
    const sheets = pattern.counts[part] >= surplus ? 1 : surplus;
    cuts.splice(at, 1, { pattern, repeat: repeat - sheets }, { pattern, repeat: sheets });
    thin(at + 1, surplus / sheets);
  }
  return cuts;
}

/** Joins patterns that cut the same parts from the same stock, and drops empty ones. */
export function merged(cuts: readonly Cut[]): Cut[] {
  const byContent = new Map<string, Cut>();
  for (const { pattern, repeat } of cuts.filter((cut) => cut.pattern.counts.some((count) => count > 0))) {
    const key = `${pattern.stock}:${pattern.counts.join()}`;
    byContent.set(key, { pattern, repeat: repeat + (byContent.get(key)?.repeat ?? 0) });
  }
  return [...byContent.values()];
}

/** The cuts with no copy too many. Each part adds at most one pattern. */
export function trimSurplus(order: Order, cuts: readonly Cut[], odd: Odd): Cut[] {
  return merged(
    order.parts.reduce<readonly Cut[]>((trimmed, _, part) => trimPart(order, trimmed, part, odd), cuts),
  );
}
