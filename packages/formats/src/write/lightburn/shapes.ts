import { distance, type Point } from '@offcut/geometry';
import { textPose } from '@offcut/geometry/curves';
import { IDENTITY, type Matrix, poseMatrix, translation } from '@offcut/geometry/matrix';
import type { SourcePath, SourceText } from '@offcut/model';
import { LIGHTBURN_TEXT } from '../../encoding/lightburn-layers.ts';
import { DOT_RADIUS, xml } from '../svg/elements.ts';
import { decimal, type Frame } from '../text/frame.ts';
import { type Segment, segmentsOf } from './segments.ts';

export type Stroke = Pick<SourcePath, 'curves' | 'closed'>;

interface Vertex {
  readonly at: Point;
  leaving?: Point;
  arriving?: Point;
}

type Primitive = readonly [kind: 'L' | 'B', from: number, to: number];

/** Ends further apart than this, in millimetres, are joined by a line of their own. */
const SAME_POINT = 1e-5;
const FONT = 'Arial,-1,100,5,50,0,0,0,0,0';

function listsOf(strokes: readonly Stroke[]): { vertices: Vertex[]; primitives: Primitive[] } {
  const vertices: Vertex[] = [];
  const primitives: Primitive[] = [];
  for (const { curves, closed } of strokes) {
    const segments = curves.flatMap(segmentsOf).flatMap((segment, at, all): Segment[] => {
      const next = all.at(at + 1) ?? (closed ? all[0] : undefined);
      return next && distance(segment.to, next.from) > SAME_POINT
        ? [segment, { from: segment.to, to: next.from }]
        : [segment];
    });
    if (segments.length === 0) continue;
    const first = vertices.push({ at: segments[0].from }) - 1;
    segments.forEach(({ to: at, controls }, position) => {
      const from = vertices.length - 1;
      const to = closed && position === segments.length - 1 ? first : vertices.push({ at }) - 1;
      vertices[from].leaving = controls?.[0];
      vertices[to].arriving = controls?.[1];
      primitives.push([controls ? 'B' : 'L', from, to]);
    });
  }
  return { vertices, primitives };
}

/** Writes one sheet's shapes. `attributes` hold the layer's index and any tags. */
export class ShapeWriter {
  /** A legacy .lbrn file has an element for each vertex, where a .lbrn2 file has one text for all. */
  constructor(
    readonly frame: Frame,
    private readonly isLegacy: boolean,
  ) {}

  path(strokes: readonly Stroke[], attributes: string): string {
    const [{ curves }] = strokes;
    const only = strokes.length === 1 && curves.length === 1 ? curves[0] : undefined;
    if (only?.kind === 'circle') return this.circle(only.center, only.radius, attributes);
    if (only?.kind === 'point') return this.circle(only.at, DOT_RADIUS, attributes);
    const { vertices, primitives } = listsOf(strokes);
    const body = this.isLegacy ? this.elements(vertices, primitives) : this.lists(vertices, primitives);
    return `<Shape Type="Path"${attributes}>\n<XForm>${IDENTITY.join(' ')}</XForm>\n${body}</Shape>\n`;
  }

  /** Av="2" puts the origin on the baseline. */
  text(text: SourceText, attributes: string): string {
    const size = this.frame.length(text.height / LIGHTBURN_TEXT.capitalHeight);
    const anchor = LIGHTBURN_TEXT.anchors.indexOf(text.anchor ?? 'start');
    const setting = `Font="${FONT}" Str="${xml(text.text)}" H="${size}" LS="0" LnS="0" Ah="${anchor}" Av="2" Weld="1"`;
    return `<Shape Type="Text"${attributes} ${setting}>\n${this.xForm(poseMatrix(textPose(text)))}</Shape>\n`;
  }

  private circle(center: Point, radius: number, attributes: string): string {
    const size = this.frame.length(radius);
    return `<Shape Type="Ellipse"${attributes} Rx="${size}" Ry="${size}">\n${this.xForm(translation(...center))}</Shape>\n`;
  }

  private xForm([a, b, c, d, x, y]: Matrix): string {
    const turn = [a, b, c, d].map((value) => decimal(value, 9)).join(' ');
    return `<XForm>${turn} ${this.frame.x([x, y])} ${this.frame.y([x, y])}</XForm>\n`;
  }

  private lists(vertices: readonly Vertex[], primitives: readonly Primitive[]): string {
    const { frame } = this;
    const control = (name: string, at?: Point): string =>
      at ? `${name}x${frame.x(at)}${name}y${frame.y(at)}` : `${name}x1`;
    const points = vertices.map(
      ({ at, leaving, arriving }) =>
        `V${frame.x(at)} ${frame.y(at)}${control('c0', leaving)}${control('c1', arriving)}`,
    );
    const joins = primitives.map(([kind, from, to]) => `${kind}${from} ${to}`);
    return `<VertList>${points.join('')}</VertList>\n<PrimList>${joins.join('')}</PrimList>\n`;
  }

  private elements(vertices: readonly Vertex[], primitives: readonly Primitive[]): string {
    const point = (name: string, at?: Point): string =>
      at ? ` ${name}x="${this.frame.x(at)}" ${name}y="${this.frame.y(at)}"` : '';
    return [
      ...vertices.map(
        ({ at, leaving, arriving }) =>
          `<V${point('v', at)}${point('c0', leaving)}${point('c1', arriving)}/>\n`,
      ),
      ...primitives.map(([kind, from, to]) => `<P T="${kind}" p0="${from}" p1="${to}"/>\n`),
    ].join('');
  }
}
