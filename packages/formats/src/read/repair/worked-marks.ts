// Marks that bound an area, as a pocket or a filled engraving does, must reach their part closed.
import { boxesMeet, intersect, offset, type Region, shapeArea } from '@offcut/geometry';
import { curveStart } from '@offcut/geometry/curves';
import { operationOf, type SourcePath } from '@offcut/model';
import { sumBy } from 'es-toolkit/math/sumBy';
import { charge, paintedBy, regionOf, ringsOf } from '../artwork/regions.ts';
import type { Report } from '../report.ts';
import type { Figure, Fill } from '../sketch.ts';
import { chainFigures } from './chain.ts';
import { edgesOf } from './contour.ts';
import type { Draft, DraftIndex } from './draft.ts';
import type { Tolerances } from './gaps.ts';
import { groupBy } from './group-by.ts';
import { extentOf, hostOf, markPath, placeMark } from './marks.ts';
import { applyFillRule } from './nonzero.ts';

const isMilled = ({ meaning }: Figure): boolean => /^(pocket|groove|drill)$/.test(meaning?.use ?? '');

/** Loose lines of a pocket or a hatch as contours, and fills as the even-odd rule would paint them. */
export function closeAreas(marks: readonly Figure[], limits: Tolerances, report: Report): Figure[] {
  const areaOf = (figure: Figure): unknown => {
    const { role, fill, closed, curves, meaning } = figure;
    if (role || curves[0].kind === 'point') return figure;
    return (
      fill ?? (isMilled(figure) && !closed ? `${meaning?.use} ${meaning?.depth} ${curves[0].layer}` : figure)
    );
  };
  return [...groupBy(marks, areaOf).values()].flatMap((figures) => {
    const [{ fill }] = figures;
    const isReady = figures.every(({ closed }) => closed)
      ? !fill?.nonzero || figures.length === 1
      : !fill && figures.length === 1;
    if (isReady) return figures;
    return report.quietly(() => {
      const { contours, loose } = chainFigures(figures, limits, report);
      if (contours.length === 0) return figures;
      return [
        ...applyFillRule(contours, report).map(({ figure, curves }) => ({ ...figure, curves, closed: true })),
        ...loose.map(({ figure, curve }) => ({ ...figure, curves: [curve], closed: false })),
      ];
    });
  });
}

/** Numbers the filled areas of a drawing. */
export class MarkMaker {
  private readonly fills = new Map<Fill, number>();

  constructor(private readonly pocketDepth?: number) {}

  pathOf(figure: Figure): SourcePath {
    const { curves, closed, meaning } = figure;
    const path = markPath(curves, closed);
    const depth = meaning?.depth ?? (isMilled(figure) ? this.pocketDepth : undefined);
    const operation = meaning && operationOf(meaning.use);
    const fill = path.closed
      ? (figure.fill ?? (operation === 'engrave' ? figure.backing : undefined))
      : undefined;
    if (fill && !this.fills.has(fill)) this.fills.set(fill, this.fills.size + 1);
    return {
      ...path,
      ...(operation && { operation }),
      ...(depth !== undefined && { depth }),
      ...(fill && { fill: this.fills.get(fill) }),
    };
  }
}

/** In millimetres: how far a groove that runs over several parts is kept past the edge of each. */
const OVERRUN = 3;
/** A part with less than this share of what lies on the main one is only a neighbour that the overrun touches. */
const NEIGHBOUR_SHARE = 0.1;

const areaOf = (regions: readonly Region[]): number => sumBy(regions, shapeArea);

/** A closed pocket stays whole where it overruns the edge. A fill is cut back to the edge, and stays closed. */
export function placeArea(path: SourcePath, figure: Figure, parts: DraftIndex, report: Report): void {
  const isArea = path.closed && (isMilled(figure) || path.fill !== undefined);
  if (!isArea) {
    placeMark(path, parts, report);
    return;
  }
  const host = hostOf(path.curves, parts, report);
  if (host) {
    host.marks.push(path);
    return;
  }
  const at = [curveStart(path.curves[0])];
  const box = extentOf(path.curves, edgesOf(path.curves, report));
  const near = parts.near(box);
  const area = near.length > 0 ? paintedBy([path.curves], true, report) : [];
  const shares = (area.length > 0 ? near : []).flatMap((draft) => {
    charge(area, report);
    const holes = draft.holes.filter((hole) => boxesMeet(hole.box, box));
    const on = intersect(area, [regionOf(draft.outline, holes, report)]);
    return areaOf(on) > 1e-3 ? [{ draft, on }] : [];
  });
  const most = shares.reduce((largest, { on }) => Math.max(largest, areaOf(on)), 0);
  const hosts = isMilled(figure) ? shares.filter(({ on }) => areaOf(on) >= NEIGHBOUR_SHARE * most) : shares;
  if (isMilled(figure) && hosts.length === 1) {
    hosts[0].draft.marks.push(path);
    report.note('overrun', {}, at);
    return;
  }
  const reachOn = ({ outline }: Draft): Region[] =>
    intersect(area, offset([regionOf(outline, [], report)], OVERRUN));
  for (const { draft, on } of hosts) {
    for (const curves of ringsOf(isMilled(figure) ? reachOn(draft) : on, path.curves[0]))
      draft.marks.push({ ...path, curves });
  }
  report.note(hosts.length > 0 ? 'mark-trimmed' : 'mark-outside', {}, at);
}
