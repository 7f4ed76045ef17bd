import { scaling } from '@offcut/geometry/matrix';
import { MM_PER_UNIT } from '@offcut/model';
import type { Opener } from '../drawing-file.ts';
import { chooseScale } from '../repair/scale.ts';
import type { Report } from '../report.ts';
import type { DrawingOptions, Scale, Sketch } from '../sketch.ts';
import { arrange } from './arrange.ts';
import { checkDrawn, noteFaults, noteJoined, notePages } from './contents.ts';
import { openDocument, type PdfDocument } from './document.ts';
import { budgetOf } from './limits.ts';
import { readPage } from './page.ts';
import { resourcesOf } from './resources.ts';
import { Sizes } from './sizes.ts';
import { joinTiles } from './tiles.ts';

const POINTS: Scale = { matrix: scaling(MM_PER_UNIT.pt), unit: 'points', basis: 'declared' };

function pageNumbers(
  { pages: { length } }: PdfDocument,
  chosen: readonly number[],
  report: Report,
): number[] {
  const missing = chosen.find((number) => !Number.isInteger(number) || number < 1 || number > length);
  if (missing !== undefined) {
    const fix = length === 1 ? 'It has only page 1.' : `Choose from pages 1 to ${length}.`;
    throw report.refusal(`the PDF has no page ${missing}. ${fix}`);
  }
  return Array.from({ length }, (_, index) => index + 1).filter(
    (at) => chosen.length === 0 || chosen.includes(at),
  );
}

function sketchOf(document: PdfDocument, options: DrawingOptions, report: Report): Sketch {
  if (document.isOwnReport)
    throw report.refusal(
      'the file is a report that Offcut wrote, whose drawings are not at full size. Use the DXF or SVG cut file.',
    );
  const scale = chooseScale(POINTS, options, report);
  const sizes = new Sizes(options.sizes);
  const resources = resourcesOf(document.catalog, sizes, budgetOf(report));
  const numbers = pageNumbers(document, options.pages ?? [], report);
  const pages = numbers.map((number) => readPage(document, number, scale.matrix[0], resources));
  checkDrawn(pages, pages.length === document.pages.length, report);
  sizes.tell(report);
  const { posters, loose } = joinTiles(pages, report.comparisons);
  const joined = posters.flatMap(({ tiles }) => (tiles.length > 1 ? tiles.map(({ page }) => page) : []));
  if (loose.length > 0) report.note('tiled-pages', { pages: loose.length });
  if (joined.length > 0) noteJoined(joined, pages, !options.pages?.length, report);
  else if (pages.length > 1 && loose.length === 0 && !options.pages?.length) notePages(pages, report);
  for (const page of pages) noteFaults(page, report);
  return { ...arrange(posters, new Set(loose), report), scale };
}

export const openPdf: Opener = async (bytes, opening) => {
  const document = await openDocument(bytes, opening);
  return { sketch: (options, report) => sketchOf(document, options, report) };
};
