import { isUtf8 } from 'node:buffer';
import type { Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import iconv from 'iconv-lite';
import { bufferOf } from './buffer-of.ts';

const BYTE_ORDER_MARKS: readonly (readonly [encoding: string, mark: readonly number[]])[] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
];

/** Without a mark, UTF-16 shows itself by the zero half of each ASCII character. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 1024);
  const zeros = [0, 0];
  for (const [index, byte] of start.entries()) if (byte === 0) zeros[index % 2]++;
  if (zeros[1] > start.length / 8 && zeros[1] > 8 * zeros[0]) return 'utf-16le';
  if (zeros[0] > start.length / 8 && zeros[0] > 8 * zeros[1]) return 'utf-16be';
  return undefined;
}

/** A stray byte does not make UTF-8 a code page, in which valid sequences are rare accidents. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  if (isUtf8(bytes)) return true;
  const text = new TextDecoder().decode(bytes.subarray(0, 1_000_000));
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return count(/[\u0080-\ufffc]/g) > 2 * count(/\ufffd/g);
}

/** The Unicode encoding that the bytes are in, or undefined if they are in a legacy code page. */
export function unicodeEncoding(bytes: Uint8Array): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  return marked?.[0] ?? unmarkedUtf16(bytes) ?? (isMostlyUtf8(bytes) ? 'utf-8' : undefined);
}

export const isCodePage = (name: string): boolean =>
  !/^(utf|ucs|base64|hex|binary)/i.test(name) && iconv.encodingExists(name);

/** An unknown page is taken for Windows-1252. */
export function decodeCodePage(bytes: Uint8Array, page: string): string {
  return iconv.decode(bufferOf(bytes), isCodePage(page) ? page : 'windows-1252');
}

/**
 * Text from UTF-8, UTF-16 or UTF-32, without its byte-order mark. Other bytes are read in `codePage`,
 * or in Windows-1252 if that is absent or unknown.
 */
export function decodeText(bytes: Uint8Array, codePage = ''): string {
  const encoding = unicodeEncoding(bytes);
  return encoding ? iconv.decode(bufferOf(bytes), encoding) : decodeCodePage(bytes, codePage);
}

/** For a file that cannot name its code page, and whose names are kept as they were read. */
export function encodingWarnings(bytes: Uint8Array, name: string): Warning[] {
  if (isUtf8(bytes) || /^utf-(16|32)/.test(unicodeEncoding(bytes) ?? '')) return [];
  return [warning('encoding-assumed', { kind: 'not-utf-8', file: name })];
}
