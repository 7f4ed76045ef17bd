import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import anyAscii from 'any-ascii';
import { openSync } from 'fontkit';
import PDFDocument from 'pdfkit';
import { printable } from '../../text/text-width.ts';

/** In points, with y pointing down. */
export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Lettering {
  readonly size?: number;
  readonly bold?: boolean;
  readonly color?: string;
  /** Which end of the text lies at x. */
  readonly align?: 'left' | 'center' | 'right';
}

/** What lies inside the margins of an A4 page on its side. */
export const BODY: Area = { x: 36, y: 32, width: 770, height: 526 };
export const BODY_RIGHT = BODY.x + BODY.width;
export const BODY_BOTTOM = BODY.y + BODY.height;

export const COLORS = {
  ink: '#1f2630',
  faint: '#667080',
  rule: '#d5d9df',
  panel: '#f2f4f7',
  alert: '#b3261e',
};

const fontFile = (name: string): string =>
  createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);

/** The font has these scripts, but they would be set in the wrong order. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff]/;

/** A PDF in the making, with text that is safe to set. */
export class Report {
  readonly pdf: PDFKit.PDFDocument;
  /** Whether any text had characters that the font lacks. */
  hasRespelled = false;
  private readonly regular = fontFile('DejaVuSansCondensed');
  private readonly bold = fontFile('DejaVuSansCondensed-Bold');
  private readonly glyphs = openSync(this.regular);

  constructor(title: string) {
    const info = { Title: title, Creator: 'Offcut' };
    this.pdf = new PDFDocument({
      size: 'A4',
      layout: 'landscape',
      margin: 0,
      font: this.regular,
      bufferPages: true,
      info,
    });
  }

  /** A user's text, with each run of characters that cannot be shown spelled in Latin letters, in brackets. */
  legible(text: string): string {
    return printable(text)
      .normalize('NFC')
      .replace(/[^ -~]/gu, (character) =>
        this.canShow(character) ? character : `\0${this.respell(character)}\x01`,
      )
      .replaceAll('\x01\0', '')
      .replaceAll('\0', '[')
      .replaceAll('\x01', ']');
  }

  widthOf(text: string, { size = 9, bold = false }: Lettering = {}): number {
    return this.pdf.font(bold ? this.bold : this.regular, size).widthOfString(text);
  }

  /** One line, with its baseline at y. */
  write(text: string, x: number, y: number, lettering: Lettering = {}): void {
    const lead =
      this.widthOf(text, lettering) * { left: 0, center: 0.5, right: 1 }[lettering.align ?? 'left'];
    this.pdf
      .fillColor(lettering.color ?? COLORS.ink)
      .text(text, x - lead, y, { lineBreak: false, baseline: 'alphabetic' });
  }

  /** The text in at most `most` lines, broken at spaces where it can be, and cut short if it is longer. */
  wrap(text: string, width: number, most: number, lettering: Lettering = {}): string[] {
    if (this.widthOf(text, lettering) <= width) return [text];
    const characters = [...text];
    let room = width - this.widthOf('…', lettering);
    const fitting = Math.max(
      1,
      characters.findIndex((character) => {
        room -= this.widthOf(character, lettering);
        return room < 0;
      }),
    );
    if (most === 1) return [`${characters.slice(0, fitting).join('')}…`];
    const end = characters.lastIndexOf(' ', fitting) + 1 || fitting;
    return [
      characters.slice(0, end).join(''),
      ...this.wrap(characters.slice(end).join(''), width, most - 1, lettering),
    ];
  }

  rule(y: number, color: string = COLORS.rule): void {
    this.pdf.moveTo(BODY.x, y).lineTo(BODY_RIGHT, y).lineWidth(0.5).stroke(color);
  }

  /** Numbers the pages and ends the file. */
  finish(): Promise<Uint8Array> {
    const { count } = this.pdf.bufferedPageRange();
    const small = { size: 7, color: COLORS.faint };
    for (let page = 0; page < count; page++) {
      this.pdf.switchToPage(page);
      this.write('Offcut cutting report. Drawings are not at full size.', BODY.x, BODY_BOTTOM + 16, small);
      this.write(`Page ${page + 1} of ${count}`, BODY_RIGHT, BODY_BOTTOM + 16, { ...small, align: 'right' });
    }
    this.pdf.end();
    return buffer(this.pdf);
  }

  private canShow(character: string): boolean {
    const { glyphs } = this;
    const hasGlyph =
      'hasGlyphForCodePoint' in glyphs && glyphs.hasGlyphForCodePoint(character.codePointAt(0) ?? 0);
    return hasGlyph && !RIGHT_TO_LEFT.test(character);
  }

  private respell(character: string): string {
    this.hasRespelled = true;
    return anyAscii(character) || `U+${character.codePointAt(0)?.toString(16).toUpperCase()}`;
  }
}
