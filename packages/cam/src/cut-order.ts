import type { Point } from '@offcut/geometry';
import { type Part, poseCurve, type SourcePath } from '@offcut/model';
import { anchoredOrder } from './anchored-order.ts';
import type { Copy } from './copies.ts';
import type { Cut } from './cut.ts';
import { marksAround } from './marks-around.ts';
import { pathEnd, pathStart } from './part-paths.ts';
import { shortTour } from './tour.ts';

export interface OrderRules {
  readonly origin: Point;
  readonly pathsOf: (part: Part) => readonly SourcePath[];
  /** Given if edges within this distance of each other will be cut once. */
  readonly commonLineTolerance?: number;
}

interface Stroke {
  readonly cut: Cut;
  /** For a hole, the parts in it. */
  readonly inner: readonly Copy[];
}

/** For each part its marks, then each hole after the parts in it, then its outline. */
export function orderCuts(outer: readonly Copy[], rules: OrderRules): Cut[] {
  const cuts: Cut[] = [];
  const here = (): Point => (cuts.length > 0 ? pathEnd(cuts[cuts.length - 1]) : rules.origin);

  const cutRole = ({ index, part, pose, inner }: Copy, role: Cut['role']): void => {
    const strokes: Stroke[] = [];
    const paths = rules.pathsOf(part);
    const occupied = role === 'mark' ? [...inner.keys()].map((position) => paths[position]) : [];
    const marks =
      occupied.length > 0 &&
      marksAround(
        paths.filter((path) => path.role === 'mark'),
        occupied,
      );
    (marks || paths).forEach((path, position) => {
      if (path.role !== role) return;
      const curves = path.curves.map((curve) => poseCurve(curve, pose));
      const cut = { role, closed: path.closed, curves, placement: index, part: part.id };
      strokes.push({ cut, inner: (role === 'hole' && inner.get(position)) || [] });
    });
    for (const stroke of shortTour(strokes, ({ cut }) => pathStart(cut), here())) {
      if (stroke.inner.length > 0) cutGroup(stroke.inner);
      cuts.push(stroke.cut);
    }
  };

  const cutGroup = (copies: readonly Copy[]): void => {
    const tolerance = rules.commonLineTolerance;
    for (const copy of shortTour(copies, ({ center }) => center, here())) {
      cutRole(copy, 'mark');
      cutRole(copy, 'hole');
      if (tolerance === undefined) cutRole(copy, 'outline');
    }
    if (tolerance === undefined) return;
    // A shared edge is part of the neighbour's outline too, so all outlines wait for all holes.
    for (const copy of anchoredOrder(copies, here(), tolerance)) cutRole(copy, 'outline');
  };

  cutGroup(outer);
  return cuts;
}
