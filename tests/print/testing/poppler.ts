// Reads PDFs back with programs that share no code with the writer.
import { execFileSync } from 'node:child_process';
import jsQR from 'jsqr';
import { findOrInstall, onPath } from '../../testing/programs.ts';

const [pdftoppm, pdftotext] = ['pdftoppm', 'pdftotext'].map((title) =>
  findOrInstall({
    title,
    places: onPath(title),
    debian: { packages: ['poppler-utils'], path: `usr/bin/${title}` },
    otherwise: 'brew install poppler',
    advice: `Install Poppler, and put ${title} on the PATH.`,
  }),
);

const run = (program: string, flags: string[], input: Uint8Array): Buffer =>
  execFileSync(program, flags, { input, maxBuffer: 1e9 });

/** Each page's text, row by row, with single spaces. */
export const pagesOf = (pdf: Uint8Array): string[] =>
  run(pdftotext, ['-layout', '-', '-'], pdf)
    .toString()
    .replace(/[^\S\n\f]+/g, ' ')
    .split('\f')
    .slice(0, -1);

/** In millimetres from a page's upper left corner. */
export type Box = readonly [left: number, top: number, width: number, height: number];

/** Every word of the first page. */
export function wordsOf(pdf: Uint8Array): { text: string; box: Box }[] {
  const html = run(pdftotext, ['-bbox', '-l', '1', '-', '-'], pdf).toString();
  return [...html.matchAll(/xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*)<\/word>/g)].map(
    (match) => {
      const [left, top, right, bottom] = match.slice(1, 5).map((points) => (Number(points) * 25.4) / 72);
      return { text: match[5], box: [left, top, right - left, bottom - top] };
    },
  );
}

export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly dpi: number;
  /** Red, green and blue. */
  readonly pixels: Uint8Array;
}

/** Without smoothing, as a printer puts its dots. */
export function render(pdf: Uint8Array, dpi: number, page = 1): Picture {
  const flags = ['-r', dpi, '-f', page, '-l', page, '-aa', 'no', '-aaVector', 'no', '-'].map(String);
  const file = run(pdftoppm, flags, pdf);
  const [width, height] = file.toString('latin1', 0, 40).split(/\s/).slice(1, 3).map(Number);
  return { width, height, dpi, pixels: file.subarray(-3 * width * height) };
}

export interface Scan {
  readonly text: string;
  /** In dots. */
  readonly module: number;
  /** How many modules of blank label lie all round it, up to 5. */
  readonly quietZone: number;
}

/** The QR code on a label that is cut out of the page. */
export function scan(picture: Picture, box: Box): Scan | undefined {
  const [left, top, width, height] = box.map((millimetres) => Math.round((millimetres * picture.dpi) / 25.4));
  const rgba = new Uint8ClampedArray(4 * width * height);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      const at = 4 * (y * width + x);
      rgba.fill(picture.pixels[3 * ((top + y) * picture.width + left + x) + 1] ?? 255, at, at + 4);
    }
  // As a phone is aimed at the code, the decoder sees only that half. It mistakes dense text for a code's corners.
  const aimed = rgba.slice();
  if (width < 1.4 * height) aimed.fill(255, 0, 4 * width * Math.floor(height / 2));
  else for (let y = 0; y < height; y++) aimed.fill(255, 4 * y * width, 4 * y * width + 2 * width);
  const code = jsQR(aimed, width, height, { inversionAttempts: 'dontInvert' });
  if (!code) return undefined;
  const { topLeftCorner: from, bottomRightCorner: to } = code.location;
  const module = (to.x - from.x) / (17 + 4 * code.version);
  let clear = Math.min(5 * module, from.x, from.y, width - to.x, height - to.y);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      const outside = Math.max(from.x - x, x - to.x, from.y - y, y - to.y);
      if (outside > module && rgba[4 * (y * width + x)] < 128) clear = Math.min(clear, outside);
    }
  return { text: code.data, module, quietZone: clear / module };
}
