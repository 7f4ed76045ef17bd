// The grammar of path data. Segments come one at a time, so that an endless path is refused before it fills memory.
import { BadValue, NUMBER } from './values.ts';

export type Segment = readonly [letter: string, numbers: number[]];

const SEPARATOR = '\\s*(?:,\\s*)?';
const token = (pattern: string): RegExp => new RegExp(`${SEPARATOR}(${pattern})`, 'iy');
const [LETTER, FIGURE, FLAG, END] = ['[mzlhvcsqta]', NUMBER.source, '[01]', '$'].map(token);

const figures = (count: number): RegExp[] => Array<RegExp>(count).fill(FIGURE);

const ARGUMENTS: Readonly<Record<string, readonly RegExp[]>> = {
  Z: [],
  H: figures(1),
  V: figures(1),
  M: figures(2),
  L: figures(2),
  T: figures(2),
  Q: figures(4),
  S: figures(4),
  C: figures(6),
  A: [...figures(3), FLAG, FLAG, ...figures(2)],
};

/** What numbers without a letter go on with. */
function impliedAfter(letter?: string): string | undefined {
  if (letter === 'M' || letter === 'm') return letter === 'M' ? 'L' : 'l';
  return letter === 'Z' || letter === 'z' ? undefined : letter;
}

/** Each segment with its letter. It throws `BadValue` on reaching an error. */
export function* segmentsOf(data: string): Generator<Segment> {
  let position = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = position;
    const found = pattern.exec(data)?.[1];
    if (found !== undefined) position = pattern.lastIndex;
    return found;
  };
  let previous: string | undefined;
  while (take(END) === undefined) {
    const letter = take(LETTER) ?? impliedAfter(previous);
    if (!letter || (!previous && letter.toUpperCase() !== 'M')) throw new BadValue();
    const numbers = ARGUMENTS[letter.toUpperCase()].map((pattern) => Number(take(pattern)));
    if (numbers.some(Number.isNaN)) throw new BadValue();
    yield [letter, numbers];
    previous = letter;
  }
}
