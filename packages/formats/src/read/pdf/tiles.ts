// A large drawing that is printed at home is spread over many pages. Most programs put the whole of an outline on each
// page that it touches, shifted and clipped. Where they do, the shifts tell how the pages fit together.
import {
  type Box,
  boxArea,
  boxesMeet,
  boxLength,
  boxWidth,
  distance,
  type Point,
  pointBounds,
} from '@offcut/geometry';
import { enclosingBox } from '@offcut/geometry/curves';
import { sumBy } from 'es-toolkit/math/sumBy';
import type { Allowance } from '../limits.ts';
import { commonBox, type Page } from './page.ts';
import { endOf, isRectangle, isSamePath, overhang, shiftedBox } from './path.ts';
import { ShapeIndex, SLACK } from './shape-index.ts';
import type { ClipPath, Shape } from './state.ts';

export interface Tile {
  readonly page: Page;
  /** Of the page's corner. */
  readonly shift: Point;
  readonly shapes: readonly Shape[];
}

/** One page, or several that are joined. */
export interface Poster {
  readonly tiles: readonly Tile[];
  readonly box: Box;
}

/** In millimetres. What is this close to an edge is on it. */
export const EDGE = 1;

const isLarge = (box: Box, page: Page): boolean => boxArea(box) > 0.5 * boxArea(page.box);
const isWindow = ({ isRectangle, path }: ClipPath, page: Page): boolean =>
  isRectangle && isLarge(path.box, page) && overhang(path.box, page.box) < EDGE;

/** The page, less the margins that it leaves blank. */
const windowOf = ({ clips }: Shape, page: Page): Box =>
  clips.reduce((box, clip) => (isWindow(clip, page) ? commonBox(box, clip.path.box) : box), page.box);

function runsOff(shape: Shape, page: Page): boolean {
  const [{ box }, window] = [shape.path, windowOf(shape, page)];
  return boxesMeet(box, window) && overhang(box, window) > EDGE;
}

function isNeighbour([x, y]: Point, { box }: Page): boolean {
  const isStep = (step: number, side: number): boolean =>
    Math.abs(step) > side / 2 && Math.abs(step) < side + EDGE;
  return (
    (Math.abs(y) < EDGE && isStep(x, boxLength(box))) || (Math.abs(x) < EDGE && isStep(y, boxWidth(box)))
  );
}

interface Seam {
  readonly pages: readonly [Page, Page];
  /** From the first page's corner to the second's. */
  readonly step: Point;
  corners: number;
}

/** The likeliest first. */
function seamsOf(leaving: readonly (readonly [Shape, Page])[], count: Allowance): Seam[] {
  const seen = new Map<number, (readonly [Shape, Page])[]>();
  const seams = new Map<string, Seam>();
  for (const [shape, page] of leaving) {
    const { path } = shape;
    const alike = seen.get(path.corners) ?? [];
    count.spend(alike.length);
    for (const [{ path: other }, earlier] of alike) {
      const step: Point = [other.middle[0] - path.middle[0], other.middle[1] - path.middle[1]];
      if (earlier === page || !isNeighbour(step, earlier) || !isSamePath(path, other, step, SLACK)) continue;
      count.spend(100);
      const key = [earlier.number, page.number, ...step.map((at) => Math.round(at + 0.123))].join();
      const seam = seams.get(key) ?? { pages: [earlier, page], step, corners: 0 };
      seam.corners += path.corners;
      seams.set(key, seam);
    }
    alike.push([shape, page]);
    seen.set(path.corners, alike);
  }
  return [...seams.values()].filter(({ corners }) => corners > 2).sort((a, b) => b.corners - a.corners);
}

/** Each page's group, with the shifts of all its pages. A seam that would put two pages in one place is not used. */
function fitTogether(pages: readonly Page[], seams: readonly Seam[], count: Allowance): Map<Page, Point>[] {
  const groups = new Map(pages.map((page) => [page, new Map<Page, Point>([[page, [0, 0]]])]));
  for (const { pages: pair, step } of seams) {
    const [first, second] = pair.map((page) => groups.get(page));
    const [here, there] = [first?.get(pair[0]), second?.get(pair[1])];
    if (!first || !second || !here || !there || first === second) continue;
    count.spend(first.size * second.size);
    const moved = [...second].map(([page, [x, y]]): [Page, Point] => [
      page,
      [x - there[0] + here[0] + step[0], y - there[1] + here[1] + step[1]],
    ]);
    const least = Math.hypot(...step) / 3;
    if (moved.some(([, shift]) => [...first.values()].some((taken) => distance(taken, shift) < least)))
      continue;
    for (const [page, shift] of moved) groups.set(page, first.set(page, shift));
  }
  return [...new Set(groups.values())];
}

const alone = (page: Page): Poster => ({
  tiles: [{ page, shift: [0, 0], shapes: page.shapes }],
  box: page.box,
});

/** Undefined unless what crosses from one page to another is found on both. */
function joined(group: Map<Page, Point>, onPages: ShapeIndex, count: Allowance): Poster | undefined {
  const placed = [...group].sort(([a], [b]) => a.number - b.number);
  const drawn = new ShapeIndex(count);
  const isFrame = (shape: Shape): boolean =>
    [...onPages.pagesOf(shape)].filter((page) => group.has(page)).length >= Math.min(3, group.size);
  // A frame or an alignment mark is in the same place on the pages, and may also show at the edge of their neighbours.
  const frames = new ShapeIndex(count);
  for (const [page, shift] of placed)
    for (const shape of page.shapes.filter(isFrame)) frames.add(shape, page, shift);
  const tiles = placed.map(([page, shift]) => ({
    page,
    shift,
    shapes: page.shapes.filter(
      (shape) => frames.pagesOf(shape, shift).size === 0 && drawn.add(shape, page, shift),
    ),
  }));
  const box = enclosingBox(tiles.map(({ page, shift }) => shiftedBox(page.box, shift)));
  const crossing = tiles.flatMap(({ page, shift, shapes }) =>
    shapes
      .filter((shape) => runsOff(shape, page))
      .map((shape) => ({ corners: shape.path.corners, isMet: drawn.pagesOf(shape, shift).size > 1 })),
  );
  const met = sumBy(crossing, ({ corners, isMet }) => (isMet ? corners : 0));
  if (met < 0.8 * sumBy(crossing, ({ corners }) => corners)) return undefined;
  const unclipped = ({ page, shift, shapes }: Tile): Tile => ({
    page,
    shift,
    shapes: shapes.map((shape) => ({ ...shape, clips: shape.clips.filter((clip) => !isWindow(clip, page)) })),
  });
  return { tiles: tiles.map(unclipped), box };
}

/** Whether lines leave the page, or stop at its edge or at a frame that other pages have too. */
function isTile(page: Page, isRepeated: (shape: Shape) => boolean): boolean {
  const frame = page.shapes.findLast(
    (shape) => shape.stroke && isRectangle(shape.path) && isLarge(shape.path.box, page) && isRepeated(shape),
  );
  const isCut = (shape: Shape): boolean => {
    const window = commonBox(windowOf(shape, page), frame?.path.box ?? page.box);
    const ends = shape.path.subpaths.flatMap(({ start, segments, closed }) =>
      closed || !frame ? [] : [start, endOf(segments.at(-1) ?? [start])],
    );
    return runsOff(shape, page) || ends.some((end) => Math.abs(overhang(pointBounds([end]), window)) < EDGE);
  };
  return page.shapes.some((shape) => shape.stroke && isCut(shape) && !isRepeated(shape));
}

/** `loose` are the pages that look like tiles and could not be joined. */
export function joinTiles(pages: readonly Page[], count: Allowance): { posters: Poster[]; loose: Page[] } {
  if (pages.length === 1) return { posters: pages.map(alone), loose: [] };
  const onPages = new ShapeIndex(count);
  for (const page of pages) for (const shape of page.shapes) onPages.add(shape, page);
  const isRepeated = (shape: Shape): boolean => onPages.pagesOf(shape).size > 1;
  const leaving = pages.flatMap((page) =>
    page.shapes
      .filter((shape) => runsOff(shape, page) && !isRepeated(shape))
      .map((shape) => [shape, page] as const),
  );
  const posters = fitTogether(pages, seamsOf(leaving, count), count).flatMap(
    (group) => (group.size > 1 && joined(group, onPages, count)) || [...group.keys()].map(alone),
  );
  const single = posters.flatMap(({ tiles }) => (tiles.length === 1 ? tiles[0].page : []));
  const loose = single.filter((page) => isTile(page, isRepeated));
  return { posters, loose: loose.length >= Math.min(3, pages.length) ? loose : [] };
}
