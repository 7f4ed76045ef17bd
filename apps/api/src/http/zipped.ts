import { Zip, ZipDeflate, type ZipInputFile, ZipPassThrough } from 'fflate';

/** `size` and `crc` are the original's. */
export interface Deflated {
  readonly bytes: Uint8Array;
  readonly size: number;
  readonly crc: number;
}

export type Entry = [name: string, content: Uint8Array | Deflated];

/** Long work, for the sandbox. */
export function deflated(content: Uint8Array): Deflated {
  const chunks: Uint8Array[] = [];
  const file = new ZipDeflate('', { level: 3 });
  file.ondata = (error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  };
  file.push(content, true);
  return { bytes: Buffer.concat(chunks), size: file.size, crc: file.crc };
}

function add(zip: Zip, [filename, content]: Entry): void {
  if (content instanceof Uint8Array) {
    const file = new ZipPassThrough(filename);
    zip.add(file);
    file.push(content, true);
    return;
  }
  const file: ZipInputFile = { filename, size: content.size, crc: content.crc, compression: 8 };
  zip.add(file);
  file.ondata?.(null, content.bytes as Uint8Array<ArrayBuffer>, true);
}

export const lengthOf = ([, content]: Entry): number =>
  (content instanceof Uint8Array ? content : content.bytes).length;

/** fflate writes no ZIP64, and past 2³² bytes its offsets would wrap around without a word. */
const MOST_BYTES = 4e9;
const MOST_FILES = 65_535;

/** It compresses nothing itself, which would be long work on the event loop. */
export async function* zipped(
  entries: AsyncIterable<Entry>,
  mostBytes = MOST_BYTES,
): AsyncGenerator<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let [bytes, files] = [0, 0];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
    bytes += chunk.length;
  });
  for await (const entry of entries) {
    if (bytes + lengthOf(entry) > mostBytes)
      throw new Error(`${entry[0]} takes the export over ${mostBytes / 1e9} GB.`);
    if (++files > MOST_FILES) throw new Error(`${entry[0]} takes the export over ${MOST_FILES} files.`);
    add(zip, entry);
    yield* chunks.splice(0);
  }
  zip.end();
  yield* chunks;
}
