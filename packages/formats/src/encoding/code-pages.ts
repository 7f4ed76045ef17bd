import { decodeCodePage, unicodeEncoding } from './decode-text.ts';

/** What Windows, DOS and the classic Mac use for file names and for a spreadsheet's CSV, by region. */
export const CODE_PAGES = [
  ...['cp850', 'cp437', 'cp1252', 'macintosh'],
  ...['cp852', 'cp1250', 'cp866', 'cp1251', 'cp857', 'cp1254', 'cp737', 'cp1253', 'cp775', 'cp1257'],
  ...['cp862', 'cp1255', 'cp1256', 'cp874', 'cp932', 'cp936', 'cp949', 'cp950'],
];

/**
 * Every text that unmarked bytes could stand for, or none if they are Unicode. Nothing in the bytes tells
 * the readings apart, but a parts list and its files have to agree on their names, and that does.
 */
export function legacyReadings(bytes: Uint8Array): string[] {
  if (unicodeEncoding(bytes)) return [];
  return [...new Set(CODE_PAGES.map((page) => decodeCodePage(bytes, page)))];
}
