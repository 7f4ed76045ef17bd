// What the pages hold, as far as the user must be told.

import { WHITE } from '../repair/color.ts';
import type { Report } from '../report.ts';
import type { Page } from './page.ts';
import { isRectangle } from './path.ts';

const MOST_CHOICES = 12;
const SCALE =
  /\b(?:scale|ma(?:ß|ss)stab|[eé]chelle|escala|scala|schaal)\W{0,3}(\d+(?:[.,]\d+)?) ?: ?(\d+(?:[.,]\d+)?)/i;

/** White rectangles are the paper behind a text or a picture. */
const isDrawn = ({ shapes }: Page): boolean =>
  shapes.some(
    ({ path, fill, stroke }) => stroke || (fill && !(fill.ink.color === WHITE && isRectangle(path))),
  );

/** Refuses pages that have no lines, with what they have instead. */
export function checkDrawn(pages: readonly Page[], isAll: boolean, report: Report): void {
  const texts = pages.flatMap(({ captions }) => captions.map(({ text }) => text.text));
  const has = (wanted: string): boolean =>
    pages.some(({ unread }) => unread.some(({ kind }) => kind === wanted));
  const hasLines = pages.some(isDrawn);
  // Illustrator writes its notice in the user's language.
  const notice = !hasLines && pages[0].isIllustrator ? /\bPDF\b/ : /saved without PDF Content/i;
  if (notice.test(texts.slice(0, 100).join(' ')))
    throw report.refusal(
      'the file is an Illustrator document that was saved without PDF content. Save it with "Create PDF Compatible File" on, or export it as SVG.',
    );
  if (hasLines) return;
  const what = isAll ? 'the PDF' : `page ${pages.map(({ number }) => number).join(', ')} of the PDF`;
  if (pages.some(({ isDamaged }) => isDamaged))
    throw report.refusal(`${what} is damaged: no lines can be read from it. Download or export it again.`);
  if (has('picture'))
    throw report.refusal(
      `${what} is a scan or a picture, with no lines to cut. Ask for the original drawing as DXF, SVG or vector PDF, or trace the picture in Inkscape and save it as SVG.`,
    );
  if (texts.length > 0 || has('lettering'))
    throw report.refusal(
      `${what} holds only text, with no lines to cut. If the letters are to be cut, convert them to outlines and export it again.`,
    );
  if (has('comment'))
    throw report.refusal(
      `${what} holds only comments. Flatten them into the page, or print it to a new PDF.`,
    );
  if (pages.every(({ shapes }) => shapes.length === 0))
    throw report.refusal(`${what} is blank. Export the drawing again, with the parts on the page.`);
}

/** Versions of one design, such as its sizes, have the same shapes in the same order. */
function areAlternatives([first, ...others]: readonly Page[]): boolean {
  const isLike = ({ shapes }: Page): boolean =>
    shapes.length === first.shapes.length &&
    shapes.every(({ path }, index) => path.corners === first.shapes[index].path.corners);
  // Any two pages of plain panels are alike in that way.
  const isTelling = first.shapes.some(({ path }) => path.corners > 4);
  return others.length > 0 && others.length < MOST_CHOICES && isTelling && others.every(isLike);
}

/** For pages that were read because none was chosen. */
export function notePages(pages: readonly Page[], report: Report): void {
  const drawn = pages.filter(isDrawn);
  const choices = drawn.map(({ number }) => ({
    label: `Only page ${number}`,
    flags: ['--page', String(number)],
    options: { pages: [number] },
  }));
  if (areAlternatives(drawn)) report.ask('alternative-pages', { pages: pages.length }, choices);
  else report.note('several-pages', { pages: pages.length });
}

/** The other pages of a sewing pattern are its instructions. */
export function noteJoined(
  joined: readonly Page[],
  pages: readonly Page[],
  mayAsk: boolean,
  report: Report,
): void {
  const numbers = joined.map(({ number }) => number).sort((a, b) => a - b);
  const hasOthers = pages.some((page) => isDrawn(page) && !numbers.includes(page.number));
  const choice = { label: 'Only the tiles', flags: ['--page', numbers.join()], options: { pages: numbers } };
  report.ask(
    'tiles-joined',
    { pages: joined.length, total: pages.length },
    mayAsk && hasOthers ? [choice] : [],
  );
}

export function noteFaults({ number, isDamaged, captions }: Page, report: Report): void {
  if (isDamaged) report.note('damaged-page', { page: number });
  for (const { text, hidden } of captions) {
    const [, drawn, real] = SCALE.exec(text.text) ?? [];
    if (!hidden && drawn !== real) report.note('drawn-to-scale', { scale: `${drawn}:${real}` });
  }
}
