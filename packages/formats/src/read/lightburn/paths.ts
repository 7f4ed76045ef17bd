// A path is a list of vertices, and a list of the lines and cubic Béziers that join them.
import { distance, type Point } from '@offcut/geometry';
import { edgeBetween } from '@offcut/geometry/curves';
import type { Curve } from '@offcut/model';
import { elementsAt, type XmlElement } from '../../encoding/data-xml.ts';
import type { Allowance } from '../limits.ts';
import type { Figure } from '../sketch.ts';

export type Subpath = Pick<Figure, 'curves' | 'closed'>;

/** A shape that cannot be drawn. The rest of the project still can. */
export class BadShape extends Error {}

interface Vertex {
  readonly at: Point;
  /** The control points of the curves that leave and that arrive. */
  readonly leaving: Point;
  readonly arriving: Point;
}

type Primitive = readonly [kind: string, from: number, to: number];

export function numberIn(text: string | undefined): number {
  const number = Number(text?.trim() || Number.NaN);
  if (!Number.isFinite(number)) throw new BadShape();
  return number;
}

/** A coordinate of 0 is left out, and an x of 1 without a y stands for no control point. */
function vertexOf([x, y, x0, y0, x1, y1]: readonly (string | undefined)[]): Vertex {
  const pointOf = (along = '0', across = '0'): Point => [numberIn(along), numberIn(across)];
  const at = pointOf(x, y);
  const control = (along?: string, across?: string): Point =>
    across === undefined && (along === undefined || along === '1') ? at : pointOf(along, across);
  return { at, leaving: control(x0, y0), arriving: control(x1, y1) };
}

const NUMBER = '([-+.\\deE]{1,40})';
const CONTROLS = ['c0x', 'c0y', 'c1x', 'c1y'];
const VERTEX = new RegExp(
  `V\\s*${NUMBER}\\s+${NUMBER}\\s*${CONTROLS.map((name) => `(?:${name}${NUMBER}\\s*)?`).join('')}S?\\s*`,
  'gy',
);
const PRIMITIVE = /([LB])\s*(\d{1,9})\s+(\d{1,9})\s*/gy;

/** The matches that make up the whole of the text. */
function listIn<Item>(
  text: string,
  pattern: RegExp,
  count: Allowance,
  itemOf: (fields: string[]) => Item,
): Item[] {
  const items: Item[] = [];
  let reached = 0;
  for (const [whole, ...fields] of text.matchAll(pattern)) {
    count.spend();
    reached += whole.length;
    items.push(itemOf(fields));
  }
  if (reached < text.length) throw new BadShape();
  return items;
}

/** Reads paths. In a .lbrn2 file, one that repeats an earlier path's list gives only that list's id. */
export class PathReader {
  private readonly vertexLists = new Map<string | undefined, string>();
  private readonly primitiveLists = new Map<string | undefined, string>();

  constructor(
    private readonly points: Allowance,
    private readonly curves: Allowance,
  ) {}

  subpaths(shape: XmlElement): Subpath[] {
    const vertexList = this.listOf(shape, 'VertList', 'VertID', this.vertexLists);
    const primitiveList = this.listOf(shape, 'PrimList', 'PrimID', this.primitiveLists);
    const vertices = vertexList
      ? listIn(vertexList, VERTEX, this.points, vertexOf)
      : elementsAt(shape, 'V').map(({ attributes }) =>
          vertexOf(['vx', 'vy', ...CONTROLS].map((name) => attributes.get(name))),
        );
    const primitives = this.primitivesOf(shape, primitiveList, vertices.length);
    const hasContent =
      shape.attributes.has('VertID') ||
      elementsAt(shape, 'VertList').some(({ children }) => children.length > 0);
    if (primitives.length === 0 && (vertices.length > 1 || (vertices.length === 0 && hasContent)))
      throw new BadShape();
    return joined(vertices, primitives);
  }

  private listOf(
    shape: XmlElement,
    name: string,
    idName: string,
    known: Map<string | undefined, string>,
  ): string | undefined {
    const [own, id] = [elementsAt(shape, name)[0]?.text.trim(), shape.attributes.get(idName)];
    if (own && id !== undefined) known.set(id, own);
    const list = own || known.get(id);
    // A long list of few items costs as much each time that it is shared.
    this.points.spend((list?.length ?? 0) / 100);
    return list;
  }

  private primitivesOf(shape: XmlElement, list: string | undefined, count: number): Primitive[] {
    if (list === 'LineClosed' || list === 'LineOpen') {
      const length = Math.max(0, list === 'LineClosed' ? count : count - 1);
      this.curves.spend(length);
      return Array.from({ length }, (_, at) => ['L', at, (at + 1) % count]);
    }
    if (list)
      return listIn(
        list,
        PRIMITIVE,
        this.curves,
        ([kind, from, to]): Primitive => [kind, Number(from), Number(to)],
      );
    return elementsAt(shape, 'P').map(({ attributes }) => [
      attributes.get('T') ?? 'L',
      numberIn(attributes.get('p0') ?? '0'),
      numberIn(attributes.get('p1') ?? '0'),
    ]);
  }
}

function curveOf(kind: string, from: Vertex, to: Vertex): Curve | undefined {
  if (kind !== 'L' && kind !== 'B') throw new BadShape();
  const isStraight =
    kind === 'L' || (distance(from.at, from.leaving) === 0 && distance(to.at, to.arriving) === 0);
  if (isStraight) return distance(from.at, to.at) > 0 ? edgeBetween(from.at, to.at) : undefined;
  return {
    kind: 'spline',
    degree: 3,
    points: [from.at, from.leaving, to.arriving, to.at],
    knots: [0, 0, 0, 0, 1, 1, 1, 1],
  };
}

/** A subpath ends where it returns to its first vertex, or where the next primitive starts elsewhere. */
function joined(vertices: readonly Vertex[], primitives: readonly Primitive[]): Subpath[] {
  const subpaths: { first: Vertex; last: Vertex; curves: Curve[] }[] = [];
  for (const [kind, start, end] of primitives) {
    const [from, to] = [vertices[start], vertices[end]];
    if (!from || !to) throw new BadShape();
    let open = subpaths.at(-1);
    if (!open || open.last === open.first || distance(open.last.at, from.at) > 0) {
      open = { first: from, last: to, curves: [] };
      subpaths.push(open);
    }
    const curve = curveOf(kind, from, to);
    if (curve) open.curves.push(curve);
    open.last = to;
  }
  return subpaths.flatMap(({ first, last, curves }) =>
    curves.length > 0 ? { curves, closed: distance(first.at, last.at) === 0 } : [],
  );
}
