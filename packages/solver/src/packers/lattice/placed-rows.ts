import { type Box, boxLength, boxPolygon, boxWidth, innerFitBox, type Point } from '@offcut/geometry';
import type { Site } from '../../problem/shapes/motif.ts';
import type { OrientedShape } from '../../problem/shapes/oriented-shape.ts';
import type { Meter } from './effort.ts';
import { areaPerCopy, type Lattice } from './lattice.ts';
import { freeSpans, type Room } from './room.ts';

const SLANTED_PHASES = 4;
const SHAPED_PHASES = 6;

/** A stretch of one row on which copies may lie. `from` and `to` count pitches from `base`. */
interface Stretch {
  readonly shape: OrientedShape;
  readonly base: Point;
  readonly from: number;
  readonly to: number;
}

export interface Phase {
  readonly count: number;
  /** How far the rows slide along themselves, in pitches. */
  readonly slide: number;
}

const fraction = (value: number): number => value - Math.floor(value);

/** A lattice whose rows are fixed in a room, and still free to slide along themselves. */
export class PlacedRows {
  private readonly stretches: Stretch[] = [];
  /** The room's tolerance, in pitches. */
  private readonly play: number;

  constructor(
    private readonly lattice: Lattice,
    private readonly room: Room,
    origin: Point,
    private readonly meter: Meter,
  ) {
    const { along, across } = lattice;
    const pitch = Math.hypot(...along);
    const direction: Point = [along[0] / pitch, along[1] / pitch];
    const height = direction[0] * across[1] - direction[1] * across[0];
    this.play = room.tolerance / pitch;
    for (const { shape, x, y } of lattice.members) {
      const range = innerFitBox(room.box, shape.box);
      if (Math.min(boxLength(range), boxWidth(range)) < -room.tolerance) continue;
      const [startX, startY] = [origin[0] + x, origin[1] + y];
      const rows = boxPolygon(range).map(
        (at) => (direction[0] * (at[1] - startY) - direction[1] * (at[0] - startX)) / height,
      );
      const spare = room.tolerance / Math.abs(height);
      for (
        let row = Math.ceil(Math.min(...rows) - spare), last = Math.max(...rows) + spare;
        row <= last;
        row++
      ) {
        const base: Point = [startX + row * across[0], startY + row * across[1]];
        for (const [from, to] of freeSpans(room, shape, base, direction, meter)) {
          this.stretches.push({ shape, base, from: from / pitch, to: to / pitch });
        }
      }
    }
    meter.spend(4 + this.stretches.length / 3);
  }

  /** The slide at which most copies lie in the room and end by `maxX`. */
  bestPhase(maxX: number): Phase {
    // A stretch holds its whole pitches at any slide, and one copy more while the slide is in a window.
    let count = 0;
    const opens: number[] = [];
    const closes: number[] = [];
    for (const stretch of this.cutAt(maxX)) {
      const length = stretch.to - stretch.from + 2 * this.play;
      const open = fraction(stretch.from - this.play);
      const close = open + fraction(length);
      count += Math.floor(length) + Math.floor(close);
      opens.push(open);
      closes.push(fraction(close));
    }
    this.meter.spend(3 + this.stretches.length / 2);
    const ends = Float64Array.from(closes).sort();
    let best: Phase = { count: 0, slide: 0 };
    let closed = 0;
    for (const open of Float64Array.from(opens).sort()) {
      for (count++; closed < ends.length && ends[closed] < open; closed++) count--;
      if (count > best.count) best = { count, slide: open + this.play };
    }
    return best;
  }

  sites({ slide }: Phase, maxX: number): Site[] {
    const [dx, dy] = this.lattice.along;
    const play = 2.5 * this.play;
    const sites: Site[] = [];
    let row: Point | undefined;
    let step = 0;
    for (const { shape, base, from, to } of this.cutAt(maxX)) {
      // Two stretches of a row may come within the play of each other, and must not both hold one site.
      step = Math.max(base === row ? step : -Infinity, Math.ceil(from - play - slide));
      row = base;
      for (; step + slide <= to + play; step++) {
        sites.push({ shape, x: base[0] + (step + slide) * dx, y: base[1] + (step + slide) * dy });
      }
    }
    this.meter.spend(sites.length / 2);
    return sites;
  }

  private cutAt(maxX: number): readonly Stretch[] {
    if (maxX >= this.room.box.maxX) return this.stretches;
    const [dx, dy] = this.lattice.along;
    const kept: Stretch[] = [];
    for (const stretch of this.stretches) {
      const { shape, base } = stretch;
      const spare = maxX - shape.box.maxX - base[0];
      if (Math.abs(dx) <= 1e-12 * Math.abs(dy)) {
        if (spare >= -this.room.tolerance) kept.push(stretch);
        continue;
      }
      const from = dx > 0 ? stretch.from : Math.max(stretch.from, spare / dx);
      const to = dx > 0 ? Math.min(stretch.to, spare / dx) : stretch.to;
      if (from <= to + this.play) kept.push({ shape, base, from, to });
    }
    return kept;
  }
}

/** Rows along an axis of a rectangle are best with one of them against its side. Others have to be sampled. */
export function originsIn({ members, along, across }: Lattice, { box, hazards }: Room): Point[] {
  const slanted = Math.min(Math.abs(along[0]), Math.abs(along[1])) > 1e-9 * Math.hypot(...along);
  const flush = members.flatMap(({ shape, x, y }): Point[] => {
    const range = innerFitBox(box, shape.box);
    const low: Point = [range.minX - x, range.minY - y];
    return hazards ? [low, [range.maxX - x, range.maxY - y]] : [low];
  });
  const phases = hazards ? SHAPED_PHASES : slanted ? SLANTED_PHASES : 1;
  const sampled = Array.from({ length: phases - 1 }, (_, index): Point => {
    const share = (index + 1) / phases;
    return [flush[0][0] + share * across[0], flush[0][1] + share * across[1]];
  });
  return [...flush, ...sampled];
}

/** No more copies than this fit in a box: the cells round them lie in a box that is one cell larger. */
export function mostCopies(lattice: Lattice, box: Box): number {
  const { members, along, across } = lattice;
  const cellLength = Math.abs(along[0]) + Math.abs(across[0]);
  const cellWidth = Math.abs(along[1]) + Math.abs(across[1]);
  const cell = areaPerCopy(lattice) * members.length;
  return members.reduce((sum, { shape }) => {
    const range = innerFitBox(box, shape.box);
    const [length, width] = [boxLength(range), boxWidth(range)];
    if (length < -1e-5 * cellLength || width < -1e-5 * cellWidth) return sum;
    return sum + Math.floor(((length + cellLength) * (width + cellWidth)) / cell + 1e-3);
  }, 0);
}
