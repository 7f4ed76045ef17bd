import { expect, test } from 'vitest';
import { parseOptions } from './options.ts';

const parse = (line: string): object => parseOptions(line.split(' '));

test('reads the flags, with ten seconds and one seed by default', () => {
  expect(parse('a b --threads 2')).toEqual({ inputs: ['a', 'b'], seconds: 10, threads: 2, seeds: [1] });
  expect(parse('a --steps 1e5 --seeds 3,4 --threads 1')).toEqual({
    inputs: ['a'],
    steps: 1e5,
    threads: 1,
    seeds: [3, 4],
  });
});

test.each([
  ['--time 1', 'Name a folder'],
  ['a --time soon', '--time is "soon"'],
  ['a --threads 0', '--threads is "0"'],
  ['a --seeds 1,,2', 'A seed in --seeds is ""'],
  ['a --time 1 --steps 9', 'not both'],
  ['a --steps 9 --peer-results p.json', 'Give --time'],
  ['a --speed 9', "Unknown option '--speed'"],
])('refuses "%s"', (line, message) => {
  expect(() => parse(line)).toThrow(message);
});
