import { type Cut, pathRing, runsOf } from '@offcut/cam';
import {
  type Arc,
  bulgeOf,
  distance,
  normalizeDegrees,
  type Point,
  toDegrees,
  toRadians,
} from '@offcut/geometry';
import { arcOf, type Edge, edgeBetween, edgeBulge, sameStyle } from '@offcut/geometry/curves';
import type { Curve, EllipseCurve, SourcePath, SourceText, SplineCurve, Style } from '@offcut/model';
import { decimal, type Frame } from '../text/frame.ts';
import type { TextBuffer } from '../text/text-buffer.ts';
import type { CodePage } from './code-page.ts';
import { type Records, tag, tags } from './tags.ts';

/** The tags that go before and after an entity's geometry. */
export interface Dress {
  readonly layerAndColor: (style: Style) => string;
  readonly ownTags?: (style: Style) => string;
  readonly extendedData: string;
}

export interface Target {
  readonly out: TextBuffer;
  readonly records: Records;
  readonly page: CodePage;
  readonly modelSpace: string;
}

/** Ends further apart than this, in millimetres, are joined by a line of their own. */
const SAME_POINT = 1e-5;

/** An entity's extended data may hold 16 KB. */
const MOST_SHARED_EDGES = 250;

const isEdge = (curve: Curve): curve is Edge => curve.kind === 'line' || curve.kind === 'arc';
const fine = (value: number): string => decimal(value, 12);

/** Writes one sheet's entities, all of them flat and facing up. R12 must be given no spline or ellipse. */
export class EntityWriter {
  constructor(
    private readonly target: Target,
    private readonly frame: Frame,
  ) {}

  path({ curves, closed, shared = [] }: SourcePath & Pick<Cut, 'shared'>, usual: Dress): void {
    const runs = runsOf(curves, (a, b) => isEdge(a) && isEdge(b) && sameStyle(a, b));
    for (const run of runs) {
      const dress = run === runs[0] ? this.sharing(usual, shared) : usual;
      if (run.length > 1) this.polyline(run.filter(isEdge), closed && runs.length === 1, dress);
      else this.entity(...this.single(run[0]), run[0], dress);
    }
  }

  /** Paints the area that the closed paths bound by the even-odd rule. R12 has no such entity. */
  hatch(paths: readonly SourcePath[], dress: Dress): void {
    const rings = paths.map(pathRing).filter((ring) => ring.length > 1);
    if (!this.target.records.isModern || rings.length === 0) return;
    const [polyline, solid, oddParity, predefined] = [2, 1, 0, 1];
    const loops = rings.map((ring) => {
      const vertices = ring.map((at) => this.flatPoint(10, [at[0], at[1]]) + tag(42, fine(bulgeOf(at))));
      return tags(92, polyline, 72, 1, 73, 1, 93, ring.length) + vertices.join('') + tag(97, 0);
    });
    const body = [
      this.subclass('Hatch') + tags(10, 0, 20, 0, 30, 0, 210, 0, 220, 0, 230, 1),
      tags(2, 'SOLID', 70, solid, 71, 0, 91, rings.length) + loops.join(''),
      tags(75, oddParity, 76, predefined, 98, 0),
    ];
    this.entity('HATCH', body.join(''), paths[0].curves[0], dress);
  }

  text(text: SourceText, dress: Dress): void {
    const alignment = { start: 0, middle: 1, end: 2 }[text.anchor ?? 'start'];
    // Two percent signs start a control code, and three stand for one.
    const content = this.target.page.encode(text.text).replace(/%{2,}/g, (signs) => signs.repeat(3));
    const body = [
      this.subclass('Text') + this.point(10, text.at),
      tags(40, this.frame.length(text.height), 1, content, 50, decimal(normalizeDegrees(text.rotation), 6)),
      text.mirrored ? tag(71, 2) : '',
      alignment > 0 ? tag(72, alignment) + this.point(11, text.at) : '',
      this.subclass('Text'),
    ];
    this.entity('TEXT', body.join(''), text, dress);
  }

  /** The ends are world positions, which CAD programs move with the entity. */
  private sharing(dress: Dress, shared: readonly Edge[]): Dress {
    if (shared.length === 0 || shared.length > MOST_SHARED_EDGES) return dress;
    const edges = shared.map(
      (edge) => tag(1040, fine(edgeBulge(edge))) + this.point(1011, edge.from) + this.point(1011, edge.to),
    );
    return { ...dress, extendedData: dress.extendedData + edges.join('') };
  }

  private entity(type: string, body: string, style: Style, dress: Dress): void {
    const { out, records, modelSpace } = this.target;
    out.add(
      records.open(type, modelSpace, records.newHandle(), dress.ownTags?.(style)) +
        this.subclass('Entity') +
        dress.layerAndColor(style) +
        body +
        dress.extendedData,
    );
  }

  private subclass(name: string): string {
    return this.target.records.isModern ? tag(100, `AcDb${name}`) : '';
  }

  private flatPoint(code: number, point: Point): string {
    return tag(code, this.frame.x(point)) + tag(code + 10, this.frame.y(point));
  }

  private point(code: number, point: Point): string {
    return this.flatPoint(code, point) + tag(code + 20, 0);
  }

  private polyline(run: readonly Edge[], closed: boolean, dress: Dress): void {
    const vertices: string[] = [];
    run.forEach((edge, index) => {
      const bulge = edgeBulge(edge);
      vertices.push(this.flatPoint(10, edge.from) + (bulge === 0 ? '' : tag(42, fine(bulge))));
      const next = run.at(index + 1) ?? (closed ? run[0] : undefined);
      if (!next || distance(edge.to, next.from) > SAME_POINT) vertices.push(this.flatPoint(10, edge.to));
    });
    if (this.target.records.isModern) {
      const head = this.subclass('Polyline') + tag(90, vertices.length) + tag(70, Number(closed));
      this.entity('LWPOLYLINE', head + vertices.join(''), run[0], dress);
      return;
    }
    this.entity('POLYLINE', tags(66, 1, 10, 0, 20, 0, 30, 0, 70, Number(closed)), run[0], dress);
    const look = dress.layerAndColor(run[0]);
    for (const vertex of vertices) this.target.out.add(tag(0, 'VERTEX') + look + vertex);
    this.target.out.add(tag(0, 'SEQEND') + look);
  }

  private single(curve: Curve): [type: string, body: string] {
    switch (curve.kind) {
      case 'line':
        return ['LINE', this.subclass('Line') + this.point(10, curve.from) + this.point(11, curve.to)];
      case 'arc': {
        const arc = arcOf(curve);
        return arc ? ['ARC', this.arc(arc)] : this.single(edgeBetween(curve.from, curve.to));
      }
      case 'circle':
        return ['CIRCLE', this.circle(curve.center, curve.radius)];
      case 'ellipse':
        return ['ELLIPSE', this.ellipse(curve)];
      case 'spline':
        return ['SPLINE', this.spline(curve)];
      case 'point':
        return ['POINT', this.subclass('Point') + this.point(10, curve.at)];
    }
  }

  private circle(center: Point, radius: number): string {
    return this.subclass('Circle') + this.point(10, center) + tag(40, this.frame.length(radius));
  }

  /** DXF's arcs and ellipses run counter-clockwise, so a clockwise one is written from its other end. */
  private arc({ center, radius, startAngle, sweep }: Arc): string {
    const first = startAngle + Math.min(0, sweep);
    const [start, end] = [first, first + Math.abs(sweep)].map((angle) =>
      fine(normalizeDegrees(toDegrees(angle))),
    );
    return this.circle(center, radius) + this.subclass('Arc') + tags(50, start, 51, end);
  }

  private ellipse({ center, major, ratio, start, sweep }: EllipseCurve): string {
    const first = normalizeDegrees(start + Math.min(0, sweep));
    const range =
      Math.abs(sweep) >= 360 ? [0, 360] : [first, normalizeDegrees(first + Math.abs(sweep)) || 360];
    const [from, to] = range.map(toRadians);
    const axis = tags(11, this.frame.length(major[0]), 21, this.frame.length(major[1]), 31, 0);
    return (
      this.subclass('Ellipse') +
      this.point(10, center) +
      axis +
      tags(40, fine(Math.min(1, ratio)), 41, from, 42, to)
    );
  }

  private spline({ degree, points, knots, weights }: SplineCurve): string {
    const [planar, rational] = [8, weights ? 4 : 0];
    return [
      this.subclass('Spline') + tags(210, 0, 220, 0, 230, 1, 70, planar + rational, 71, degree),
      tags(72, knots.length, 73, points.length, 74, 0),
      knots.map((knot) => tag(40, knot)).join(''),
      (weights ?? []).map((weight) => tag(41, weight)).join(''),
      points.map((point) => this.point(10, point)).join(''),
    ].join('');
  }
}
