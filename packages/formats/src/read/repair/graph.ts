// Loose curves as a graph: ends that coincide share a node, and curves drawn twice share a link.
import { distance, type Point } from '@offcut/geometry';
import { curveEnd, curvePoint, curveStart, reverseCurve } from '@offcut/geometry/curves';
import type { Curve } from '@offcut/model';
import type { Report } from '../report.ts';
import type { Figure } from '../sketch.ts';
import { roughLength } from './weld.ts';

export interface Stroke {
  readonly curve: Curve;
  readonly figure: Figure;
  /** How often it was drawn. */
  readonly copies: number;
  /** It belongs to a finished contour, which lies on its left. */
  readonly borrowed?: boolean;
}

export interface Node {
  readonly at: Point;
  links: Link[];
}

export interface Link extends Stroke {
  copies: number;
  start: Node;
  end: Node;
}

/** A link, walked from one of its ends. */
export interface Step {
  readonly link: Link;
  readonly forward: boolean;
}

export const stepFrom = ({ link, forward }: Step): Node => (forward ? link.start : link.end);
export const stepTo = ({ link, forward }: Step): Node => (forward ? link.end : link.start);
export const stepCurve = ({ link, forward }: Step): Curve =>
  forward ? link.curve : reverseCurve(link.curve);

/** What tells one kind of line from another to the eye. */
export const penOf = ({ curve }: Pick<Stroke, 'curve'>): string =>
  `${!!curve.lineType} ${curve.color} ${curve.layer}`;

/** Gives one node for all points within `reach` of the first of them. */
export function nodeFinder(reach: number): (point: Point) => Node {
  const cells = new Map<number, Node[]>();
  const size = 16 * reach;
  // Cells that share a key only share a list.
  const keyOf = (column: number, row: number): number =>
    (Math.imul(column, 0x9e3779b1) + Math.imul(row, 0x85ebca6b)) >> 2;
  const cellOf = (value: number): number => Math.round(value / size);
  return (point) => {
    const x = point[0];
    const y = point[1];
    const left = cellOf(x - reach);
    const bottom = cellOf(y - reach);
    for (let across = 0; across <= cellOf(x + reach) - left; across++) {
      for (let up = 0; up <= cellOf(y + reach) - bottom; up++) {
        const cell = cells.get(keyOf(left + across, bottom + up));
        if (cell) for (const node of cell) if (distance(node.at, point) <= reach) return node;
      }
    }
    const node: Node = { at: point, links: [] };
    const key = keyOf(cellOf(x), cellOf(y));
    const cell = cells.get(key);
    if (cell) cell.push(node);
    else cells.set(key, [node]);
    return node;
  };
}

export function runTogether(a: Curve, b: Curve, reach: number): boolean {
  const shares = [0.5, 0, 1, 0.25, 0.75];
  const matches = (shareOnB: (share: number) => number): boolean =>
    shares.every((share) => distance(curvePoint(a, share), curvePoint(b, shareOnB(share))) <= reach);
  return matches((share) => share) || matches((share) => 1 - share);
}

export function noteDoubled(curve: Curve, report: Report): void {
  report.note('doubled-line', {}, [curvePoint(curve, 0.5)]);
}

export function buildGraph(strokes: readonly Stroke[], reach: number, report: Report): Link[] {
  const nodeAt = nodeFinder(reach);
  const links: Link[] = [];
  for (const { curve, figure, copies, borrowed } of strokes) {
    const start = nodeAt(curveStart(curve));
    const end = nodeAt(curveEnd(curve));
    if (start === end && roughLength(curve) < 10 * reach) continue;
    const near = start.links.length < end.links.length ? start : end;
    const far = near === start ? end : start;
    report.comparisons.spend(near.links.length);
    const twin = near.links.find(
      (link) => (link.start === far || link.end === far) && runTogether(link.curve, curve, 10 * reach),
    );
    if (twin) {
      twin.copies += copies;
      if (!twin.borrowed) noteDoubled(curve, report);
      continue;
    }
    const link: Link = { curve, figure, copies, borrowed, start, end };
    start.links.push(link);
    end.links.push(link);
    links.push(link);
  }
  return links;
}

export function detach(link: Link): void {
  for (const node of [link.start, link.end]) {
    const at = node.links.indexOf(link);
    if (at >= 0) node.links = node.links.toSpliced(at, 1);
  }
}

/** Takes off every link that leads to a dead end, and gives the links that are left and those taken. */
export function prune(links: readonly Link[]): [kept: Link[], taken: Link[]] {
  const taken = new Set<Link>();
  const degrees = new Map<Node, number>();
  const ends = links.flatMap(({ start, end }) => [start, end]).filter((node) => node.links.length === 1);
  for (const node of ends) {
    const link = node.links.find((candidate) => !taken.has(candidate));
    if (!link) continue;
    taken.add(link);
    for (const touched of [link.start, link.end]) {
      const degree = (degrees.get(touched) ?? touched.links.length) - 1;
      degrees.set(touched, degree);
      if (degree === 1) ends.push(touched);
    }
  }
  for (const node of degrees.keys()) node.links = node.links.filter((link) => !taken.has(link));
  return [links.filter((link) => !taken.has(link)), links.filter((link) => taken.has(link))];
}

/** The sets of links that hang together, each starting with the one that was drawn first. */
export function components(links: readonly Link[]): Link[][] {
  const seen = new Set<Link | Node>();
  const found: Link[][] = [];
  for (const first of links) {
    if (seen.has(first)) continue;
    seen.add(first);
    const component = [first];
    for (const { start, end } of component) {
      for (const node of [start, end]) {
        if (seen.has(node)) continue;
        seen.add(node);
        for (const link of node.links) {
          if (!seen.has(link)) component.push(link);
          seen.add(link);
        }
      }
    }
    found.push(component);
  }
  return found;
}

/** Follows links on from a step until the way ends, forks or comes back to its start. */
export function follow(first: Step): Step[] {
  const steps = [first];
  for (let step = first; stepTo(step).links.length === 2; steps.push(step)) {
    const node = stepTo(step);
    const link = node.links[node.links[0] === step.link ? 1 : 0];
    if (link === first.link) break;
    step = { link, forward: link.start === node };
  }
  return steps;
}

/** Every link once, in runs that go from fork or end to fork or end. */
export function runsOf(links: readonly Link[]): Step[][] {
  const seen = new Set<Link>();
  const runs: Step[][] = [];
  for (const link of links) {
    if (seen.has(link)) continue;
    const back = follow({ link, forward: false });
    const last = back[back.length - 1];
    const run = follow({ link: last.link, forward: !last.forward });
    for (const step of run) seen.add(step.link);
    runs.push(run);
  }
  return runs;
}
