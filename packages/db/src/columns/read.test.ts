import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COLUMNS } from './columns.ts';
import { DamagedValue, readJson } from './read.ts';

const schema = readFileSync(new URL('../../../../prisma/schema.prisma', import.meta.url), 'utf8');

/** Each Json column, with the first of the comments above it. */
const declared = [...schema.matchAll(/^model (\w+) \{$(.*?)^\}/gms)].flatMap(([, table, body]) =>
  [...body.matchAll(/^((?: *\/\/\/.*\n)*) *(\w+) +Json\b/gm)].map(([, comments, field]) => ({
    name: `${table}.${field}`,
    comment: comments.split('\n')[0].trim(),
  })),
);

test('every Json column has a reader, and its type in the client', () => {
  expect(declared.map(({ name }) => name).sort()).toEqual(Object.keys(COLUMNS).sort());
  for (const { name, comment } of declared) expect(comment).toBe(`/// [Stored<'${name}'>]`);
});

test.each(Object.keys(COLUMNS))('%s refuses a value of another kind, and says where it is', (name) => {
  const [table, field] = name.split('.');
  const read = () => readJson(name, { id: 'r1', [field]: 'a secret' });
  expect(read).toThrow(DamagedValue);
  expect(read).toThrow(`table ${table}, column ${field}, the row with id r1`);
  expect(read).not.toThrow('a secret');
});

test('a fault deep in a value is named by its path', () => {
  const placements = [{ part: 'a', x: 1, y: null, rotation: 0, mirrored: false }];
  const document = {
    version: 1,
    sheets: [{ stock: 's', repeat: 1, placements }],
    unplaced: [],
    utilization: 1,
  };
  expect(() => readJson('JobPreview.document', { jobId: 'j1', document })).toThrow(
    'the row with jobId j1. At document.sheets[0].placements[0].y: ',
  );
});

test('a value comes back with every key, in its order, and can be changed', () => {
  const text = '{"later":1,"holes":[],"outline":[[0,0,1],[9,0,1]],"source":{"texts":[],"x":2,"paths":[]}}';
  const shape = readJson('Part.shape', { id: 'p1', shape: JSON.parse(text) });
  expect(JSON.stringify(shape)).toBe(text);
  expect(Object.isFrozen(shape.outline)).toBe(false);
});

test('a job that was stored without origins has no prices', () => {
  expect(readJson('JobInput.origins', { jobId: 'j1', origins: null })).toEqual({
    stock: [],
    partsValueCents: null,
  });
});
