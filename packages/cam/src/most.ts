/** The first of at least one item with the highest score. */
export function most<Item>(items: readonly Item[], scoreOf: (item: Item) => number): Item {
  let best = items[0];
  let highest = -Infinity;
  for (const item of items) {
    const score = scoreOf(item);
    if (!(score > highest)) continue;
    best = item;
    highest = score;
  }
  return best;
}
