import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import { InputError } from '@offcut/model';
import type { Entry, ZipFile } from 'yauzl';
import { bufferOf } from '../../encoding/buffer-of.ts';
import { legacyReadings } from '../../encoding/code-pages.ts';
import { grouped, ORDER_LIMITS } from '../limits.ts';
import { type ClosedEntry, type OrderFile, pathSteps } from './entries.ts';

const UTF8_FLAG = 0x800;
const UNICODE_PATH_FIELD = 0x7075;
const FILE_TYPE_BITS = 0o170000;
const LINK_TYPE = 0o120000;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9 && bytes[3] === bytes[2] + 1;
}

/** The files of an archive, each named by its whole path. A file is unpacked only when it is read. */
export async function openZip(
  bytes: Uint8Array,
  name: string,
  largestFile: number,
): Promise<(OrderFile | ClosedEntry)[]> {
  const { zip, entries } = await listEntries(bytes, name);
  let unpacked = 0;
  const read = (entry: Entry, path: string): Promise<Uint8Array> => {
    unpacked += entry.uncompressedSize;
    if (entry.uncompressedSize > largestFile) throw tooLarge(`${name}: ${path}`, largestFile);
    if (unpacked > ORDER_LIMITS.unpackedBytes) throw tooLarge(name, ORDER_LIMITS.unpackedBytes);
    return unpack(zip, entry, `${name}: ${path}`);
  };

  const files: (OrderFile | ClosedEntry)[] = [];
  for (const entry of entries) {
    const [path, ...otherNames] = await namesOf(entry);
    if (/[/\\]$/.test(path)) continue;
    if (pathSteps(path).length > ORDER_LIMITS.folderDepth) {
      throw new InputError(
        `${name}: its folders are more than ${ORDER_LIMITS.folderDepth} deep. Flatten them.`,
      );
    }
    const isLink = ((entry.externalFileAttributes >>> 16) & FILE_TYPE_BITS) === LINK_TYPE;
    if (isLink) files.push({ kind: 'closed', name: path, otherNames, reason: 'a link' });
    else files.push({ kind: 'file', name: path, otherNames, read: async () => read(entry, path) });
  }
  return files;
}

async function listEntries(bytes: Uint8Array, name: string): Promise<{ zip: ZipFile; entries: Entry[] }> {
  const { fromBufferPromise } = await import('yauzl');
  const whole = bufferOf(bytes);
  const entries: Entry[] = [];
  try {
    const zip = await fromBufferPromise(whole, { decodeStrings: false, autoClose: false });
    if (zip.entryCount > ORDER_LIMITS.entries) {
      throw new InputError(
        `${name} holds more than ${grouped(ORDER_LIMITS.entries)} files. Split the order.`,
      );
    }
    for await (const entry of zip.eachEntry()) entries.push(entry);
    return { zip, entries };
  } catch (error) {
    throw error instanceof InputError ? error : damaged(name);
  }
}

/** The likeliest name first. Many archivers write UTF-8 without saying so. */
async function namesOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: Entry): Promise<string[]> {
  if (generalPurposeBitFlag & UTF8_FLAG || extraFields.some(({ id }) => id === UNICODE_PATH_FIELD)) {
    const { getFileNameLowLevel } = await import('yauzl');
    return [getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false)];
  }
  // Half of a Japanese or Chinese character can be the byte of a backslash, which must not divide the path.
  const readings = legacyReadings(fileNameRaw)
    .filter((reading) => !reading.includes('\ufffd'))
    .sort((a, b) => pathSteps(a).length - pathSteps(b).length);
  return readings.length > 0 ? readings : [fileNameRaw.toString('utf8')];
}

/** The stream fails as soon as it passes the declared size, so checking that size bounds the expansion. */
async function unpack(zip: ZipFile, entry: Entry, name: string): Promise<Uint8Array> {
  if (entry.isEncrypted()) throw new InputError(`${name} is locked with a password. Save it without one.`);
  if (!entry.canDecodeFileData()) {
    throw new InputError(`${name} is compressed by a method other than Deflate. Save it as a standard ZIP.`);
  }
  const bytes = await zip
    .openReadStreamPromise(entry)
    .then(buffer)
    .catch(() => undefined);
  if (!bytes || crc32(bytes) !== entry.crc32) throw damaged(name);
  return bytes;
}

function damaged(name: string): InputError {
  return new InputError(`${name} is damaged or cut short. Save or download it again.`);
}

function tooLarge(name: string, limit: number): InputError {
  return new InputError(`${name} unpacks to more than the limit of ${Math.round(limit / 1e6)} MB. Split it.`);
}
