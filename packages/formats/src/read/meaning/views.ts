// A workshop drawing shows one part from several sides. Each side view lines up with the main one.
import { type Box, boxArea, boxesMeet, boxLength, boxWidth, growBox } from '@offcut/geometry';
import { enclosingBox } from '@offcut/geometry/curves';
import { isRectangle } from '../repair/contour.ts';
import type { Draft } from '../repair/draft.ts';
import { placeOf, type Reading } from './reading.ts';

/** In millimetres. */
const IN_LINE = 0.05;
/** More outlines than this are a sheet of parts. */
const MOST_OUTLINES = 60;

interface View {
  readonly box: Box;
  readonly drafts: readonly Draft[];
}

/** Lines inside a view divide it into outlines that touch. */
function viewsOf(drafts: readonly Draft[]): View[] {
  let views: View[] = [];
  for (const draft of drafts) {
    const touching = views.filter(({ box }) => boxesMeet(box, growBox(draft.outline.box, IN_LINE)));
    const box = enclosingBox([draft.outline.box, ...touching.map((view) => view.box)]);
    views = [
      ...views.filter((view) => !touching.includes(view)),
      { box, drafts: [draft, ...touching.flatMap((view) => view.drafts)] },
    ];
  }
  return views;
}

const agree = (a: number, b: number): boolean => Math.abs(a - b) < IN_LINE;

/** How thick a view shows the part to be, if it lies straight beside, above or below the main one. */
function thicknessIn({ box }: View, main: Box): number | undefined {
  if (agree(box.minY, main.minY) && agree(box.maxY, main.maxY)) return boxLength(box);
  return agree(box.minX, main.minX) && agree(box.maxX, main.maxX) ? boxWidth(box) : undefined;
}

/** A parts list or a table of holes: a rectangle that is ruled and full of texts. */
const isTable = ({ outline, holes, marks, texts }: Draft): boolean =>
  holes.length === 0 && texts.length >= 6 && marks.length >= 4 && isRectangle(outline);

export function withoutTables(drafts: readonly Draft[], { report }: Reading): readonly Draft[] {
  if (drafts.every(isTable)) return drafts;
  for (const draft of drafts.filter(isTable))
    report.note('not-cut', { what: 'table' }, [placeOf(draft.outline)]);
  return drafts.filter((draft) => !isTable(draft));
}

/** Without a border or dimensions, only two thin views that agree on the thickness, and nothing else, raise the doubt. */
export function withoutSideViews(
  drafts: readonly Draft[],
  isFramed: boolean,
  { doubts, report }: Reading,
): readonly Draft[] {
  if (drafts.length < 2 || drafts.length > (isFramed ? MOST_OUTLINES : 3)) return drafts;
  const [main, ...others] = viewsOf(drafts).sort((a, b) => boxArea(b.box) - boxArea(a.box));
  const size = Math.min(boxLength(main.box), boxWidth(main.box));
  const sides = others.filter(
    (view) => (thicknessIn(view, main.box) ?? Infinity) < (isFramed ? 0.6 : 0.25) * size,
  );
  const thicknesses = sides.map((view) => thicknessIn(view, main.box) ?? 0);
  if (sides.length === 0 || !thicknesses.every((thickness) => agree(thickness, thicknesses[0])))
    return drafts;
  const inColumn = sides.filter(({ box }) => agree(box.minX, main.box.minX)).length;
  const isPlain = isFramed || (sides.length === 2 && inColumn === 1);
  if (!isPlain && !report.has('annotation')) return drafts;
  const isThin = isPlain && thicknesses[0] < size / (isFramed ? 4 : 8);
  if (doubts.decide('views', isThin ? 'main' : 'all', placeOf(sides[0].drafts[0].outline)) === 'all')
    return drafts;
  // A view from a corner is a cluster of faces.
  const pictures = isFramed
    ? others.filter((view) => view.drafts.filter((draft) => draft.holes.length === 0).length > 1)
    : [];
  const dropped = new Set([...sides, ...pictures].flatMap((view) => view.drafts));
  return drafts.filter((draft) => !dropped.has(draft));
}
