// From R2013 on, a region's ACIS data lie in a section of their own, which is cut into numbered segments.
import type { Meter } from '@offcut/geometry/curves';
import { long, part } from './sections.ts';

export const DATA_STORE = 'AcDb:AcDsPrototype_1b';

const SEGMENT_HEADER = 48;
/** In place of a length, for data that are spread over several segments. */
const IN_PAGES = 0xbb106bb1;

/** The data of the wanted objects, by their handles. */
export function storedData(store: Buffer, wanted: ReadonlySet<number>, unpacked: Meter): Map<number, Buffer> {
  const segmentAt = (index: number): number =>
    long(store, store.readUInt32LE(24) + SEGMENT_HEADER + 12 * index);
  const pageAt = (index: number): Buffer => {
    const at = segmentAt(index) + SEGMENT_HEADER;
    const page = part(store, at + 32, long(store, at + 24));
    unpacked.spend(page.length + SEGMENT_HEADER);
    return page;
  };
  const dataAt = (at: number): Buffer => {
    const length = store.readUInt32LE(at);
    if (length !== IN_PAGES) return part(store, at + 4, length);
    const pages = part(store, at + 36, 8 * store.readUInt32LE(at + 12));
    return Buffer.concat(
      Array.from({ length: pages.length / 8 }, (_, page) => pageAt(pages.readUInt32LE(8 * page))),
    );
  };
  const index = segmentAt(store.readUInt32LE(40)) + SEGMENT_HEADER;
  const entries = part(store, index + 8, 12 * store.readUInt32LE(index));
  const found = new Map<number, Buffer>();
  for (let entry = 0; entry < entries.length; entry += 12) {
    if (entries.readUInt32LE(entry) === 0) continue;
    const segment = segmentAt(entries.readUInt32LE(entry));
    const record = segment + SEGMENT_HEADER + entries.readUInt32LE(entry + 4);
    const handle = long(store, record + 8);
    const start = segment + 16 * store.readUInt32LE(segment + 36) + store.readUInt32LE(record + 16);
    if (wanted.has(handle)) found.set(handle, dataAt(start));
  }
  return found;
}
