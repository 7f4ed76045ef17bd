// The numbered layers of AAMA and ASTM D6673 files, and whether some entities use them as a pattern piece would.
import { boxDiagonal, distance, type Point, pointBounds } from '@offcut/geometry';
import { distanceToSegment, type Meter } from '@offcut/geometry/curves';
import { type DxfDocument, nameOf } from './document.ts';
import { looksOf } from './looks.ts';
import type { DxfRecord } from './record.ts';
import { flat } from './space.ts';

export const BOUNDARY = '1';
export const MIRROR_LINE = '6';
export const GRAIN_LINE = '7';
export const INNER_LINES = '8';
export const CUTOUT = '11';
export const DRILL_HOLES = '13';
export const SEW_LINE = '14';
export const NOTCHES: ReadonlySet<string> = new Set(['4', '80', '81', '82', '83']);
/** Turn and curve points, grading references, and copies of other lines for checking an import. */
export const BOOKKEEPING: ReadonlySet<string> = new Set(['2', '3', '5', '84', '85', '86', '87']);

export const layerOf = (record: DxfRecord): string => nameOf(record, 8);
export const isText = ({ type }: DxfRecord): boolean => /^(M?TEXT|ATTDEF)$/.test(type);
export const isLine = ({ type }: DxfRecord): boolean => /^(LINE|(LW)?POLYLINE)$/.test(type);

/** Pattern files have no arcs, dimensions or named layers, and only points on the layers for points. */
export function fitsItsLayer(record: DxfRecord): boolean {
  if (isText(record)) return true;
  const layer = layerOf(record);
  if (record.type === 'CIRCLE') return layer === DRILL_HOLES;
  if (record.type === 'POINT') return /^\d\d?$/.test(layer);
  return isLine(record) && /^([14-9]|1[0-59]|8[0-7])$/.test(layer);
}

/** Where an entity runs, with a closed polyline's first point again at its end. */
export function pointsOf(record: DxfRecord): Point[] {
  if (record.type === 'LINE') return [record.point(10), record.point(11)];
  const points =
    record.type === 'POLYLINE'
      ? record.followers.map((vertex) => vertex.point(10))
      : record.vectors(10).map(flat);
  return isLine(record) && record.flag(70, 1) ? [...points, ...points.slice(0, 1)] : points;
}

/** A closed line that may be drawn in several runs, in any order. */
export class Outline {
  readonly box;
  private readonly sides: (readonly [Point, Point])[];
  private readonly meter: Meter;

  constructor(runs: readonly (readonly Point[])[], meter: Meter) {
    this.sides = runs.flatMap((run) => run.slice(1).map((to, at) => [run[at], to] as const));
    this.box = pointBounds(runs.flat());
    this.meter = meter;
  }

  get size(): number {
    return boxDiagonal(this.box);
  }

  contains([x, y]: Point): boolean {
    this.meter.spend(this.sides.length);
    const crossed = this.sides.filter(
      ([[x0, y0], [x1, y1]]) => y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0),
    );
    return crossed.length % 2 === 1;
  }

  distanceTo(point: Point): number {
    this.meter.spend(this.sides.length);
    return this.sides.reduce(
      (least, [from, to]) => Math.min(least, distanceToSegment(point, from, to)),
      Infinity,
    );
  }
}

export interface Signs {
  /** One unbroken straight line on layer 7, perhaps with an arrowhead, within the boundary. */
  readonly grain: boolean;
  /** How many of these it has: points or notches on the boundary, a sew line, and a copy of the boundary. */
  readonly others: number;
}

/** Undefined if the entities cannot be a piece. */
export function signsOf(
  records: readonly DxfRecord[],
  document: DxfDocument,
  meter: Meter,
): Signs | undefined {
  if (!records.every(fitsItsLayer)) return undefined;
  const on = (wanted: (layer: string) => boolean): DxfRecord[] =>
    records.filter((record) => !isText(record) && wanted(layerOf(record)));
  const runsOn = (wanted: string): Point[][] =>
    on((layer) => layer === wanted)
      .filter(isLine)
      .map(pointsOf);
  const outline = new Outline(runsOn(BOUNDARY), meter);
  const isOnEdge = (point: Point): boolean => outline.distanceTo(point) < outline.size / 1000;
  const isWithin = (point: Point): boolean => outline.contains(point) || isOnEdge(point);
  const lengthOf = (run: readonly Point[]): number => boxDiagonal(pointBounds(run));

  const shafts = runsOn(GRAIN_LINE).filter((run) => lengthOf(run) > outline.size / 12);
  const [shaft = []] = shafts;
  const isBroken = on((layer) => layer === GRAIN_LINE).some(
    (line) => looksOf(line, document, 1).style.lineType,
  );
  const isStraight =
    shaft.length > 1 && shaft.length <= 6 && distance(shaft[0], shaft[1]) > 0.8 * lengthOf(shaft);
  if (isBroken || shafts.length > 1 || (shafts.length === 1 && !isStraight)) return undefined;

  const notches = on((layer) => NOTCHES.has(layer)).map(pointsOf);
  const corners = on((layer) => layer === '2' || layer === '3').map(pointsOf);
  const sewLines = [...runsOn(SEW_LINE), ...runsOn(INNER_LINES)];
  const others = [
    notches.length > 0 && notches.every((run) => lengthOf(run) < outline.size / 8 && run.some(isOnEdge)),
    corners.length >= 3 && corners.some((run) => run.some(isOnEdge)),
    sewLines.some(
      (run) => run.length > 3 && lengthOf(run) > outline.size * 0.7 && run.slice(0, 8).every(isWithin),
    ),
    runsOn('84').length > 0,
  ].filter(Boolean).length;
  const grain = isStraight && (shaft.every(isWithin) ? !shaft.every(isOnEdge) || others > 0 : others > 1);
  return { grain, others };
}
