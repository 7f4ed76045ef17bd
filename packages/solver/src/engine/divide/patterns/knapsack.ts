import type { Meter } from '../../../packers/lattice/effort.ts';

/** Of packings whose lengths fall in one such share of the span, only the most valuable is extended. */
const CELLS = 256;

export interface Choice {
  readonly length: number;
  readonly value: number;
}

interface Packing<Item> extends Choice {
  readonly item?: Item;
  readonly rest?: Packing<Item>;
}

/**
 * The most valuable items, at most one of each group, whose lengths add up to no more than `span`.
 * Each group is in order of length. Lengths are never rounded, so an exact fit is not lost.
 */
export function bestChoices<Item extends Choice>(
  groups: readonly (readonly Item[])[],
  span: number,
  meter: Meter,
): Item[] {
  const cells = new Array<Packing<Item> | undefined>(CELLS + 1).fill(undefined);
  let best: Packing<Item> = { length: 0, value: 0 };
  const beats = (value: number, length: number, rival: Choice | undefined): boolean =>
    !rival ||
    value > rival.value * (1 + 1e-12) ||
    (value >= rival.value * (1 - 1e-12) && length < rival.length);
  let packings = [best];
  for (const group of groups) {
    for (const rest of packings) {
      for (const item of group) {
        const length = rest.length + item.length;
        if (length > span) break;
        const value = rest.value + item.value;
        const cell = Math.floor((CELLS * length) / span);
        if (beats(value, length, cells[cell])) cells[cell] = { length, value, item, rest };
      }
    }
    meter.spend(10 + (packings.length * group.length) / 100);
    // A packing that is longer than another and worth no more leads nowhere.
    packings = packings.slice(0, 1);
    for (const packing of cells) {
      if (packing && packing.value > packings[packings.length - 1].value * (1 + 1e-12))
        packings.push(packing);
    }
    best = packings[packings.length - 1];
  }
  const items: Item[] = [];
  for (let at: Packing<Item> | undefined = best; at?.item; at = at.rest) items.push(at.item);
  return items.reverse();
}
