import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import { warning } from '@offcut/model/warnings';
import { mapValues } from 'es-toolkit';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { deflated } from '../http/zipped.ts';
import { zipPieces } from './zip-pieces.ts';

const short = (copies: number) => warning('quote-estimated', { copies });
const files = { a: 'a'.repeat(5000), b: '', c: 'c' };

async function* pieces(written: string[] = []) {
  for (const [name, text] of Object.entries(files)) {
    written.push(name);
    yield { entries: [[name, deflated(Buffer.from(text))]], warnings: [short(written.length)] };
  }
}
const textsIn = async (bytes) =>
  mapValues(unzipSync(new Uint8Array(await buffer(bytes))), (file) => strFromU8(file));

test('a small ZIP is whole, with all its warnings, before it is sent', async () => {
  const { bytes, warnings } = await zipPieces(pieces());
  expect(warnings).toEqual([1, 2, 3].map(short));
  expect(await textsIn(bytes)).toEqual(files);
  expect(deflated(Buffer.from(files.a)).crc >>> 0).toBe(crc32(files.a));
});

test('a large one is written as it is read, and holds the late warnings', async () => {
  const written: string[] = [];
  const { bytes, warnings } = await zipPieces(pieces(written), 1);
  expect([written, warnings]).toEqual([['a'], [short(1)]]);
  expect(await textsIn(bytes)).toEqual({
    ...files,
    'warnings.txt': `${short(2).message}\n${short(3).message}\n`,
  });
});
