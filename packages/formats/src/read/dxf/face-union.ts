// The outline of many faces. With all faces run counter-clockwise, an inner edge is run once each way and cancels:
//
//     +--<--+--<--+        +--<-----<--+
//     v    ^|v    ^   =>   v           ^
//     +-->--+-->--+        +-->----->--+
import { distance, type Point, type Polygon, signedArea, unite } from '@offcut/geometry';
import {
  BoxIndex,
  boxAround,
  distanceToSegment,
  edgeBetween,
  edgeBox,
  edgeCrossings,
} from '@offcut/geometry/curves';
import { nodeFinder } from '../repair/graph.ts';
import type { Report } from '../report.ts';

/** In millimetres. Meshes often come through single precision, or four decimals of an inch. */
const WELD = 0.005;
/** In comparisons: what the clipper spends where two edges cross, and what a vertex on an edge costs. */
const CROSSING_COST = 500;

/** How often each edge is run, less how often it is run backward. Points are compared by identity. */
class Runs {
  private readonly leaving = new Map<Point, Map<Point, number>>();

  add(from: Point, to: Point, times = 1): void {
    if (from === to) return;
    const back = this.leaving.get(to)?.get(from) ?? 0;
    if (back > 0) this.set(to, from, back - times);
    if (times > back) this.set(from, to, (this.leaving.get(from)?.get(to) ?? 0) + times - back);
  }

  private set(from: Point, to: Point, times: number): void {
    const ends = this.leaving.get(from) ?? new Map<Point, number>();
    if (times > 0) ends.set(to, times);
    else ends.delete(to);
    if (ends.size > 0) this.leaving.set(from, ends);
    else this.leaving.delete(from);
  }

  edges(): [from: Point, to: Point, times: number][] {
    return [...this.leaving].flatMap(([from, ends]) =>
      [...ends].map(([to, times]): [Point, Point, number] => [from, to, times]),
    );
  }

  /** Uses the edges up. As many leave each point as reach it, so every walk ends where it began. */
  takeLoops(): Polygon[] {
    const loops: Point[][] = [];
    for (const start of this.leaving.keys()) {
      const loop: Point[] = [];
      for (let at = start, ends = this.leaving.get(at); ends; ends = this.leaving.get(at)) {
        const [[to, times]] = ends;
        loop.push(at);
        this.set(at, to, times - 1);
        at = to;
      }
      loops.push(loop);
    }
    return loops;
  }
}

/** Where a long edge lies against several short ones, it cancels only once it has their corners. */
function splitAtCorners(runs: Runs, report: Report): Runs {
  const edges = runs.edges();
  const corners = [...new Set(edges.map(([from]) => from))];
  const index = new BoxIndex(corners, (corner) => boxAround(corner, 0), report.comparisons);
  const split = new Runs();
  for (const [from, to, times] of edges) {
    const between = index
      .along(edgeBetween(from, to), WELD)
      .filter((corner) => corner !== from && corner !== to && distanceToSegment(corner, from, to) < WELD)
      .sort((a, b) => distance(from, a) - distance(from, b));
    report.points.spend(between.length * times);
    for (const [at, end] of [...between, to].entries()) split.add(between[at - 1] ?? from, end, times);
  }
  return split;
}

/** The clipper cannot be stopped, so its work is paid for beforehand. */
function payForClipping(runs: Runs, report: Report): void {
  const edges = runs
    .edges()
    .flatMap(([from, to, times]) => Array.from({ length: times }, () => edgeBetween(from, to)));
  report.comparisons.spend(edges.length ** 1.5);
  const index = new BoxIndex(edges, edgeBox, report.comparisons);
  for (const edge of edges) {
    for (const other of index.along(edge, 0)) {
      const isNeighbour = [other.from, other.to].some((end) => end === edge.from || end === edge.to);
      if (!isNeighbour) report.comparisons.spend(CROSSING_COST * edgeCrossings(edge, other).length);
    }
  }
}

/** The outlines and holes of the area that any of the faces covers. */
export function faceUnion(faces: readonly Polygon[], report: Report): Polygon[] {
  const nodeAt = nodeFinder(WELD);
  const runs = new Runs();
  for (const face of faces) {
    const corners = face.map((corner) => nodeAt(corner).at);
    if (signedArea(corners) < 0) corners.reverse();
    for (const [at, corner] of corners.entries()) runs.add(corner, corners[(at + 1) % corners.length]);
  }
  const boundary = splitAtCorners(runs, report);
  payForClipping(boundary, report);
  const loops = boundary.takeLoops().map((outline) => ({ outline, holes: [] }));
  return loops.length > 0 ? unite(loops).flatMap(({ outline, holes }) => [outline, ...holes]) : [];
}
