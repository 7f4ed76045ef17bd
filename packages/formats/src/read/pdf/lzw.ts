import type { Allowance } from '../limits.ts';
import type { Unpacked } from './entry.ts';

const CLEAR = 256;
const END = 257;

/** Each entry of the table is a stretch of the output. With `early` at 1, codes grow wider one code sooner. */
export function unpackLzw(packed: Uint8Array, early: number, room: Allowance): Unpacked {
  let output = new Uint8Array(65_536);
  const [starts, lengths] = [new Uint32Array(4097), new Uint32Array(4097)];
  let [size, next, bits, held] = [0, END, 0, 0];
  for (const byte of packed) {
    bits = (bits << 8) | byte;
    held += 8;
    const width = Math.min(12, Math.max(9, 32 - Math.clz32(next + early)));
    if (held < width) continue;
    held -= width;
    const code = (bits >>> held) & ((1 << width) - 1);
    if (code === END || code > next) return { bytes: output.subarray(0, size), isWhole: code === END };
    if (code === CLEAR) {
      next = END;
      continue;
    }
    const length = code < CLEAR ? 1 : lengths[code];
    room.foresee(size + length);
    if (size + length > output.length) output = Buffer.concat([output], 2 * output.length);
    if (code < CLEAR) output[size] = code;
    else for (let at = 0; at < length; at++) output[size + at] = output[starts[code] + at];
    // The next entry is this stretch and the byte that will follow it.
    next = Math.min(4096, next + 1);
    [starts[next], lengths[next]] = [size, length + 1];
    size += length;
  }
  return { bytes: output.subarray(0, size), isWhole: true };
}
