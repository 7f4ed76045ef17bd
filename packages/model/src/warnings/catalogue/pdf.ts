// The pages of a PDF, and what they show that is no line.
import { counted } from '../phrases.ts';
import { byKind, inDrawing } from '../sentence.ts';

type Pages = { pages: number };

export const PDF = {
  'several-pages': inDrawing<Pages>(({ pages }) => `read all ${counted(pages, 'page')}, side by side.`),
  'alternative-pages': inDrawing<Pages>(
    ({ pages }) => `read all ${counted(pages, 'page')}, though they look like versions of one design.`,
  ),
  'tiles-joined': inDrawing<Pages & { total: number }>(
    ({ pages, total }) =>
      `joined ${pages} of its ${counted(total, 'page')} as the tiles of a larger drawing, without their frames. Check the parts, or use the large-format (A0 or copy shop) file.`,
  ),
  'tiled-pages': inDrawing<Pages>(
    ({ pages }) =>
      `could not join ${counted(pages, 'page')} whose lines run off the edge, as the tiles of a larger drawing do, so parts may be missing or wrong. Use the large-format (A0 or copy shop) file.`,
  ),
  'off-page': inDrawing(
    ({ count }) =>
      `read ${counted(count, 'shape')} past the edge of the page, where a PDF may lack holes and marks. Check the parts, or export on a larger page.`,
  ),
  'damaged-page': inDrawing<{ page: number }>(
    ({ page }) => `read only what is not damaged of page ${page}. Check its parts, or export the file again.`,
  ),
  'drawn-to-scale': inDrawing<{ scale: string }>(
    ({ scale }) =>
      `read the parts at their size on paper, but a text gives the scale ${scale}. Check their size, or export at 1:1.`,
  ),
  'not-read': byKind({
    shading: inDrawing(
      ({ count }) => `left out ${counted(count, 'gradient')} with no outline. Draw one if it is to be cut.`,
    ),
    pattern: inDrawing(
      ({ count }) =>
        `read ${counted(count, 'pattern fill')} as plain black. Expand a pattern that is to be cut.`,
    ),
    mask: inDrawing(
      ({ count }) => `read ${counted(count, 'masked shape')} whole. A mask does not make a cut line.`,
    ),
    lettering: inDrawing(
      ({ count }) =>
        `could not tell all the letters of ${counted(count, 'text')}. Convert it to outlines to keep it.`,
    ),
    comment: inDrawing(
      ({ count }) =>
        `left out ${counted(count, 'comment or stamp', 'comments or stamps')}. Flatten any that is to be cut.`,
    ),
  }),
};
