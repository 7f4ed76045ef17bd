import { type Box, growBox } from '@offcut/geometry';
import { approximateCurve, type Edge, edgeBox } from '@offcut/geometry/curves';
import { type Curve, type Job, jobTolerance } from '@offcut/model';
import Flatbush from 'flatbush';
import type { Cut } from './cut.ts';
import { runsOf } from './runs.ts';
import { type Span, Track } from './track.ts';

/** Skipping a shorter stretch, such as where a circle touches a line, would cost a pierce and save nothing. */
const SHORTEST_SHARED_TOLERANCES = 25;

/** Edges nearer than this are one line: above the gap that nesting leaves, and well below any kerf. */
export function commonLineTolerance(job: Job): number {
  return Math.min(0.05, Math.max(0.02, 10 * jobTolerance(job)));
}

interface Entry {
  readonly edge: Track;
  readonly box: Box;
  readonly cut: number;
  /** The curve of the cut that the edge is, or approximates a piece of. */
  readonly origin: Curve;
}

interface Piece {
  readonly entry: Entry;
  readonly span: Span;
  shared: boolean;
  /** It runs along a neighbour's holding tab, so it is left out however short it is. */
  readonly isTab?: boolean;
}

const lengthOf = (pieces: readonly Piece[]): number =>
  pieces.reduce((sum, { span }) => sum + span[1] - span[0], 0);

/** Takes out of each outline and hole whatever an earlier cut of another part has already cut, and its `tabs`. */
export function cutSharedEdgesOnce(
  ordered: readonly Cut[],
  tabs: readonly Cut[],
  tolerance: number,
): { cuts: Cut[]; saved: number } {
  const cuts = [...tabs, ...ordered];
  const entriesByCut = cuts.map((cut, position) => (cut.role === 'mark' ? [] : entriesOf(cut, position)));
  const entries = entriesByCut.flat();
  if (entries.length === 0) return { cuts: [...ordered], saved: 0 };
  const index = new Flatbush(entries.length);
  for (const { box } of entries) index.add(box.minX, box.minY, box.maxX, box.maxY);
  index.finish();

  const split = (entry: Entry): Piece[] => {
    const { minX, minY, maxX, maxY } = growBox(entry.box, tolerance);
    const isEarlier = (found: number): boolean =>
      entries[found].cut < entry.cut && cuts[entries[found].cut].placement !== cuts[entry.cut].placement;
    const earlier = index.search(minX, minY, maxX, maxY, isEarlier);
    const spans = earlier.flatMap((found) =>
      entry.edge
        .overlaps(entries[found].edge, tolerance)
        .map((span) => ({ span, isTab: entries[found].cut < tabs.length })),
    );
    return piecesOf(entry, spans, 2 * tolerance);
  };

  let saved = 0;
  const skipped = new Map<number, Edge[]>();
  const remaining = ordered.flatMap((cut, position) => {
    const pieces = entriesByCut[tabs.length + position].flatMap(split);
    keepShortStretches(stretchesOf(pieces, cut.closed), SHORTEST_SHARED_TOLERANCES * tolerance);
    const shared = pieces.filter((piece) => piece.shared);
    saved += lengthOf(shared);
    if (shared.length === 0) return [cut];
    const edges = shared.map(({ entry, span }) => entry.edge.slice(span));
    skipped.set(cut.placement, [...(skipped.get(cut.placement) ?? []), ...edges]);
    return openCuts(cut, pieces);
  });
  return { cuts: withShared(remaining, skipped), saved };
}

/** The last cut of each copy lists the edges that the copy skips. */
function withShared(cuts: readonly Cut[], skipped: ReadonlyMap<number, Edge[]>): Cut[] {
  const lastCuts = new Map(
    cuts.flatMap((cut) => (cut.role === 'mark' ? [] : [[cut.placement, cut] as const])),
  );
  return cuts.map((cut) => {
    const shared = lastCuts.get(cut.placement) === cut && skipped.get(cut.placement);
    return shared ? { ...cut, shared } : cut;
  });
}

function entriesOf({ curves }: Cut, cut: number): Entry[] {
  return curves.flatMap((origin) =>
    approximateCurve(origin).map((curve) => ({ edge: new Track(curve), box: edgeBox(curve), cut, origin })),
  );
}

/** The whole edge as shared and unshared pieces. A gap of up to `slack` between shared ones is no piece. */
function piecesOf(entry: Entry, spans: Pick<Piece, 'span' | 'isTab'>[], slack: number): Piece[] {
  const { length } = entry.edge;
  const pieces: Piece[] = [];
  let reached = 0;
  for (const {
    span: [from, to],
    isTab,
  } of spans.sort((a, b) => a.span[0] - b.span[0])) {
    if (to <= reached) continue;
    const isApart = from > reached + slack;
    if (isApart) pieces.push({ entry, span: [reached, from], shared: false });
    const end = to >= length - slack ? length : to;
    pieces.push({ entry, span: [isApart ? from : reached, end], shared: true, isTab });
    reached = end;
  }
  if (reached < length) pieces.push({ entry, span: [reached, length], shared: false });
  return pieces;
}

/** Alternate stretches of shared and unshared pieces, which in a closed contour run on past its start. */
function stretchesOf(pieces: readonly Piece[], closed: boolean): Piece[][] {
  const stretches = runsOf(pieces, (a, b) => a.shared === b.shared);
  if (!closed || stretches.length < 2 || pieces[0].shared !== pieces[pieces.length - 1].shared)
    return stretches;
  return [...stretches.slice(1, -1), [...stretches[stretches.length - 1], ...stretches[0]]];
}

function keepShortStretches(stretches: readonly Piece[][], shortest: number): void {
  for (const stretch of stretches) {
    if (lengthOf(stretch) < shortest) for (const piece of stretch) piece.shared = Boolean(piece.isTab);
  }
}

function openCuts(cut: Cut, pieces: readonly Piece[]): Cut[] {
  const broken = new Set(pieces.flatMap(({ shared, entry }) => (shared ? [entry.origin] : [])));
  const curvesOf = (ofOneCurve: readonly Piece[]): Curve[] => {
    const { origin } = ofOneCurve[0].entry;
    return broken.has(origin) ? ofOneCurve.map(({ entry, span }) => entry.edge.slice(span)) : [origin];
  };
  return stretchesOf(pieces, cut.closed)
    .filter(([first]) => !first.shared)
    .map((stretch) => runsOf(stretch, (a, b) => a.entry.origin === b.entry.origin).flatMap(curvesOf))
    .map((curves) => ({ ...cut, closed: false, curves }));
}
