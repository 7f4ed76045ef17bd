import { expect, it } from 'vitest';
import { LIST_COLUMNS } from './columns.ts';
import { PARTS_HEADERS, RACK_HEADERS } from './header-words.ts';
import { Vocabulary } from './headers.ts';

it.each([
  ['parts', PARTS_HEADERS, []],
  ['rack', RACK_HEADERS, ['bestand']],
] as const)('each header of %s means the column that lists it', (kind, words, shared) => {
  const vocabulary = new Vocabulary(kind);
  const misread = Object.entries(words).flatMap(([column, headers]) =>
    headers.split(/,\s*/).filter((header) => [...vocabulary.columnsOf([header]).keys()].join() !== column),
  );
  expect(misread).toEqual(shared);
  expect(LIST_COLUMNS[kind].map(({ column }) => column)).toEqual(expect.arrayContaining(Object.keys(words)));
});
