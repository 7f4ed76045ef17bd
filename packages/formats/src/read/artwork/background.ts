// A filled rectangle under the whole page. Cut, it would turn every part into a hole.
import { type Box, boxLength, boxWidth, pointBounds } from '@offcut/geometry';
import { curveStart } from '@offcut/geometry/curves';
import { countBy } from 'es-toolkit/array/countBy';
import type { Doubts } from '../meaning/doubts.ts';
import { isLight, WHITE } from '../repair/color.ts';
import type { Figure, Sketch } from '../sketch.ts';

/** The box of a figure that is a level rectangle with a fill and no stroke. */
export function filledBox({ curves, fill }: Pick<Figure, 'curves' | 'fill'>): Box | undefined {
  if (!fill || curves.length > 5) return undefined;
  const isLevel = curves.every(
    (curve) =>
      curve.kind === 'line' && [0, 1].some((axis) => Math.abs(curve.from[axis] - curve.to[axis]) < 1e-3),
  );
  return isLevel ? pointBounds(curves.map(curveStart)) : undefined;
}

function covers(box: Box, page: Box): boolean {
  const length = Math.min(box.maxX, page.maxX) - Math.max(box.minX, page.minX);
  const width = Math.min(box.maxY, page.maxY) - Math.max(box.minY, page.minY);
  return length > 0.99 * boxLength(page) && width > 0.99 * boxWidth(page);
}

/** A plate that fills its page has its holes in the same path. */
function pageCovers({ figures, pages = [] }: Sketch): Figure[] {
  if (figures.length < 2 || pages.length === 0) return [];
  const isAlone = (position: number): boolean =>
    [-1, 1].every((step) => figures[position + step]?.fill !== figures[position].fill);
  return figures.filter((figure, position) => {
    const box = figure.hidden ? undefined : filledBox(figure);
    return box && isAlone(position) && pages.some((page) => covers(box, page));
  });
}

/** White under the whole page is paper, whatever the drawing is of. */
export function withPaperAside(sketch: Sketch): Sketch {
  const paper = new Set(pageCovers(sketch).filter(({ curves, role }) => curves[0].color === WHITE && !role));
  if (paper.size === 0) return sketch;
  const aside = (figure: Figure): Figure =>
    paper.has(figure) ? { ...figure, standby: 'page background' } : figure;
  return { ...sketch, figures: sketch.figures.map(aside) };
}

/** Backgrounds in other colours, and the colour that then shows where nothing is painted. */
export function findBackgrounds(
  sketch: Sketch,
  isOpen: (position: number) => boolean,
  doubts: Doubts,
): { backgrounds: ReadonlySet<Figure>; blank?: string } {
  if (!sketch.pages) return { backgrounds: new Set() };
  const covering = new Set(pageCovers(sketch).filter(({ standby }) => !standby));
  const found =
    covering.size > 0 ? sketch.figures.filter((figure, at) => covering.has(figure) && isOpen(at)) : [];
  const others = sketch.figures.filter(
    (figure) => !covering.has(figure) && !figure.hidden && !figure.standby,
  );
  const none = { backgrounds: new Set<Figure>(), blank: WHITE };
  if (found.length === 0 || others.length === 0) return none;
  const [first] = found[found.length - 1].curves;
  const color = first.color ?? WHITE;
  const kinds = countBy(others, ({ curves, fill, backing }) => {
    if ((fill ? curves[0].color : backing?.color) === WHITE) return 'white';
    return curves[0].kind === 'circle' ? 'round' : 'other';
  });
  // White shapes and circles are how a plate shows its holes.
  const isPlate = !kinds.other;
  const isSure = isLight(color) ? !isPlate && !kinds.white : isPlate && sketch.scale.basis === 'declared';
  const likely = !isPlate && (isLight(color) || sketch.scale.basis === 'assumed') ? 'drop' : 'keep';
  const answer = isSure
    ? (doubts.answers.background ?? likely)
    : doubts.decide('background', likely, curveStart(first));
  return answer === 'drop' ? { backgrounds: new Set(found), blank: color } : none;
}
