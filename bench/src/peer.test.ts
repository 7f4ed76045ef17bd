import { expect, test } from 'vitest';
import { parsePeerCommand } from './peer.ts';

test('a file name stays one argument, whatever is in it', () => {
  const command = parsePeerCommand(`"my peer" {job} --out={out} -t '{time} s' {threads} {seed}`);
  expect(command({ job: 'a b; $& {seed}.json', out: 'o.json', seconds: 10, threads: 2, seed: 3 })).toEqual([
    'my peer',
    'a b; $& {seed}.json',
    '--out=o.json',
    '-t',
    '10 s',
    '2',
    '3',
  ]);
});

test.each([
  ['peer {job}', 'needs {out}'],
  ['peer {input} {out}', 'has {input}'],
  ['peer "{out}', 'quote left open'],
])('refuses %s', (text, message) => {
  expect(() => parsePeerCommand(text)).toThrow(message);
});
