// The parser would unpack a stream of any size, and hide an error in it. So compression is undone here.
import { constants, deflateSync, inflateRawSync, inflateSync } from 'node:zlib';
import { PdfName, PdfStream } from '@libpdf/core';
import { InputError } from '@offcut/model';
import { type Allowance, DRAWING_LIMITS } from '../limits.ts';
import type { Entry, Unpacked } from './entry.ts';
import { unpackLzw } from './lzw.ts';

const { getDecodedData } = PdfStream.prototype;
const NOTHING: Unpacked = { bytes: new Uint8Array(), isWhole: false };

function byParser(filter: string, bytes: Uint8Array, { object }: Entry): Uint8Array {
  const entries = { Filter: PdfName.of(filter), ...(object && { DecodeParms: object }) };
  return getDecodedData.call(PdfStream.fromDict(entries, bytes));
}

function inflate(packed: Uint8Array, room: Allowance): Unpacked {
  const maxOutputLength = DRAWING_LIMITS.fileBytes;
  const attempt = (run: () => Uint8Array): Uint8Array | undefined => {
    try {
      return run();
    } catch (error) {
      if (error instanceof RangeError) room.foresee(Infinity);
      return undefined;
    }
  };
  const whole = packed.length === 0 ? packed : attempt(() => inflateSync(packed, { maxOutputLength }));
  if (whole) return { bytes: whole, isWhole: true };
  const options = { maxOutputLength, finishFlush: constants.Z_SYNC_FLUSH };
  return {
    bytes: attempt(() => inflateRawSync(packed.subarray(2), options)) ?? NOTHING.bytes,
    isWhole: false,
  };
}

function undo(filter: string, packed: Uint8Array, parameters: Entry, room: Allowance): Unpacked {
  if (filter === 'Crypt') return { bytes: packed, isWhole: true };
  if (/^(ASCII85|ASCIIHex|RunLength)Decode$/.test(filter)) {
    // Two bytes of a run give at most 128, and one letter of ASCII85 four.
    room.foresee(packed.length * (filter === 'RunLengthDecode' ? 64 : 4));
    return { bytes: byParser(filter, packed, parameters), isWhole: true };
  }
  if (filter !== 'FlateDecode' && filter !== 'LZWDecode') return NOTHING;
  const early = parameters.get('EarlyChange').number === 0 ? 0 : 1;
  const { bytes, isWhole } = filter === 'LZWDecode' ? unpackLzw(packed, early, room) : inflate(packed, room);
  if ((parameters.get('Predictor').number ?? 1) <= 1) return { bytes, isWhole };
  const sizes = ['Columns', 'Colors', 'BitsPerComponent'].map((key) => parameters.get(key).number ?? 1);
  if (sizes.some((size) => size < 1) || sizes[0] * sizes[1] * sizes[2] > 8 * bytes.length) return NOTHING;
  // The parser undoes a predictor only as a step of inflating.
  return { bytes: byParser('FlateDecode', deflateSync(bytes, { level: 0 }), parameters), isWhole };
}

export function unpackStream(stream: Entry, packed: Uint8Array, room: Allowance): Unpacked {
  const parameters = stream.get('DecodeParms').items;
  let [bytes, isWhole] = [packed, true];
  try {
    for (const [index, { name = '' }] of stream.get('Filter').items.entries()) {
      const step = undo(name, bytes, parameters[index] ?? stream.get('DP'), room);
      room.spend(step.bytes.length);
      [bytes, isWhole] = [step.bytes, isWhole && step.isWhole];
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    return NOTHING;
  }
  return { bytes, isWhole };
}
