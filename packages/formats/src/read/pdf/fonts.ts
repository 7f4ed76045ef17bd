// Which letters a string shows, and how far each moves the pen. The shapes of letters are never read.
import { PDF, PdfArray, PdfDict, PdfName, PdfNumber, PdfStream } from '@libpdf/core';
import { attempt } from 'es-toolkit/util/attempt';
import type { Allowance } from '../limits.ts';
import type { Entry } from './entry.ts';
import { type Operand, Words } from './words.ts';

export interface Glyph {
  /** Undefined if the file does not say which letter it is. */
  readonly text?: string;
  /** As a share of the font's size. */
  readonly width: number;
}

export interface Font {
  readonly bytesPerCode: 1 | 2;
  glyph(code: number): Glyph;
}

const CODES = 65_536;

const codeOf = (operand?: Operand): number =>
  operand instanceof Uint8Array ? operand.reduce((code, byte) => 256 * code + byte, 0) : Number.NaN;

/** From UTF-16, with `step` added to its last letter. */
function lettersOf(operand: Operand | undefined, step = 0): string {
  if (!(operand instanceof Uint8Array)) return '';
  const units: number[] = [];
  for (let at = 0; at < Math.min(16, operand.length); at += 2)
    units.push(codeOf(operand.subarray(at, at + 2)));
  return String.fromCharCode(...units.map((unit, at) => (at === units.length - 1 ? unit + step : unit)));
}

function unicodeMap(map: Entry, count: Allowance): Map<number, string> {
  const letters = new Map<number, string>();
  const words = new Words(map.data.bytes, count);
  for (let word = words.next(); word !== undefined; word = words.next()) {
    const { operands } = words;
    const size = word === 'endbfchar' ? 2 : 3;
    for (let at = 0; word.startsWith('endbf') && at + size <= operands.length; at += size) {
      const [first, last, target] = [
        codeOf(operands[at]),
        codeOf(operands[at + size - 2]),
        operands[at + size - 1],
      ];
      for (let code = first; code <= last && code < CODES; code++) {
        count.spend(2);
        letters.set(
          code,
          Array.isArray(target) ? lettersOf(target[code - first]) : lettersOf(target, code - first),
        );
      }
    }
  }
  return letters;
}

/** Each is a code and a list of widths, or two codes and one width. */
function listedWidths(list: readonly Entry[], count: Allowance): Map<number, number> {
  const widths = new Map<number, number>();
  for (let at = 0; at + 1 < list.length; at += list[at + 1].isList ? 2 : 3) {
    const [first, { isList, numbers }] = [Math.max(0, list[at].number ?? 0), list[at + 1]];
    const last = isList ? first + numbers.length - 1 : numbers[0];
    for (let code = first; code <= last && code < CODES; code++) {
      count.spend();
      widths.set(code, isList ? numbers[code - first] : (list[at + 2]?.number ?? 0));
    }
  }
  return widths;
}

/**
 * The parser knows the standard encodings, the names of glyphs and the widths of the standard fonts, but tells them
 * only for a page's text. So it is given a page with each code on a line of its own, in a font of those facts alone.
 */
function standardGlyphs(font: Entry, count: Allowance): Map<number, Glyph> {
  count.spend(5000);
  const encoding = font.get('Encoding');
  const differences = encoding.get('Differences').items.slice(0, 512);
  const plain = PdfDict.of({
    Subtype: PdfName.of('Type1'),
    BaseFont: PdfName.of(font.get('BaseFont').name ?? 'Helvetica'),
    Encoding: PdfDict.of({
      BaseEncoding: PdfName.of(encoding.name ?? encoding.get('BaseEncoding').name ?? 'StandardEncoding'),
      Differences: new PdfArray(
        differences.map(({ name, number }) => (name ? PdfName.of(name) : PdfNumber.of(number ?? 0))),
      ),
    }),
  });
  const lines = Array.from(
    { length: 256 },
    (_, code) => `<${code.toString(16).padStart(2, '0')}> Tj 0 10 Td`,
  );
  const page = PDF.create().addPage();
  page.dict.set('Resources', PdfDict.of({ Font: PdfDict.of({ F: plain }) }));
  page.dict.set('Contents', PdfStream.fromDict({}, Buffer.from(`BT /F 1 Tf ${lines.join(' ')} ET`)));
  // It throws on a name that only looks like a Unicode number.
  const [, text] = attempt(() => page.extractText());
  const letters = text?.lines.flatMap(({ spans }) => spans.flatMap(({ chars }) => chars)) ?? [];
  const glyphs = new Map<number, Glyph>(
    letters.map(({ baseline, char, bbox }) => [Math.round(baseline / 10), { text: char, width: bbox.width }]),
  );
  // It does not know names such as `f_i`, `a.sc` and `uni0142`.
  let code = 0;
  for (const { name = '', number } of differences) {
    const [, listed, hex] = /^(?:([a-z](?:_[a-z]){0,7})|uni([\da-f]{4}))(?:\.|$)/i.exec(name) ?? [];
    const text = hex ? String.fromCharCode(Number.parseInt(hex, 16)) : listed?.replaceAll('_', '');
    if (text) glyphs.set(code, { text, width: glyphs.get(code)?.width ?? 0.5 });
    code = number ?? code + 1;
  }
  return glyphs;
}

export function fontOf(font: Entry, count: Allowance): Font {
  const letters = unicodeMap(font.get('ToUnicode'), count);
  const [inner] = font.get('DescendantFonts').items;
  if (inner) {
    const [widths, usual] = [listedWidths(inner.get('W').items, count), inner.get('DW').number ?? 1000];
    const isUnicode = /UCS2|UTF16/.test(font.get('Encoding').name ?? '');
    return {
      bytesPerCode: 2,
      glyph: (code) => ({
        text: letters.get(code) ?? (isUnicode ? String.fromCharCode(code) : undefined),
        width: (widths.get(code) ?? usual) / 1000,
      }),
    };
  }
  const widths = listedWidths([font.get('FirstChar'), font.get('Widths')], count);
  const [unit = 0.001] = font.get('FontMatrix').numbers;
  let standard: Map<number, Glyph> | undefined;
  const standardGlyph = (code: number): Glyph | undefined => {
    standard ??= standardGlyphs(font, count);
    return standard.get(code);
  };
  return {
    bytesPerCode: 1,
    glyph: (code) => ({
      text: letters.get(code) ?? standardGlyph(code)?.text,
      width: (widths.get(code) ?? 0) * unit || (widths.size > 0 ? 0 : (standardGlyph(code)?.width ?? 0.5)),
    }),
  };
}
