import { distance, type Point } from '@offcut/geometry';
import { BoxIndex, type Edge, edgeBox } from '@offcut/geometry/curves';
import { memoize, type Part } from '@offcut/model';
import { partPaths, pathEdges, pathEnd, pathStart, ringPath } from './part-paths.ts';
import { type Span, Track } from './track.ts';

/** In millimetres: how far a ring may lie from the paths that it was made of. */
const SAME_LINE = 0.02;

/** The holding tabs: the stretches of a part's rings from the end of one open cut to the next. */
export const tabsOf = memoize((part: Part): Edge[] => {
  const open = partPaths(part).filter(({ role, closed }) => role !== 'mark' && !closed);
  if (open.length === 0) return [];
  const ends = open.flatMap((path) => [pathStart(path), pathEnd(path)]);
  const isEnd = (point: Point): boolean => ends.some((end) => distance(end, point) <= 3 * SAME_LINE);
  const drawn = new BoxIndex(open.flatMap(pathEdges), edgeBox);
  const uncut = (edge: Edge): Edge[] => {
    const track = new Track(edge);
    const spans = drawn.along(edge, SAME_LINE).flatMap((own) => track.overlaps(new Track(own), SAME_LINE));
    const gaps: Span[] = [];
    let reached = 0;
    for (const [from, to] of [...spans.sort((a, b) => a[0] - b[0]), [track.length, track.length]]) {
      if (from > reached + SAME_LINE) gaps.push([reached, from]);
      reached = Math.max(reached, to);
    }
    return gaps.map((gap) => track.slice(gap));
  };
  return [part.outline, ...part.holes]
    .flatMap((ring) => pathEdges(ringPath(ring, 'outline')).flatMap(uncut))
    .filter(({ from, to }) => isEnd(from) || isEnd(to));
});
