import { printable } from './text-width.ts';

/** Without it Excel reads the file in the machine's code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** What a spreadsheet would run as a formula, also in full-width signs or after blanks. */
const FORMULA = /^[\s"]*[=+\-@＝＋－＠]/;
/** A spreadsheet set to split at semicolons ignores the quotes of a later column, and starts a cell there. */
const FORMULA_AFTER_SEMICOLON = /;(?=[\s"]*[=+\-@＝＋－＠])/g;
const MONTH = '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)';
/** What it would turn into another number or a date: 007, 1.10, 1E5, 3-4, 1/2, 12:30, MAR-1, or 16 digits. */
const REWRITTEN = [
  /^(?![1-9]\d{0,10}$|0$)[$€£(]?[.,]?\d[\d .,:/-]*(e[+-]?\d+|%|\))?$/i,
  new RegExp(`^(\\d+[ /-]?${MONTH}([ /-]?\\d+)?|${MONTH}[ /-]?\\d+|true|false)$`, 'i'),
];

/** A leading apostrophe keeps a cell as text. */
export function textCell(text: string): string {
  const line = printable(text).replace(FORMULA_AFTER_SEMICOLON, ";'");
  const safe =
    FORMULA.test(line) || REWRITTEN.some((pattern) => pattern.test(line.trim())) ? `'${line}` : line;
  return /[",;]|^\s|\s$/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Rows of cells that are already safe. */
export const csvBytes = (rows: readonly (readonly string[])[]): Uint8Array =>
  Buffer.from(`${BYTE_ORDER_MARK}${rows.map((cells) => cells.join(',')).join('\r\n')}\r\n`);
