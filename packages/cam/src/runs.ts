/** Splits a list wherever an item does not belong with the one before it. */
export function runsOf<Item>(
  items: readonly Item[],
  together: (before: Item, item: Item) => boolean,
): Item[][] {
  const runs: Item[][] = [];
  items.forEach((item, index) => {
    if (index > 0 && together(items[index - 1], item)) runs[runs.length - 1].push(item);
    else runs.push([item]);
  });
  return runs;
}
