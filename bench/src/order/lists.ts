// Orders of many lines in 20 materials, as files.
import { range } from 'es-toolkit';

export const [MATERIALS, DRAWINGS] = [20, 200];

export const bracket = (number: number): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="400mm" height="200mm" viewBox="0 0 400 200" fill="none" stroke="black"><rect width="${40 + (number % 300)}" height="${30 + (number % 97)}" rx="6"/><circle cx="15" cy="15" r="5"/></svg>`;

/** Each line of a drawing is for another order. A later `turn` has the rows backwards, with other quantities. */
function list(lines: number, turn: number, head: string, cells: (line: number) => string): [string, string] {
  const rows = range(lines).map((line) => {
    const order = Math.floor(line / DRAWINGS);
    const stock = `S235,${1 + ((line + order) % MATERIALS)}`;
    return `${cells(line)},${1 + turn + (line % 7)},${stock},Customer ${order % 10},${1000 + order},2027-03-${10 + (order % 20)}`;
  });
  const header = `${head},Quantity,Material,Thickness,Customer,Order number,Due date`;
  return ['order.csv', [header, ...(turn % 2 ? rows.reverse() : rows)].join('\n')];
}

export const sized = (lines: number, turn = 0): [string, string][] => [
  list(
    lines,
    turn,
    'Name,Length,Width',
    (line) => `panel ${line},${200 + (line % 900)},${100 + (line % 397)}`,
  ),
];

export const drawn = (lines: number): [string, string][] => [
  ...range(DRAWINGS).map((number): [string, string] => [`p${number}.svg`, bracket(number)]),
  list(lines, 0, 'File', (line) => `p${line % DRAWINGS}.svg`),
];
