import { buffer } from 'node:stream/consumers';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { zipped } from './zipped.ts';

test('an archive that would be too large for its format fails, and is not left corrupt', async () => {
  const entries = ['a', 'b'].map((name) => [name, new Uint8Array(1000)]);
  expect(Object.entries(unzipSync(new Uint8Array(await buffer(zipped(entries, 2100)))))).toEqual(entries);
  await expect(buffer(zipped(entries, 2000))).rejects.toThrow('b takes the export over');
});
