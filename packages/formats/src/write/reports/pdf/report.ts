import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import type { Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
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

export interface Paper {
  readonly size: readonly [width: number, height: number];
  readonly body: Area;
}

const LANDSCAPE: Paper = { size: [841.89, 595.28], body: BODY };
export const PORTRAIT: Paper = { size: [595.28, 841.89], body: { x: 44, y: 44, width: 507, height: 750 } };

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
  readonly body: Area;
  private hasRespelled = false;
  private readonly regular = fontFile('DejaVuSansCondensed');
  private readonly bold = fontFile('DejaVuSansCondensed-Bold');
  private readonly fonts = [this.regular, this.bold].map((file) => openSync(file));
  private readonly done: Buffer[] = [];

  /** Without a footer, pages are not numbered, and so need not be kept until the end. */
  constructor(
    title: string,
    private readonly footer?: string,
    { size, body }: Paper = LANDSCAPE,
  ) {
    this.body = body;
    const info = { Title: title, Creator: 'Offcut' };
    this.pdf = new PDFDocument({
      size: [...size],
      margin: 0,
      font: this.regular,
      bufferPages: footer !== undefined,
      info,
    });
  }

  /** Says if any text had characters that the font lacks. */
  get warnings(): Warning[] {
    return this.hasRespelled ? [warning('text-respelled', { kind: 'pdf' })] : [];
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
    const { x, width } = this.body;
    this.pdf
      .moveTo(x, y)
      .lineTo(x + width, y)
      .lineWidth(0.5)
      .stroke(color);
  }

  /** For very many pages. Until it is read, each compressed piece holds on to a much larger buffer. */
  gather(): void {
    for (let piece = this.pdf.read(); piece; piece = this.pdf.read()) this.done.push(Buffer.from(piece));
  }

  /** Asks the viewer not to shrink the pages to the printer's margins. */
  printAtFullSize(): void {
    Reflect.get(this.pdf, '_root').data.ViewerPreferences = this.pdf.ref({ PrintScaling: 'None' });
  }

  /** Numbers the pages and ends the file. */
  async finish(): Promise<Uint8Array> {
    if (this.footer !== undefined) this.writeFooters(this.legible(this.footer));
    this.pdf.end();
    return Buffer.concat([...this.done, await buffer(this.pdf)]);
  }

  private writeFooters(footer: string): void {
    const { x, y, width, height } = this.body;
    const { count } = this.pdf.bufferedPageRange();
    const small = { size: 7, color: COLORS.faint };
    const [line] = this.wrap(footer, width - 80, 1, small);
    for (let page = 0; page < count; page++) {
      this.pdf.switchToPage(page);
      this.write(line, x, y + height + 16, small);
      this.write(`Page ${page + 1} of ${count}`, x + width, y + height + 16, { ...small, align: 'right' });
    }
  }

  private canShow(character: string): boolean {
    const code = character.codePointAt(0) ?? 0;
    const hasGlyph = this.fonts.every(
      (font) => 'hasGlyphForCodePoint' in font && font.hasGlyphForCodePoint(code),
    );
    return hasGlyph && !RIGHT_TO_LEFT.test(character);
  }

  private respell(character: string): string {
    this.hasRespelled = true;
    return anyAscii(character) || `U+${character.codePointAt(0)?.toString(16).toUpperCase()}`;
  }
}
