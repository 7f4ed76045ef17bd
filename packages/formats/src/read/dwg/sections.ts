// A DWG is a set of named sections. R2000 lists them in its header. Later releases cut them into compressed pages,
// with a map of the pages and a map of the sections. The layout is that of the Open Design Alliance's specification.
// acad-ts has a reader for this too, but it checks no size or checksum and does not give out the section of ACIS data.
import type { Meter } from '@offcut/geometry/curves';
import { acad, unpack } from './acad.ts';

const R2004 = 1018;
const R2007 = 1021;
export const R2010 = 1024;
export const R2018 = 1032;

/** A section's bytes by its name, such as `AcDb:Header`. Throws if they are damaged. */
export type Sections = (name: string) => Buffer | undefined;

export function check(isSound: boolean): asserts isSound {
  if (!isSound) throw new RangeError('The file is damaged.');
}

export function part(bytes: Buffer, start: number, length: number): Buffer {
  check(start >= 0 && length >= 0 && start + length <= bytes.length);
  return bytes.subarray(start, start + length);
}

export const long = (bytes: Buffer, at: number): number => Number(bytes.readBigInt64LE(at));

/** Its objects lie anywhere, and are found by their offsets in the file. */
function plainSections(file: Buffer): Sections {
  return (name) => {
    const index = ['AcDb:Header', 'AcDb:Classes', 'AcDb:Handles'].indexOf(name);
    if (index < 0) return name === 'AcDb:AcDbObjects' ? file : undefined;
    return part(file, file.readInt32LE(0x1a + 9 * index), file.readInt32LE(0x1e + 9 * index));
  };
}

interface Page {
  /** Where its bytes go in the section. Pages of zeros are not saved. */
  readonly offset: number;
  readonly bytes: () => Buffer;
}

interface Section {
  readonly size: number;
  readonly pages: readonly Page[];
}

/** Of each of the two maps. That of a 100 MB file takes a few hundred kilobytes. */
const MOST_MAP_BYTES = 4_000_000;

function joined(sections: ReadonlyMap<string, Section>, unpacked: Meter): Sections {
  return (name) => {
    const section = sections.get(name);
    if (!section) return undefined;
    check(section.size >= 0);
    unpacked.spend(section.size);
    const bytes = Buffer.alloc(section.size);
    for (const page of section.pages) page.bytes().copy(bytes, page.offset);
    return bytes;
  };
}

const sumOf = (bytes: Uint8Array, seed = 0): number =>
  acad.DwgCheckSumCalculator.calculate(seed, bytes, 0, bytes.length);

function systemPage2004(file: Buffer, at: number): Buffer {
  const [size, packedSize] = [4, 8].map((field) => file.readUInt32LE(at + field));
  check(size <= MOST_MAP_BYTES);
  return unpack(part(file, at + 20, packedSize), size, 2004);
}

/** Its 32 bytes of header are masked with its own address. */
function dataPage2004(file: Buffer, at: number, size: number, isPacked: boolean, unpacked: Meter): Buffer {
  const field = (index: number): number => (file.readInt32LE(at + 4 * index) ^ 0x4164536b ^ at) >>> 0;
  const data = part(file, at + 32, field(2));
  unpacked.spend(Math.max(size, data.length));
  check(sumOf(data) === field(7));
  return isPacked
    ? unpack(part(file, at + 32, Math.min(data.length + 8, file.length - at - 32)), size, 2004)
    : data;
}

function sections2004(file: Buffer, unpacked: Meter): Sections {
  const header = Buffer.from(
    part(file, 0x80, 0x6c).map((byte, at) => byte ^ acad.DwgCheckSumCalculator.magicSequence[at]),
  );
  check(header.toString('latin1', 0, 11) === 'AcFssFcAJMB');
  const pageMap = systemPage2004(file, long(header, 0x54) + 0x100);
  const addresses = new Map<number, number>();
  // A negative number is a gap, whose entry is longer.
  for (let at = 0, address = 0x100; at + 8 <= pageMap.length; at += pageMap.readInt32LE(at) < 0 ? 24 : 8) {
    addresses.set(pageMap.readInt32LE(at), address);
    address += pageMap.readInt32LE(at + 4);
  }
  const map = systemPage2004(file, addresses.get(header.readInt32LE(0x5c)) ?? -1);
  const sections = new Map<string, Section>();
  for (let index = 0, at = 20; index < map.readInt32LE(0); index++) {
    const [count, pageSize, packing] = [8, 12, 20].map((field) => map.readUInt32LE(at + field));
    const entries = part(map, at + 96, 16 * count);
    const pages = Array.from({ length: count }, (_, page): Page => {
      const address = addresses.get(entries.readInt32LE(16 * page)) ?? -1;
      return {
        offset: long(entries, 16 * page + 8),
        bytes: () => dataPage2004(file, address, pageSize, packing === 2, unpacked),
      };
    });
    sections.set(map.toString('latin1', at + 32, at + 96).split('\0')[0], { size: long(map, at), pages });
    at += 96 + 16 * count;
  }
  return joined(sections, unpacked);
}

/** R2007 deals its bytes out over Reed-Solomon blocks of 255, of which the first `kept` are data. */
function gathered(dealt: Buffer, blocks: number, kept: number): Buffer {
  check(blocks >= 0 && blocks * kept <= dealt.length);
  const bytes = Buffer.alloc(blocks * kept);
  for (let at = 0; at < bytes.length; at++) bytes[at] = dealt[(at % kept) * blocks + Math.floor(at / kept)];
  return bytes;
}

const padded = (size: number): number => 8 * Math.ceil(size / 8);

const expanded2007 = (bytes: Buffer, packedSize: number, size: number): Buffer =>
  packedSize < size ? unpack(part(bytes, 0, packedSize), size, 2007) : part(bytes, 0, size);

/** Pages are counted from here. */
const FIRST_PAGE = 0x480;

function sections2007(file: Buffer, unpacked: Meter): Sections {
  const start = gathered(part(file, 0x80, 0x3d8), 3, 239);
  const length = start.readInt32LE(24);
  const header = expanded2007(start.subarray(32), length < 0 ? 0x110 : length, 0x110);
  const field = (index: number): number => long(header, 8 * index);
  const systemPage = (address: number, packedSize: number, size: number, copies: number): Buffer => {
    check(size <= MOST_MAP_BYTES);
    const blocks = Math.ceil((padded(packedSize) * copies) / 239);
    return expanded2007(gathered(part(file, address, 255 * blocks), blocks, 239), packedSize, size);
  };
  const pageMap = systemPage(FIRST_PAGE + field(7), field(10), field(11), field(3));
  const addresses = new Map<number, number>();
  for (let at = 0, address = FIRST_PAGE; at + 16 <= pageMap.length; at += 16) {
    addresses.set(Math.abs(long(pageMap, at + 8)), address);
    address += long(pageMap, at);
  }
  const map = systemPage(addresses.get(field(24)) ?? -1, field(22), field(25), field(27));
  const sections = new Map<string, Section>();
  for (let at = 0; at + 64 <= map.length; ) {
    const [size, nameBytes, encoding, count] = [0, 32, 48, 56].map((offset) => long(map, at + offset));
    const name = part(map, at + 64, nameBytes)
      .toString('utf16le')
      .split('\0')[0];
    const entries = part(map, at + 64 + nameBytes, 56 * count);
    const pages = Array.from({ length: count }, (_, page): Page => {
      const [offset, id, pageSize, packedSize] = [0, 16, 24, 32].map((own) => long(entries, 56 * page + own));
      const bytes = (): Buffer => {
        check(pageSize >= 0);
        unpacked.spend(Math.max(pageSize, packedSize));
        const blocks = Math.ceil(padded(packedSize) / 251);
        const stored = part(file, addresses.get(id) ?? -1, encoding === 4 ? 255 * blocks : packedSize);
        return expanded2007(encoding === 4 ? gathered(stored, blocks, 251) : stored, packedSize, pageSize);
      };
      return { offset, bytes };
    });
    sections.set(name, { size, pages });
    at += 64 + nameBytes + 56 * count;
  }
  return joined(sections, unpacked);
}

export function sectionsOf(file: Buffer, release: number, unpacked: Meter): Sections {
  if (release < R2004) return plainSections(file);
  return release === R2007 ? sections2007(file, unpacked) : sections2004(file, unpacked);
}
