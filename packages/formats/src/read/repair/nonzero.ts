// A path that is only filled, by the nonzero rule, shows no edge where there is paint on both sides.

import { signedArea } from '@offcut/geometry';
import { contoursOf, woundBy } from '../artwork/regions.ts';
import type { Report } from '../report.ts';
import { type Contour, polygonOf } from './contour.ts';
import { groupBy } from './group-by.ts';
import { buildHierarchy } from './hierarchy.ts';

function visibleContours(subpaths: readonly Contour[], report: Report): Contour[] {
  const { contours, parents, overlaps } = buildHierarchy(subpaths, report);
  if (overlaps.length > 0) {
    report.note('fill-rule', { kind: 'merged' }, [overlaps[0].at]);
    return contoursOf(
      woundBy(contours.map(({ ring }) => polygonOf(ring, report))),
      contours[0].figure,
      report,
    );
  }
  const windings = new Map<Contour | undefined, number>();
  return contours.filter((contour) => {
    const outside = windings.get(parents.get(contour)) ?? 0;
    const inside = outside + Math.sign(signedArea(contour.ring));
    windings.set(contour, inside);
    if (outside === 0 || inside === 0) return true;
    report.note('fill-rule', { kind: 'painted-over' }, [contour.boundary.items[0].from]);
    return false;
  });
}

export function applyFillRule(contours: readonly Contour[], report: Report): Contour[] {
  const byFill = groupBy(contours, ({ figure }) => (figure.fill?.nonzero ? figure.fill : undefined));
  return [...byFill].flatMap(([fill, some]) =>
    fill && some.length > 1 ? visibleContours(some, report) : some,
  );
}
