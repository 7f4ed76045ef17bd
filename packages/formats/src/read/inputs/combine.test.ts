import { idGiver } from '@offcut/model';
import { expect, it } from 'vitest';
import { combineInputs } from './combine.ts';
import { readJsonInput, readLayout } from './documents.ts';
import type { Input } from './input.ts';
import { codes, quantities } from './testing/orders.ts';

const outline = [
  [0, 0],
  [10, 0],
  [0, 10],
];
const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
const job = (fields: object): Input =>
  readJsonInput(
    encode(JSON.stringify({ parts: [{ id: '__proto__', quantity: 2, outline }], ...fields })),
    'job.json',
  );

it('never invents an id that another part has', () => {
  const ids = ['a', 'a', 'a-2', 'a'];
  expect(ids.map(idGiver(ids))).toEqual(['a', 'a-3', 'a-2', 'a-4']);
});

it('renames parts in bundles too, and keeps the first settings', () => {
  const bundles = [{ id: 'set', quantity: 2, pieces: [{ part: '__proto__' }] }];
  const stock = [{ id: 'roll', kind: 'roll', width: 50 }];
  const input = combineInputs([job({ bundles, spacing: 1 }), job({ bundles, spacing: 2, stock })]);
  expect(quantities(input)).toEqual(['2 __proto__', '2 __proto__-2']);
  expect(input.settings).toMatchObject({ spacing: 1, stock });
  expect(input.settings.bundles?.[1]).toMatchObject({ id: 'set-2', pieces: [{ part: '__proto__-2' }] });
  expect(codes(input)).toEqual(['id-renamed', 'settings-differ']);
});

it('names the line of a slip in JSON, and a document of the wrong kind', () => {
  expect(() => readJsonInput(encode('{\n"parts": []\n"stock": []}'), 'a.json')).toThrow(
    'a.json, line 3: not valid JSON',
  );
  expect(() => readJsonInput(encode('{"sheets": []}'), 'a.json')).toThrow('is a layout, not a job');
  expect(() => readLayout(encode('{"parts": []}'), 'a.json')).toThrow('is a job, not a layout');
});
