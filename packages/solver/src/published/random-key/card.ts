// Random keys choose parts from the production card. Any keys at all give a selection that respects the quantities,
// so a crossover never needs repair.

/** A line of the card: the kinds that one choice uses up, as indexes into the quantities. One kind, or a pair. */
export type Line = readonly [number] | readonly [number, number];

function available([first, second]: Line, left: readonly number[]): number {
  if (second === undefined) return left[first];
  return first === second ? left[first] >> 1 : Math.min(left[first], left[second]);
}

/** The line that each key in turn picks, in proportion to what is left. It stops when the card is used up. */
export function chooseLines(
  lines: readonly Line[],
  quantities: readonly number[],
  keys: readonly number[],
): number[] {
  const left = [...quantities];
  const chosen: number[] = [];
  for (const key of keys) {
    const total = lines.reduce((sum, line) => sum + available(line, left), 0);
    if (total === 0) break;
    let index = -1;
    for (let passed = 0; passed <= key * total; passed += available(lines[index], left)) index++;
    for (const kind of lines[index]) left[kind]--;
    chosen.push(index);
  }
  return chosen;
}
