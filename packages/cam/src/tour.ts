import { distance, type Point } from '@offcut/geometry';
import { indexPoints } from './point-index.ts';

/** A move is only tried between a stop and so many of its nearest. */
const NEIGHBOURS = 7;
/** Up to this many stops, comparing every pair is quicker than building an index. */
const FEW_STOPS = 24;
const MOST_PASSES = 8;
const LONGEST_MOVED_RUN = 3;

/** The items in an order that keeps the way short from `from` through all of them. */
export function shortTour<Item>(items: readonly Item[], at: (item: Item) => Point, from: Point): Item[] {
  if (items.length < 2) return [...items];
  if (items.length === 2) {
    const [first, second] = items;
    return distance(from, at(first)) <= distance(from, at(second)) ? [first, second] : [second, first];
  }
  const route = new Route([from, ...items.map(at)]);
  let passes = 0;
  while (passes < MOST_PASSES && route.improve()) passes++;
  return route.stops.slice(1).map((stop) => items[stop - 1]);
}

/** An open path that starts at stop 0: nearest neighbour first, then 2-opt and Or-opt moves. */
class Route {
  readonly stops: number[] = [0];
  private readonly positions: number[];
  private readonly neighbours: number[][];
  /** Stops where no move was found, and whose legs have not changed since. */
  private readonly settled: boolean[];

  constructor(private readonly points: readonly Point[]) {
    const index = points.length > FEW_STOPS ? indexPoints(points) : undefined;
    this.neighbours = points.map(([x, y], stop) =>
      index
        ? index.neighbors(x, y, NEIGHBOURS + 1)
        : points.map((_, other) => other).sort((a, b) => this.between(stop, a) - this.between(stop, b)),
    );
    this.positions = points.map((_, stop) => (stop === 0 ? 0 : -1));
    this.settled = points.map(() => false);
    const unvisited = (stop: number): boolean => this.positions[stop] < 0;
    for (let here = 0; this.stops.length < points.length; ) {
      here =
        this.neighbours[here].find(unvisited) ??
        index?.neighbors(...points[here], 1, Infinity, unvisited)[0] ??
        0;
      this.positions[here] = this.stops.push(here) - 1;
    }
  }

  /** One pass over all stops. False if it found nothing to shorten. */
  improve(): boolean {
    let improved = false;
    for (let stop = 0; stop < this.points.length; stop++) {
      if (this.settled[stop]) continue;
      this.settled[stop] = true;
      for (const other of this.neighbours[stop]) {
        if (this.join(this.positions[stop], this.positions[other])) improved = true;
      }
    }
    return improved;
  }

  /** Tries the moves that make the stops at two positions follow each other. */
  private join(here: number, there: number): boolean {
    const low = Math.min(here, there);
    const high = Math.max(here, there);
    if (high - low < 2) return false;
    if (this.uncross(low + 1, high) || this.uncross(low, high - 1)) return true;
    for (let extra = 0; extra < LONGEST_MOVED_RUN; extra++) {
      if (this.move(here, here + extra, there) || this.move(here - extra, here, there - 1)) return true;
    }
    return false;
  }

  /** 2-opt: reverses a run if that is shorter. */
  private uncross(first: number, last: number): boolean {
    if (first < 1) return false;
    const removed = this.leg(first - 1, first) + this.leg(last, last + 1);
    if (!isShorter(this.leg(first - 1, last) + this.leg(first, last + 1), removed)) return false;
    this.reverse(first, last);
    return true;
  }

  /** Or-opt: moves a run to follow the position `after` if that is shorter. */
  private move(first: number, last: number, after: number): boolean {
    if (first < 1 || last >= this.stops.length || after < 0 || (after >= first - 1 && after <= last))
      return false;
    const removed = this.leg(first - 1, first) + this.leg(last, last + 1) + this.leg(after, after + 1);
    const added = this.leg(first - 1, last + 1) + this.leg(after, first) + this.leg(last, after + 1);
    if (!isShorter(added, removed)) return false;
    if (after > last) this.swapRuns(first, last, after);
    else this.swapRuns(after + 1, first - 1, last);
    return true;
  }

  private swapRuns(first: number, middle: number, last: number): void {
    this.reverse(first, middle);
    this.reverse(middle + 1, last);
    this.reverse(first, last);
  }

  private reverse(first: number, last: number): void {
    const { stops, positions } = this;
    for (let low = first, high = last; low < high; low++, high--) {
      const stop = stops[low];
      stops[low] = stops[high];
      stops[high] = stop;
      positions[stops[low]] = low;
      positions[stop] = high;
    }
    for (const end of [first - 1, first, last, last + 1])
      if (end < stops.length) this.settled[stops[end]] = false;
  }

  /** The way between two positions. Beyond the last stop there is none to pay for. */
  private leg(from: number, to: number): number {
    return to < this.stops.length ? this.between(this.stops[from], this.stops[to]) : 0;
  }

  private between(stop: number, other: number): number {
    const dx = this.points[stop][0] - this.points[other][0];
    const dy = this.points[stop][1] - this.points[other][1];
    return Math.sqrt(dx * dx + dy * dy);
  }
}

/** Rounding alone must not count as a gain, or a grid of equal legs would be reshuffled for ever. */
const isShorter = (added: number, removed: number): boolean => added < removed * (1 - 1e-9);
