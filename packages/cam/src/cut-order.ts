import type { Point } from '@offcut/geometry';
import { poseCurve, type SourcePath } from '@offcut/model';
import { anchoredOrder } from './anchored-order.ts';
import type { Copy } from './copies.ts';
import type { Cut } from './cut.ts';
import { byFill } from './marks.ts';
import { marksAround } from './marks-around.ts';
import { tiersOf } from './openings.ts';
import { pathEnd, pathStart } from './part-paths.ts';
import { shortTour } from './tour.ts';

export interface OrderRules {
  readonly origin: Point;
  /** Given if edges within this distance of each other will be cut once. */
  readonly commonLineTolerance?: number;
}

/** Paths that are cut one after another: a fill's boundaries, or the pieces of one hole. */
interface Stroke {
  readonly paths: readonly SourcePath[];
  /** For a hole, the parts in it. */
  readonly inner?: readonly Copy[];
}

const alone = (path: SourcePath): Stroke => ({ paths: [path] });

/** For each part its marks, then each hole after the parts in it, then its outlines. */
export function orderCuts(outer: readonly Copy[], rules: OrderRules): Cut[] {
  const cuts: Cut[] = [];
  const here = (): Point => (cuts.length > 0 ? pathEnd(cuts[cuts.length - 1]) : rules.origin);

  const cutStrokes = ({ index, part, pose }: Copy, strokes: readonly Stroke[]): void => {
    const cutOf = (path: SourcePath): Cut => {
      const curves = path.curves.map((curve) => poseCurve(curve, pose));
      return { ...path, curves, placement: index, part: part.id };
    };
    const posed = strokes.map(({ paths, inner }) => ({ own: paths.map(cutOf), inner }));
    for (const { own, inner } of shortTour(posed, ({ own: [first] }) => pathStart(first), here())) {
      if (inner) cutGroup(inner);
      for (const cut of shortTour(own, pathStart, here())) cuts.push(cut);
    }
  };

  const cutInside = (copy: Copy): void => {
    const { part, paths, inner } = copy;
    const drawn = paths.filter(({ role }) => role === 'mark');
    const occupied = [...inner.keys()].map(({ rim }) => rim);
    const marks = occupied.length > 0 ? marksAround(drawn, occupied) : drawn;
    cutStrokes(
      copy,
      byFill(marks).map((set) => ({ paths: set })),
    );
    const tiers = tiersOf(part, paths);
    for (const tier of tiers) {
      cutStrokes(
        copy,
        tier.openings.map((opening) => ({ paths: opening.paths, inner: inner.get(opening) })),
      );
      if (tier !== tiers.at(-1)) cutStrokes(copy, tier.outlines.map(alone));
    }
  };

  const cutOutlines = (copy: Copy): void =>
    cutStrokes(copy, tiersOf(copy.part, copy.paths).at(-1)?.outlines.map(alone) ?? []);

  const cutGroup = (copies: readonly Copy[]): void => {
    const tolerance = rules.commonLineTolerance;
    for (const copy of shortTour(copies, ({ center }) => center, here())) {
      cutInside(copy);
      if (tolerance === undefined) cutOutlines(copy);
    }
    if (tolerance === undefined) return;
    // A shared edge is part of the neighbour's outline too, so all outlines wait for all holes.
    for (const copy of anchoredOrder(copies, here(), tolerance)) cutOutlines(copy);
  };

  cutGroup(outer);
  return cuts;
}
