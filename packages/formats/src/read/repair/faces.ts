// Where more than two lines meet, contours are found as the faces of the plane graph.
import { type Radians, signedArea } from '@offcut/geometry';
import { type Edge, edgeBulge, edgeLength, heading, leastTurn, reverseEdge } from '@offcut/geometry/curves';
import type { Report } from '../report.ts';
import { edgesOf, ringOf } from './contour.ts';
import {
  components,
  detach,
  type Link,
  type Node,
  penOf,
  prune,
  type Step,
  stepFrom,
  stepTo,
} from './graph.ts';

/** A closed walk with the face on its left. The face around a component has a negative area. */
export interface Face {
  readonly steps: readonly Step[];
  readonly area: number;
}

interface Side extends Step {
  readonly edges: readonly Edge[];
  next?: Side;
}

/** The heading is taken this far along, in millimetres, to tell apart arcs that leave on the same tangent. */
const LOOK_AHEAD = 0.2;

function leavingAngle({ edges: [edge] }: Side): Radians {
  if (!edge) return 0;
  const halfSweep = 2 * Math.atan(edgeBulge(edge));
  return leastTurn(heading(edge.from, edge.to) - halfSweep * Math.max(0, 1 - LOOK_AHEAD / edgeLength(edge)));
}

export function traceFaces(links: readonly Link[], report: Report): Face[] {
  const leaving = new Map<Node, { out: Side; back: Side; heading: Radians }[]>();
  const sides: Side[] = [];
  const leave = (out: Side, back: Side): void => {
    const way = { out, back, heading: leavingAngle(out) };
    const fan = leaving.get(stepFrom(out));
    if (fan) fan.push(way);
    else leaving.set(stepFrom(out), [way]);
    sides.push(out);
  };
  for (const link of links) {
    const edges = edgesOf([link.curve], report);
    const there: Side = { link, forward: true, edges, next: undefined };
    const back: Side = { link, forward: false, edges: edges.map(reverseEdge).reverse(), next: undefined };
    leave(there, back);
    leave(back, there);
  }
  for (const fan of leaving.values()) {
    fan.sort((a, b) => a.heading - b.heading);
    for (const [index, { back }] of fan.entries()) back.next = fan.at(index - 1)?.out;
  }
  const seen = new Set<Side>();
  const faces: Face[] = [];
  for (const first of sides) {
    if (seen.has(first)) continue;
    const steps: Side[] = [];
    const edges: Edge[] = [];
    for (let side: Side | undefined = first; side && !seen.has(side); side = side.next) {
      seen.add(side);
      steps.push(side);
      for (const edge of side.edges) edges.push(edge);
    }
    faces.push({ steps, area: signedArea(ringOf(edges)) });
  }
  return faces;
}

/** Cuts a walk into loops that pass no node twice. A link walked there and back makes no loop. */
export function simpleLoops({ steps }: Face): Step[][] {
  const loops: Step[][] = [];
  const path: Step[] = [];
  const leftAt = new Map<Node, number>();
  for (const step of steps) {
    leftAt.set(stepFrom(step), path.length);
    path.push(step);
    const since = leftAt.get(stepTo(step));
    if (since === undefined) continue;
    const loop = path.splice(since);
    for (const passed of loop) leftAt.delete(stepFrom(passed));
    if (loop.length !== 2 || loop[0].link !== loop[1].link) loops.push(loop);
  }
  return loops;
}

/**
 * If every part was drawn whole, an edge between two parts was drawn twice and an edge between a part and
 * waste once, which tells the faces of waste from the others. Otherwise every face counts.
 */
function solidFaces(faces: readonly Face[], outer: Face): Face[] {
  const inner = faces.filter((face) => face !== outer);
  const facesAt = new Map<Link, Face[]>();
  for (const face of faces) {
    for (const { link } of face.steps) facesAt.set(link, [...(facesAt.get(link) ?? []), face]);
  }
  if (outer.steps.some(({ link }) => link.copies % 2 === 0)) return inner;
  const isSolid = new Map([[outer, false]]);
  for (const [face, solid] of isSolid) {
    for (const { link } of face.steps) {
      const beyond = facesAt.get(link)?.find((other) => other !== face);
      if (!beyond) continue;
      const expected = solid !== (link.copies % 2 === 1);
      if (isSolid.get(beyond) === !expected) return inner;
      isSolid.set(beyond, expected);
    }
  }
  return inner.filter((face) => isSolid.get(face));
}

/** A hole that touches its outline is a loop of two faces. The second sighting is dropped. */
function distinct(loops: readonly Step[][]): Step[][] {
  const loopAt = new Map<Link, Step[]>();
  return loops.filter((loop) => {
    const earlier = loopAt.get(loop[0].link);
    if (earlier?.length === loop.length && loop.every(({ link }) => loopAt.get(link) === earlier))
      return false;
    for (const { link } of loop) loopAt.set(link, loop);
    return true;
  });
}

/** The contours in links without dead ends. An inner line in a pen of its own, such as a bend, divides nothing. */
export function faceLoops(links: readonly Link[], report: Report, mayDivide = true): Step[][] {
  const pending = components(links);
  const loops: Step[][][] = [];
  for (const component of pending) {
    const faces = traceFaces(component, report);
    const outer = faces.reduce((least, face) => (face.area < least.area ? face : least));
    const pens = new Set(outer.steps.map(({ link }) => penOf(link)));
    const divides = (link: Link): boolean => pens.has(penOf(link));
    if (!component.every(divides)) {
      for (const link of component) if (!divides(link)) detach(link);
      for (const rest of components(prune(component.filter(divides))[0])) pending.push(rest);
      continue;
    }
    const nodes = new Set(component.flatMap(({ start, end }) => [start, end]));
    // Euler's formula fails where lines cross without a node. Then only the way round the outside is sure.
    const isPlane = nodes.size - component.length + faces.length === 2;
    loops.push(
      distinct(
        (isPlane && (mayDivide || component.some(({ copies }) => copies > 1))
          ? solidFaces(faces, outer)
          : [outer]
        ).flatMap(simpleLoops),
      ),
    );
  }
  return loops.flat();
}
