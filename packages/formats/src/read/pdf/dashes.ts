// Chromium writes a dashed line as one fill, with the outline of each dash in turn. The line is found again from them.
//
//   start  ------------>  An outline runs along one side of its dash, round the cap,
//          <------------  and back along the other side.
import { distance, type Point } from '@offcut/geometry';
import { endOf, type Path, pathOf, type Segment, type Subpath } from './path.ts';

/** In millimetres. Anything wider is more likely a row of slots. */
const WIDEST = 2;
/** A round cap has up to this many curves. */
const CAP = 33;

interface Tip {
  readonly at: Point;
  /** Of length 1. */
  readonly heading: Point;
}

interface Dash {
  readonly start: Tip;
  readonly end: Tip;
  readonly width: number;
  readonly isCurved: boolean;
}

export interface DashedLine {
  readonly path: Path;
  readonly width: number;
  readonly dashes: readonly number[];
}

const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
const along = ({ at, heading }: Tip, by: number): Point => [at[0] + by * heading[0], at[1] + by * heading[1]];

function direction(from: Point, to: Point): Point {
  const length = distance(from, to);
  return [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
}

const leaving = ([at, next]: Segment): Tip => ({ at, heading: direction(at, next) });
const arriving = (segment: Segment): Tip => ({
  at: endOf(segment),
  heading: direction(segment[segment.length - 2], endOf(segment)),
});

/** The middle of two sides that face each other, and their distance, which is negative to the right. */
function across(side: Tip, other: Tip): (Tip & { width: number }) | undefined {
  const { at, heading } = side;
  const over = direction(at, other.at);
  if (!(dot(heading, other.heading) < -0.99 && Math.abs(dot(heading, over)) < 0.1)) return undefined;
  const middle: Point = [(at[0] + other.at[0]) / 2, (at[1] + other.at[1]) / 2];
  return { at: middle, heading, width: distance(at, other.at) * cross(heading, over) };
}

const isAbout = (a: number, b: number): boolean => Math.abs(a / b - 1) < 0.03;

function dashOf({ segments: drawn }: Subpath): Dash | undefined {
  if (drawn.length < 3 || drawn.length > 8 * CAP) return undefined;
  // A square cap makes the first side longer, by the last line.
  const final = drawn[drawn.length - 1];
  const isSquare = final.length === 2 && dot(leaving(final).heading, leaving(drawn[0]).heading) > 0.99;
  const segments = isSquare ? [final, ...drawn.slice(0, -1)] : drawn;
  const starts = segments.slice(-CAP).map((segment) => across(leaving(segments[0]), arriving(segment)));
  const start = starts.findLast(Boolean);
  if (!start || Math.abs(start.width) > WIDEST) return undefined;
  // The sides also face each other before their end. The innermost pair is at the cap.
  let dash: Dash | undefined;
  for (let side = 0, last = segments.length; side < last; side++)
    for (let back = side + 2; back < Math.min(last, side + 2 + CAP); back++) {
      const end = across(arriving(segments[side]), leaving(segments[back]));
      if (!end || !isAbout(end.width, start.width)) continue;
      const isCurved = segments.slice(0, side + 1).some(({ length }) => length > 2);
      dash = { start, end, width: Math.abs(start.width), isCurved };
      last = back;
    }
  return dash;
}

/** A line, an arc, or two lines that meet in a corner. */
function bridge(from: Tip, to: Tip, isCurved: boolean): Segment[] {
  const [chord, sine] = [distance(from.at, to.at), cross(from.heading, to.heading)];
  if (chord < 1e-6) return [];
  const way = direction(from.at, to.at);
  const [before, after] = [cross(way, to.heading) / sine, cross(from.heading, way) / sine];
  if (Math.abs(sine) < 1e-3 || !(before > 0.01 && after > 0.01 && before + after < 6))
    return [[from.at, to.at]];
  if (isCurved) {
    const handle = (2 * chord) / (3 * (1 + dot(from.heading, way)));
    return [[from.at, along(from, handle), along(to, -handle), to.at]];
  }
  const corner = along(from, before * chord);
  return [
    [from.at, corner],
    [corner, to.at],
  ];
}

function lineThrough(dashes: readonly Dash[], reach: number): Subpath {
  const closed = dashes.length > 2 && distance(dashes[dashes.length - 1].end.at, dashes[0].start.at) <= reach;
  const segments: Segment[] = [];
  for (const [index, { start, end, isCurved }] of dashes.entries()) {
    const next = dashes[index + 1] ?? (closed ? dashes[0] : undefined);
    const gap = next ? bridge(end, next.start, isCurved || next.isCurved) : [];
    for (const segment of [...bridge(start, end, isCurved), ...gap]) {
      const last = segments.at(-1);
      const isStraight = last?.length === 2 && segment.length === 2;
      if (isStraight && dot(leaving(last).heading, leaving(segment).heading) > 1 - 1e-6)
        segments[segments.length - 1] = [last[0], segment[1]];
      else segments.push(segment);
    }
  }
  return { start: dashes[0].start.at, segments, closed };
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[(values.length - 1) >> 1];

export function dashedLineOf({ subpaths }: Path): DashedLine | undefined {
  if (subpaths.length < 3 || !subpaths.slice(0, 3).some(dashOf)) return undefined;
  // A corner at the very end of a dash hides its shape.
  const dashes = subpaths.flatMap((subpath) => dashOf(subpath) ?? []);
  const width = median(dashes.map((dash) => dash.width));
  const even = dashes.filter((dash) => isAbout(dash.width, width));
  if (even.length < Math.max(3, 0.75 * subpaths.length)) return undefined;
  const steps = even.slice(1).map(({ start }, index) => [even[index].end, start]);
  const ahead = steps.filter(([end, start]) => dot(end.heading, direction(end.at, start.at)) > 0.5);
  if (ahead.length < 0.6 * steps.length) return undefined;
  const gap = median(ahead.map(([end, start]) => distance(end.at, start.at)));
  const dash = median(even.map(({ start, end }) => distance(start.at, end.at)));
  const lines: Dash[][] = [[even[0]]];
  const reach = even.length < subpaths.length ? 2.05 * gap + dash : 1.05 * gap;
  for (const [index, [end, start]] of steps.entries()) {
    if (distance(end.at, start.at) > reach) lines.push([]);
    lines[lines.length - 1].push(even[index + 1]);
  }
  return { path: pathOf(lines.map((line) => lineThrough(line, reach))), width, dashes: [dash, gap] };
}
