// A filled rectangle under the whole page. Cut, it would turn every part into a hole.
import { type Box, boxArea, boxLength, boxWidth, pointBounds } from '@offcut/geometry';
import { curveStart } from '@offcut/geometry/curves';
import type { Doubts } from '../meaning/doubts.ts';
import { isLight, WHITE } from '../repair/color.ts';
import { lengthOf } from '../repair/weld.ts';
import type { Figure, Sketch } from '../sketch.ts';

/** The box of a level rectangle, perhaps with round corners, that is filled and has no stroke to see. */
export function filledBox({ curves, fill, backing }: Figure): Box | undefined {
  if (curves.length > 9 || !(fill || (backing && backing.color === curves[0].color))) return undefined;
  const sides = curves.filter(
    (curve) =>
      curve.kind === 'line' && [0, 1].some((axis) => Math.abs(curve.from[axis] - curve.to[axis]) < 1e-3),
  );
  const box = pointBounds(curves.map(curveStart));
  const straight = lengthOf(sides) / (2 * (boxLength(box) + boxWidth(box)));
  return sides.length >= 3 && sides.length <= 5 && straight > (sides.length < curves.length ? 0.85 : 0.5)
    ? box
    : undefined;
}

function covers(box: Box, page: Box): boolean {
  const length = Math.min(box.maxX, page.maxX) - Math.max(box.minX, page.minX);
  const width = Math.min(box.maxY, page.maxY) - Math.max(box.minY, page.minY);
  return length > 0.99 * boxLength(page) && width > 0.99 * boxWidth(page);
}

/** A plate that fills its page has its holes in the same path. */
function pageCovers({ figures, pages = [] }: Sketch): Figure[] {
  if (figures.length < 2 || pages.length === 0) return [];
  const paintOf = (figure?: Figure): unknown => figure?.fill ?? figure?.backing;
  const isAlone = (position: number): boolean =>
    [-1, 1].every((step) => paintOf(figures[position + step]) !== paintOf(figures[position]));
  return figures.filter((figure, position) => {
    const box = figure.hidden ? undefined : filledBox(figure);
    return box && isAlone(position) && pages.some((page) => covers(box, page));
  });
}

/** White under the whole page is paper, whatever the drawing is of. So is a page that it hides. */
export function withPaperAside(sketch: Sketch): Sketch {
  const covering = pageCovers(sketch).filter(({ role }) => !role);
  const last =
    sketch.pages?.length === 1 ? covering.findLastIndex(({ curves }) => curves[0].color === WHITE) : -1;
  const paper = new Set(covering.filter(({ curves }, at) => at < last || curves[0].color === WHITE));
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
  const none = { backgrounds: new Set<Figure>(), blank: WHITE };
  if (found.length === 0) return none;
  const others = sketch.figures.filter(
    (figure) => !covering.has(figure) && !figure.hidden && !figure.standby && !figure.meaning,
  );
  if (others.length === 0) return none;
  const [first] = found[found.length - 1].curves;
  const color = first.color ?? WHITE;
  // Small circles and white shapes are how a plate shows its holes.
  const page = boxArea(filledBox(found[0]) ?? sketch.pages[0]);
  const isHole = ({ curves, fill, backing }: Figure): boolean => {
    const [curve] = curves;
    const isWhite = (fill ? curve.color : backing?.color) === WHITE;
    if (!isLight(color)) return isWhite || curve.kind === 'circle';
    return curve.kind === 'circle'
      ? Math.PI * curve.radius ** 2 < page / 50
      : isWhite && boxArea(pointBounds(curves.map(curveStart))) < page / 50;
  };
  const isPlate = others.every(isHole);
  const isSure = isLight(color) ? !isPlate : isPlate && sketch.scale.basis === 'declared';
  const likely = !isPlate && (isLight(color) || sketch.scale.basis === 'assumed') ? 'drop' : 'keep';
  const answer = isSure
    ? (doubts.answers.background ?? likely)
    : doubts.decide('background', likely, curveStart(first));
  return answer === 'drop' ? { backgrounds: new Set(found), blank: color } : none;
}
