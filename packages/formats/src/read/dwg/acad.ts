// The one module that loads acad-ts. The library trusts every count and length in a file, and reads on past the end of
// its bytes, so its readers are fenced in here. Its version is pinned, since two of the fences are on private methods.
import type * as Library from '@node-projects/acad-ts';
import { decodeCodePage } from '../../encoding/decode-text.ts';
import { DRAWING_LIMITS } from '../limits.ts';

/** The package's own one-file build, which loads in an eighth of the time that its 700 modules take. */
const BUNDLE = new URL('index-min.js', import.meta.resolve('@node-projects/acad-ts'));

export const acad: typeof Library = await import(BUNDLE.href);

export type Bits = ReturnType<typeof acad.DwgStreamReaderBase.getStreamHandler>;

/** An object without strings has them all read from its end, where each comes out empty. */
const OVERRUN_BYTES = 256;
/** Enough for a polyline of as many points as a drawing may have. */
const MOST_VALUES = 4 * DRAWING_LIMITS.entities;

/** What holds for the readers of the object or section at hand. The library makes those readers itself. */
export const reading = {
  codePage: 'cp1252',
  /** The type to decode an object as, in place of its own. */
  type: undefined as number | undefined,
  valuesLeft: 0,
  /** The reader of the object's data, wherever the library has left it. */
  bits: undefined as Bits | undefined,
};

export class TooLarge extends Error {}

function countValue(): void {
  if (--reading.valuesLeft < 0) throw new TooLarge();
}

function fenced(Reader: typeof acad.DwgStreamReaderAC15): typeof acad.DwgStreamReaderAC15 {
  return class extends Reader {
    private need(bytes: number): void {
      const end = this._position + bytes;
      if (!(this._position >= 0 && bytes >= 0 && end <= this._stream.length + OVERRUN_BYTES))
        throw new RangeError('A value lies outside its object.');
    }

    override advanceByte(): void {
      this.need(1);
      super.advanceByte();
    }

    override readByte(): number {
      this.need(1);
      return super.readByte();
    }

    override readBytes(length: number): Uint8Array {
      this.need(length);
      return super.readBytes(length);
    }

    /** Every number but a raw one starts with these, and may be no longer. */
    override read2Bits(): number {
      countValue();
      return super.read2Bits();
    }

    override readDouble(): number {
      countValue();
      for (let at = 0; at < 8; at++) DOUBLE[at] = this.readByte();
      return DOUBLE.readDoubleLE();
    }

    override handleReferenceWithRefAndType(base: number): ReturnType<Bits['handleReferenceWithRefAndType']> {
      countValue();
      return super.handleReferenceWithRefAndType(base);
    }

    override readObjectType(): number {
      const own = super.readObjectType();
      reading.bits = this;
      return reading.type ?? own;
    }

    override readStringEncoded(length: number, encoding: string): string {
      countValue();
      const bytes = this.readBytes(length);
      return encoding === 'utf-16le'
        ? Buffer.from(bytes).toString('utf16le')
        : decodeCodePage(bytes, reading.codePage);
    }
  };
}

const DOUBLE = Buffer.alloc(8);

acad.registerStreamReader('AC15', fenced(acad.DwgStreamReaderAC15));
acad.registerStreamReader('AC18', fenced(acad.DwgStreamReaderAC18));
acad.registerStreamReader('AC21', fenced(acad.DwgStreamReaderAC21));
acad.registerStreamReader('AC24', fenced(acad.DwgStreamReaderAC24));

/** Starts on an object or a section. */
export function bitsOf(bytes: Uint8Array, release: number, type?: number): Bits {
  reading.type = type;
  reading.valuesLeft = MOST_VALUES;
  const version = acad.CadUtils.getVersionFromName(`AC${release}`);
  return acad.DwgStreamReaderBase.getStreamHandler(version, bytes);
}

// The library refuses a ratio that rounding has put just over 1.
Object.defineProperty(acad.Ellipse.prototype, 'radiusRatio', { value: 1, writable: true });

/** How many more bytes the page at hand may repeat. A few bytes can ask for thousands. */
let repeatsLeft = 0;

function fenceRepeats<Result>(
  owner: object,
  name: string,
  lengthOf: (given: number[], result: Result) => number,
): void {
  const method: (...given: number[]) => Result = Reflect.get(owner, name).bind(owner);
  Reflect.set(owner, name, (...given: number[]): Result => {
    const result = method(...given);
    repeatsLeft -= lengthOf(given, result);
    if (!(repeatsLeft >= 0)) throw new RangeError('A page is longer than it says.');
    return result;
  });
}

fenceRepeats<{ value: number }>(
  acad.DwgLZ77AC18Decompressor,
  '_readCompressedBytes',
  (_, { value }) => value,
);
// A count that runs off the end of the page is no number, and the library would then loop for ever.
fenceRepeats<number>(acad.DwgLZ77AC18Decompressor, '_literalCount', (_, count) => count);
fenceRepeats(acad.DwgLZ77AC21Decompressor, '_copyBytes', ([, , length]) => length);

export function unpack(packed: Uint8Array, size: number, scheme: 2004 | 2007): Buffer {
  const bytes = Buffer.alloc(size);
  repeatsLeft = 2 * size;
  if (scheme === 2004) acad.DwgLZ77AC18Decompressor.decompressToDest(packed, 0, bytes);
  else acad.DwgLZ77AC21Decompressor.decompress(packed, 0, packed.length, bytes);
  return bytes;
}

/** Whether the two bytes at `end` are the checksum of those from `start` to there. */
export function hasChecksum(bytes: Buffer, start: number, end: number, order: 'LE' | 'BE' = 'LE'): boolean {
  const stored = bytes[`readUInt16${order}`](end);
  return acad.CRC8StreamHandler.getCRCValue(0xc0c1, bytes, start, end - start) === stored;
}
