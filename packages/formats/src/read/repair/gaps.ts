import { distance } from '@offcut/geometry';
import { BoxIndex, boxAround, distanceToEdge, splitEdge } from '@offcut/geometry/curves';
import type { Report } from '../report.ts';
import { edgesOf, foreseePoints } from './contour.ts';
import { detach, type Link, type Node, noteDoubled, runTogether, type Stroke } from './graph.ts';
import { roughLength } from './weld.ts';

export interface Tolerances {
  /** Ends this close are the same point. */
  readonly exact: number;
  /** Loose ends this close are joined. */
  readonly gap: number;
  /** What is still open after that is joined across this much, if it then makes a plain loop. */
  readonly lastGap: number;
  /** Whether a loose line from edge to edge divides a contour. Absent means that it does, and that this is a doubt. */
  readonly divides?: boolean;
}

function nodesOf(links: readonly Link[]): Node[] {
  const nodes = new Set<Node>();
  for (const { start, end } of links) nodes.add(start).add(end);
  return [...nodes];
}

const isLoose = (node: Node): boolean => node.links.length === 1;

function indexNodes(nodes: readonly Node[], report: Report): BoxIndex<Node> {
  return new BoxIndex(nodes, ({ at }) => boxAround(at, 0), report.comparisons);
}

/** A line drawn again a hair off would otherwise be joined to its twin, and not to its neighbours. */
function dropNearTwins(links: readonly Link[], index: BoxIndex<Node>, gap: number, report: Report): Link[] {
  return links.filter((link) => {
    const loose = [link.start, link.end].find(isLoose);
    if (!loose || link.borrowed) return true;
    const reach = Math.min(gap, roughLength(link.curve) / 10);
    const nearby = index.search(boxAround(loose.at, reach)).flatMap((node) => node.links);
    const twin = nearby.find((other) => other !== link && runTogether(other.curve, link.curve, reach));
    if (!twin) return true;
    twin.copies += link.copies;
    noteDoubled(link.curve, report);
    detach(link);
    return false;
  });
}

function merge(loose: Node, into: Node): void {
  const [link] = loose.links;
  if (link.start === loose) link.start = into;
  else link.end = into;
  into.links.push(link);
  loose.links = [];
}

const NEAREST_TRIED = 6;

function nearPairs(loose: readonly Node[], index: BoxIndex<Node>, gap: number): [Node, Node, number][] {
  const pairs = loose.flatMap((node) =>
    index
      .search(boxAround(node.at, gap))
      .map((other): [Node, Node, number] => [node, other, distance(node.at, other.at)])
      .filter(([, other, apart]) => other !== node && apart <= gap * (1 + 1e-9))
      .sort((a, b) => a[2] - b[2])
      .slice(0, NEAREST_TRIED),
  );
  return pairs.sort((a, b) => a[2] - b[2]);
}

/** Whether a short run of links already leads from the loose end to the other node. */
function isJustBehind(loose: Node, other: Node, apart: number): boolean {
  let [node, link] = [loose, loose.links[0]];
  for (let walked = roughLength(link.curve); walked < 2 * apart; walked += roughLength(link.curve)) {
    node = link.start === node ? link.end : link.start;
    if (node === other) return true;
    if (node.links.length !== 2) return false;
    link = node.links[node.links[0] === link ? 1 : 0];
  }
  return false;
}

/**
 * Joins loose ends to each other, nearest first, and with `toCorners` also to any other node. Only loose ends
 * move, so detail that is finer than the gap stays as it is.
 */
export function closeGaps(all: readonly Link[], gap: number, report: Report, toCorners = false): Link[] {
  if (!all.some(({ start, end }) => isLoose(start) || isLoose(end))) return [...all];
  const index = indexNodes(nodesOf(all), report);
  const links = dropNearTwins(all, index, gap, report);
  const loose = index.items.filter(isLoose);
  for (const [node, other, apart] of nearPairs(loose, indexNodes(loose, report), gap)) {
    if (isLoose(node) && isLoose(other) && !isJustBehind(node, other, apart)) merge(node, other);
  }
  for (const [node, other, apart] of toCorners ? nearPairs(loose.filter(isLoose), index, gap) : []) {
    if (isLoose(node) && other.links.length > 0 && !isJustBehind(node, other, apart)) merge(node, other);
  }
  return links;
}

/** Cuts each link where another ends on it, so that T-junctions and overlapping lines get nodes. */
export function splitAtJunctions(
  links: readonly Link[],
  { exact, gap }: Tolerances,
  report: Report,
): Stroke[] {
  foreseePoints(links, ({ curve }) => [curve], report);
  const index = indexNodes(nodesOf(links), report);
  return links.flatMap((link): Stroke[] => {
    const edges = edgesOf([link.curve], report);
    const pieces = edges.flatMap((edge) => {
      const endsOnEdge = (node: Node): boolean => {
        const apart = distanceToEdge(node.at, edge);
        if (apart > gap + exact) return false;
        const reach = isLoose(node) ? Math.max(gap, exact) : exact;
        return (
          apart <= reach && distance(node.at, link.start.at) > reach && distance(node.at, link.end.at) > reach
        );
      };
      const junctions = index.along(edge, gap + exact).filter(endsOnEdge);
      const points = junctions.map(({ at }) => at);
      return splitEdge(edge, points);
    });
    report.points.spend(pieces.length);
    return pieces.length === edges.length ? [link] : pieces.map((curve) => ({ ...link, curve }));
  });
}
