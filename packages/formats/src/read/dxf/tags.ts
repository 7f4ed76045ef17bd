// The two spellings of DXF's stream of tags: lines of text, and binary.

import { quote } from '@offcut/model';
import { bufferOf } from '../../encoding/buffer-of.ts';
import { isDigit, ZERO } from '../../encoding/decimal.ts';
import { BINARY_DXF, latin1 } from '../recognize.ts';
import type { Report } from '../report.ts';
import { type Decoder, decoderOf } from './code-page.ts';
import type { TagValue } from './record.ts';

/** Returns false to stop the reading. */
export type TagListener = (code: number, value: TagValue) => boolean;

const LAST_CODE = 1071;
const SPACE = 0x20;

function readTextTags(text: string, listener: TagListener, report: Report): void {
  // A file that has been converted twice ends its lines with CR CR LF, which trimming takes care of.
  const lineEnd = text.slice(0, 4096).includes('\n') ? '\n' : '\r';
  let position = 0;
  let lineNumber = 0;
  /** A long text or a region's data is broken anywhere, so a space at the end of such a line counts. */
  const nextLine = (code?: number): string => {
    const found = text.indexOf(lineEnd, position);
    const end = found < 0 ? text.length : found;
    const line = text.slice(position, end);
    position = end + 1;
    lineNumber++;
    return code === 1 || code === 3 ? line.replace(/\r{1,3}$/, '') : line.trimEnd();
  };
  /** Takes a line of spaces and then digits, as nearly all group codes are, without making a string of it. */
  const nextPlainCode = (): number | undefined => {
    let at = position;
    while (text.charCodeAt(at) === SPACE) at++;
    const start = at;
    let code = 0;
    for (; isDigit(text.charCodeAt(at)); at++) code = 10 * code + text.charCodeAt(at) - ZERO;
    if (at === start || code > LAST_CODE) return undefined;
    if (lineEnd === '\n' && text[at] === '\r') at++;
    if (text[at] !== lineEnd) return undefined;
    position = at + 1;
    lineNumber++;
    return code;
  };
  while (position < text.length) {
    const plain = nextPlainCode();
    if (plain !== undefined) {
      if (position >= text.length || !listener(plain, nextLine(plain))) return;
      continue;
    }
    const line = nextLine();
    if (line === '') continue;
    const code = Number(line);
    if (position >= text.length) return;
    if (!Number.isInteger(code) || code < -5 || code > LAST_CODE) {
      const cause = `line ${lineNumber} has ${quote(line.trim())} where a group code belongs`;
      throw report.refusal(`the file is damaged: ${cause}. Export it again.`);
    }
    if (!listener(code, nextLine(code))) return;
  }
}

type BinaryType = 'text' | 'double' | 'int8' | 'int16' | 'int32' | 'int64' | 'chunk';

/** The last group code of each run of one type. */
const BINARY_TYPES: readonly (readonly [last: number, type: BinaryType])[] = [
  [9, 'text'],
  [59, 'double'],
  [79, 'int16'],
  [99, 'int32'],
  [109, 'text'],
  [149, 'double'],
  [169, 'int64'],
  [179, 'int16'],
  [239, 'double'],
  [289, 'int16'],
  [299, 'int8'],
  [309, 'text'],
  [319, 'chunk'],
  [369, 'text'],
  [389, 'int16'],
  [399, 'text'],
  [409, 'int16'],
  [419, 'text'],
  [429, 'int32'],
  [439, 'text'],
  [459, 'int32'],
  [469, 'double'],
  [1003, 'text'],
  [1004, 'chunk'],
  [1009, 'text'],
  [1059, 'double'],
  [1070, 'int16'],
  [1071, 'int32'],
];

const TYPE_OF_CODE = Array.from(
  { length: LAST_CODE + 1 },
  (_, code) => BINARY_TYPES.find(([last]) => code <= last)?.[1],
);

const WIDTHS = { double: 8, int8: 1, int16: 2, int32: 4, int64: 8 } as const;

function valueEnd(buffer: Buffer, start: number, type: BinaryType): number {
  if (type === 'text') return buffer.indexOf(0, start) + 1 || Infinity;
  return start + (type === 'chunk' ? 1 + buffer[start] : WIDTHS[type]);
}

/** Most texts are short and ASCII, and finding an encoding for each would take ten times as long. */
function textAt(buffer: Buffer, start: number, end: number, decode: Decoder): string {
  for (let at = start; at < end; at++) if (buffer[at] > 0x7f) return decode(buffer.subarray(start, end));
  return buffer.toString('latin1', start, end);
}

function readBinaryTags(buffer: Buffer, decode: Decoder, listener: TagListener, report: Report): void {
  let position = BINARY_DXF.length;
  // R12 spends one byte on a group code, and later releases two. The first code is 0, or 999 for a comment.
  const isWide = buffer[position + 1] === 0 || buffer[position + 1] === 3;
  while (position + 3 <= buffer.length) {
    const isEscaped = !isWide && buffer[position] === 255;
    const width = isWide || isEscaped ? 2 : 1;
    const start = position + width + Number(isEscaped);
    const code = buffer.readUIntLE(start - width, width);
    const type = TYPE_OF_CODE[code];
    if (!type)
      throw report.refusal(`the file is damaged: byte ${position} starts no group code. Export it again.`);
    position = valueEnd(buffer, start, type);
    if (!(position <= buffer.length)) return;
    if (type === 'int64') continue;
    if (type === 'chunk') {
      if (!listener(code, buffer.toString('hex', start + 1, position))) return;
      continue;
    }
    const value =
      type === 'text'
        ? textAt(buffer, start, position - 1, decode)
        : type === 'double'
          ? buffer.readDoubleLE(start)
          : buffer.readIntLE(start, WIDTHS[type]);
    if (!listener(code, value)) return;
  }
}

/** Stops without complaint where the file breaks off: only the listener knows whether that is too early. */
export function readTags(bytes: Uint8Array, listener: TagListener, report: Report): void {
  const decode = decoderOf(bytes, report);
  if (latin1(bytes, BINARY_DXF.length) === BINARY_DXF) {
    readBinaryTags(bufferOf(bytes), decode, listener, report);
  } else readTextTags(decode(bytes), listener, report);
}
