// From all that is drawn on a piece of stock to its holes, which parts stay off.
import {
  boxDiagonal,
  counterClockwise,
  encloseRing,
  intersect,
  offset,
  type Point,
  type Region,
  type Ring,
  ringEdges,
  shapeArea,
  signedArea,
  subtract,
  thicken,
  unite,
} from '@offcut/geometry';
import { Boundary, curveStart, edgeBetween, flattenCurve } from '@offcut/geometry/curves';
import { type Contour, edgesOf } from '../../repair/contour.ts';
import { groupBy } from '../../repair/group-by.ts';
import { buildHierarchy, DOUBLED, relate } from '../../repair/hierarchy.ts';
import { endsOf } from '../../repair/marks.ts';
import { lengthOf } from '../../repair/weld.ts';
import { type Report, rounded } from '../../report.ts';
import type { Line } from './trace.ts';

/** In millimetres: how far parts stay from an open line or a point. Less on a small piece. */
const CLEARANCE = 1;
/** As shares of the piece's size: the most clearance, and the widest gap between lines that still enclose a defect. */
const MOST_CLEARANCE = 0.002;
const WIDEST_GAP = 0.02;
/** What lines cut off at the edge is a defect, up to this share of the piece. Beyond it, both sides are good. */
const LARGEST_BITE = 0.15;
/** How far a corner's tip may lie from the middle of a circle in it, in radii. */
const SHARPEST_CORNER = 10;
/** Clipping costs this many comparisons for each corner or crossing. */
const CLIP_COST = 1000;

export interface Marked {
  /** Each overlaps the piece. */
  readonly closed: readonly Contour[];
  readonly broken: readonly Contour[];
  /** Some may lie beside it. */
  readonly lines: readonly Line[];
}

const filled = ({ outline }: Region): Region => ({ outline, holes: [] });
const startOf = ({ boundary }: Contour): Point[] => [boundary.items[0].from];

/** Whether it comes within `reach` of the material, and does not merely run along a contour again. */
function liesOn(
  { curves }: Line,
  piece: Contour,
  closed: readonly Contour[],
  reach: number,
  report: Report,
): boolean {
  const edges = edgesOf(curves, report);
  const { boundary } = piece;
  if (edges.length > 0 && [piece, ...closed].some((contour) => contour.boundary.covers(edges, DOUBLED)))
    return false;
  const points = [...endsOf(curves), ...edges.map(({ from }) => from)];
  return (
    boundary.encloses(points[0]) ||
    points.some((point) => boundary.passes(point, reach)) ||
    edges.some((edge) => boundary.crossings(edge).length > 0)
  );
}

/** The areas that open lines go round together, or cut off at the edge. */
function enclosedBy(bands: readonly Region[], piece: Region, reach: number): Region[] {
  const wide = offset(bands, reach);
  const within = wide.flatMap(({ holes }) =>
    holes.map((hole) => ({ outline: hole.toReversed(), holes: [] })),
  );
  const sides = subtract([piece], wide.map(filled)).sort((a, b) => shapeArea(b) - shapeArea(a));
  const bites = sides.slice(1).filter((side) => shapeArea(side) < LARGEST_BITE * signedArea(piece.outline));
  const cores = [...within, ...bites];
  if (cores.length === 0) return [];
  // Grown back to the lines, a core leaves sharp corners open. What is too narrow for the reach is filled as well.
  const closed = offset([...offset(cores, 2 * reach), ...wide], -reach);
  return intersect(closed, offset(cores, SHARPEST_CORNER * reach));
}

/** The holes for a piece's defects, and the lines that lie on it. A closed defect on its own keeps its arcs. */
export function holesOf(piece: Contour, marked: Marked, report: Report): { holes: Ring[]; lines: Line[] } {
  const size = boxDiagonal(piece.box);
  const clearance = Math.min(CLEARANCE, MOST_CLEARANCE * size);
  const reachOf = ({ figure: { width = 0 } }: Line): number =>
    width / 2 > clearance ? Math.min(Math.ceil(width / 2), size) : clearance;
  const sag = Math.max(clearance / 20, 1e-6 * size);
  const regionOf = ({ ring }: Contour): Region => {
    const outline = encloseRing(counterClockwise(ring), sag);
    report.points.spend(outline.length);
    return { outline, holes: [] };
  };

  const { parents, overlaps } = buildHierarchy([...marked.closed, ...marked.broken], report);
  const isClosed = new Set(marked.closed);
  const rough = new Set(overlaps.flatMap(({ pair }) => pair));
  for (const { pair, at } of overlaps) {
    if (pair.every((contour) => isClosed.has(contour))) report.note('defect', { kind: 'overlapping' }, [at]);
  }
  const outer = [...marked.closed, ...marked.broken].filter((contour) => {
    if (parents.has(contour)) {
      if (isClosed.has(contour)) report.note('defect', { kind: 'nested' }, startOf(contour));
      return false;
    }
    const relation = relate(contour, piece);
    if (relation !== 'inside' || !isClosed.has(contour)) rough.add(contour);
    if (!isClosed.has(contour)) report.note('defect', { kind: 'not-closed' }, startOf(contour));
    else if (relation !== 'inside')
      report.note('defect', { kind: 'over-edge' }, relation === 'outside' ? startOf(contour) : [relation]);
    return true;
  });

  const lines = marked.lines.filter((line) => liesOn(line, piece, marked.closed, reachOf(line), report));
  const inBroken = new Set(marked.broken.flatMap(({ curves }) => curves));
  for (const line of lines.filter(({ curves }) => !inBroken.has(curves[0]))) {
    const { curves } = line;
    const isDot = lengthOf(curves) < sag;
    const facts = { kind: isDot ? 'point' : 'line', clearance: rounded(reachOf(line)) } as const;
    report.note('defect', facts, isDot ? [curveStart(curves[0])] : endsOf(curves));
  }
  if (rough.size === 0 && lines.length === 0) return { holes: outer.map(({ ring }) => ring), lines };

  const paths = lines.map(({ curves }) => curves.flatMap((curve) => flattenCurve(curve, sag, report.points)));
  const steps = paths.flatMap((path) => path.slice(1).map((to, at) => edgeBetween(path[at], to)));
  const drawn = new Boundary(steps, report.comparisons);
  for (const step of steps) report.comparisons.spend(CLIP_COST * (1 + drawn.crossings(step).length / 4));
  const whole = regionOf(piece);
  const byReach = groupBy([...lines.keys()], (at) => reachOf(lines[at]));
  const bands = [...byReach].flatMap(([reach, some]) =>
    thicken(
      some.map((at) => paths[at]),
      reach + sag,
    ),
  );
  const enclosed = bands.length > 0 ? enclosedBy(bands, whole, (WIDEST_GAP * size) / 2) : [];
  const areas = outer.filter((contour) => rough.has(contour)).map(regionOf);
  for (const { outline } of subtract(enclosed, offset([...bands, ...marked.broken.map(regionOf)], sag))) {
    if (signedArea(outline) > (WIDEST_GAP * size) ** 2)
      report.note('defect', { kind: 'enclosed' }, [outline[0]]);
  }

  // A hole may overhang, but pictures and areas are plainer if none does and none overlaps another.
  const joined = unite([...areas, ...bands, ...enclosed]);
  const edges = joined.flatMap(({ outline }) =>
    ringEdges(outline).map(([from, to]) => edgeBetween(from, to)),
  );
  const taken = new Boundary(edges, report.comparisons);
  const isApart = ({ boundary, box }: Contour): boolean =>
    taken.search(box).length === 0 && !taken.encloses(boundary.items[0].from);
  const byPlace = groupBy(
    outer.filter((contour) => !rough.has(contour)),
    isApart,
  );
  const [apart = [], met = []] = [byPlace.get(true), byPlace.get(false)];
  const clipped = intersect([...joined, ...met.map(regionOf)].map(filled), offset([whole], sag));
  const holes = clipped.filter(({ outline }) => signedArea(outline) > sag ** 2).map(({ outline }) => outline);
  return { holes: [...apart.map(({ ring }) => ring), ...holes], lines };
}
