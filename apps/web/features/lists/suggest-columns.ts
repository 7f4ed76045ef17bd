import type { Preview } from './operations.ts';

/** By their headers, what columns are. */
export type Answers = ReadonlyMap<string, string>;

const NUMBER = /^\d[\d.,/ ]*(mm|cm|in|")?$/i;

/** The usual order of a cut list, for one that has no header. With other numbers than these three, nothing is guessed. */
export function suggestColumns(columns: Preview['columns']): Answers {
  if (columns.some(({ meaning }) => meaning))
    return new Map(columns.flatMap(({ header, meaning }) => (meaning ? [[header, meaning]] : [])));
  const isNumeric = ({ cells }: (typeof columns)[number]): boolean =>
    cells.every((cell) => NUMBER.test(cell));
  const numbers = columns.filter(isNumeric);
  if (numbers.length !== 3) return new Map();
  const [first] = columns;
  const isCount = ({ cells }: typeof first): boolean =>
    cells.every(
      (cell, row) =>
        /^\d+$/.test(cell) && numbers.every((other) => Number.parseFloat(other.cells[row]) >= Number(cell)),
    );
  // The quantity is last, unless the first number is the least in every row.
  const meanings =
    isCount(numbers[0]) && !isCount(numbers[2])
      ? ['quantity', 'length', 'width']
      : ['length', 'width', 'quantity'];
  return new Map([
    ...(isNumeric(first) ? [] : [[first.header, 'name'] as const]),
    ...numbers.map(({ header }, at) => [header, meanings[at]] as const),
  ]);
}
