// Lays the pages side by side. As with SVG, a shape that runs off its page is read whole.
import { type Box, boxCenter, boxesMeet, growBox, type Point, pointBounds } from '@offcut/geometry';
import { enclosingBox } from '@offcut/geometry/curves';
import type { Report } from '../report.ts';
import type { Figure, Label } from '../sketch.ts';
import { clipsOf, figureMaker } from './figures.ts';
import { commonBox } from './page.ts';
import { isRectangle, isSameBox, overhang, shiftedBox } from './path.ts';
import type { Shape } from './state.ts';
import { EDGE, type Poster, type Tile } from './tiles.ts';

export interface Arrangement {
  readonly figures: Figure[];
  readonly labels: Label[];
  readonly pages: Box[];
}

/** In millimetres. */
const BETWEEN_PAGES = 50;

const plus = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]];

/** The box of what its clips leave of a shape, on the poster. Undefined if they leave nothing. */
function extentOf(shape: Shape, { page, shift }: Tile): Box | undefined {
  const box = clipsOf(shape, page.box).reduce((left, { path }) => commonBox(left, path.box), shape.path.box);
  return box.minX > box.maxX + EDGE || box.minY > box.maxY + EDGE ? undefined : shiftedBox(box, shift);
}

/** Artwork that is printed on larger paper brings its own page: a background, at whose edge all is clipped. */
function artboardOf({ tiles, box }: Poster): Box {
  const [first, ...others] = tiles[0].shapes;
  if (tiles.length > 1 || others.length === 0 || first.stroke || !isRectangle(first.path)) return box;
  const isFramed = ({ clips }: Shape): boolean =>
    clips.some(({ path }) => isSameBox(path.box, first.path.box, EDGE));
  return isFramed(first) && others.every(isFramed) && overhang(first.path.box, box) < EDGE
    ? first.path.box
    : box;
}

function place(
  poster: Poster,
  isLooseTile: boolean,
  left: number | undefined,
  into: Arrangement,
  report: Report,
): number {
  const paper = growBox(poster.box, EDGE);
  const extents = poster.tiles.map((tile) => tile.shapes.map((shape) => extentOf(shape, tile)));
  const leaving = poster.tiles.flatMap(({ shapes }, tile) =>
    shapes.flatMap(({ layer }, index) => {
      const box = extents[tile][index];
      const leaves =
        box && boxesMeet(box, paper) && overhang(box, paper) > 0 && overhang(poster.box, box) > EDGE;
      return leaves && !layer.hidden ? box : [];
    }),
  );
  // What lies beside the page is not shown, unless it may belong to something that is.
  const isShown = (box: Box): boolean => {
    if (boxesMeet(box, paper)) return true;
    report.comparisons.spend(leaving.length);
    return leaving.some((outer) => overhang(box, outer) < EDGE);
  };
  const all = enclosingBox([
    poster.box,
    ...extents.flat().flatMap((box) => (box && isShown(box) ? box : [])),
  ]);
  const corner: Point = [left === undefined ? -poster.box.minX : left - all.minX, -poster.box.minY];
  if (!isLooseTile) for (const box of leaving) report.note('off-page', {}, [plus(boxCenter(box), corner)]);
  for (const [index, { page, shapes, shift: own }] of poster.tiles.entries()) {
    const shift = plus(own, corner);
    const figuresOf = figureMaker(page, shift);
    for (const [at, shape] of shapes.entries()) {
      const box = extents[index][at];
      for (const figure of figuresOf(shape, !!box && isShown(box))) into.figures.push(figure);
    }
    for (const { text, clips, hidden } of page.captions) {
      const near = growBox(pointBounds([text.at]), poster.tiles.length > 1 ? 0 : text.height);
      const isSeen = [page.box, ...clips.map(({ path }) => path.box)].every((box) => boxesMeet(near, box));
      // Each tile repeats the texts of its neighbours.
      if (!isSeen && poster.tiles.length > 1) continue;
      const isOnShape = clips.length < 2 && isShown(near) && !boxesMeet(near, page.box);
      into.labels.push({
        text: { ...text, at: plus(text.at, shift) },
        hidden: hidden || !(isSeen || isOnShape),
      });
    }
    for (const { kind, at } of page.unread) {
      if (kind === 'picture') report.note('unsupported', { kind }, [plus(at, shift)]);
      else report.note('not-read', { kind }, [plus(at, shift)]);
    }
  }
  into.pages.push(shiftedBox(artboardOf(poster), corner));
  return all.maxX + corner[0] + BETWEEN_PAGES;
}

export function arrange(
  posters: readonly Poster[],
  loose: ReadonlySet<unknown>,
  report: Report,
): Arrangement {
  const arrangement: Arrangement = { figures: [], labels: [], pages: [] };
  let left: number | undefined;
  for (const poster of posters)
    left = place(poster, loose.has(poster.tiles[0].page), left, arrangement, report);
  return arrangement;
}
