// Lattices are built from rows. Copies repeat along a direction, and each row is lowered onto the one below:
//
//    single:  A A A       alternating:  B B B       paired:  AB AB AB
//            A A A                     A A A                AB AB AB
//
// How low a row can go at each sideways shift is the skyline of the no-fit polygon, repeated at the pitch.
import {
  cosSin,
  type Degrees,
  type NoFitPolygon,
  type Point,
  type Polygon,
  type Span,
} from '@offcut/geometry';
import type { Motif, Site } from '../../problem/shapes/motif.ts';
import { NO_TURN, type Orientation } from '../../problem/shapes/orientation.ts';
import type { Couple } from './couple.ts';
import type { Meter } from './effort.ts';
import type { Lattice } from './lattice.ts';
import { leastPitch } from './pitch.ts';
import { hasSlot, highest, RowSkyline, type Skyline, shifted, skylineOf } from './skyline.ts';

const VALLEYS = 3;

/** A way to lay one row on another. */
interface Candidate {
  readonly shift: number;
  readonly height: number;
  readonly members: Site[];
}

/** The rows of one motif in one direction. Offsets in here are measured along the row and to its left. */
export class Rows {
  /** The least pitch of a row of single copies. */
  readonly pitch: number;
  readonly direction: Point;
  private readonly blocked: Span[];
  private readonly own: Skyline;
  private readonly play: number;
  private readonly crossings = new Map<NoFitPolygon, Skyline[]>();

  constructor(
    private readonly motif: Motif,
    angle: Degrees,
    alike: readonly NoFitPolygon[],
    private readonly meter: Meter,
  ) {
    this.direction = cosSin(angle);
    this.play = 8 * alike[0].tolerance;
    this.blocked = alike.flatMap((noFit) => noFit.spansAlong([0, 0], this.direction));
    this.pitch = leastPitch(this.blocked, motif.area / motif.size, alike[0].tolerance);
    this.own = highest(alike.map((noFit) => this.skyline(noFit, this.direction)));
  }

  single(pitch: number): Lattice[] {
    return this.clears(pitch) ? this.stack(this.own, pitch, [this.site(NO_TURN, 0, 0)]) : [];
  }

  /** Rows of unturned copies, with a row of partners between each two. */
  alternating({ partner, across }: Couple, pitch: number): Lattice[] {
    if (!this.clears(pitch)) return [];
    const own = this.repeat(this.own, pitch);
    const [onFirst, onPartner] = this.bothWays(across).map((skyline) => this.repeat(skyline, pitch));
    const ups = onFirst.valleys(VALLEYS, this.play);
    const downs = onPartner.valleys(VALLEYS, this.play);
    const candidate = (offset: number, shift: number): Candidate => {
      const rise = Math.max(0, onFirst.heightAt(offset));
      let height = Math.max(this.lowest(own, shift, 2), rise + onPartner.heightAt(shift - offset));
      for (let row = 1; row * height - rise < Math.max(onFirst.peak, onPartner.peak); row++) {
        const above = (onFirst.heightAt(offset + row * shift) - rise) / row;
        const below = (onPartner.heightAt(row * shift - offset) + rise) / row;
        height = Math.max(height, above, below);
      }
      return { shift, height, members: [this.site(NO_TURN, 0, 0), this.site(partner, offset, rise)] };
    };
    const shifts = [0, pitch / 2, ...own.valleys(2, this.play)];
    const candidates = [
      ...ups.flatMap((up) => downs.map((down) => candidate(up, up + down))),
      ...shifts.flatMap((shift) =>
        [0, ...ups, ...downs.map((down) => shift - down)].map((offset) => candidate(offset, shift)),
      ),
    ];
    this.meter.spend(2 * candidates.length);
    return this.best(candidates, pitch);
  }

  /** Rows of pairs, the partner at an offset in the motif's own frame. */
  paired({ partner, across }: Couple, offset: Point): Lattice[] {
    const [cos, sin] = this.direction;
    const [x, y] = [offset[0] * cos + offset[1] * sin, offset[1] * cos - offset[0] * sin];
    const blocked = [...this.blocked, ...across.spansAlong(offset, this.direction)];
    const pitch = leastPitch(blocked, this.pitch, across.tolerance);
    const [onFirst, onPartner] = this.bothWays(across);
    const skyline = highest([this.own, shifted(onFirst, -x, -y), shifted(onPartner, x, y)]);
    return this.stack(skyline, pitch, [this.site(NO_TURN, 0, 0), this.site(partner, x, y)]);
  }

  private clears(pitch: number): boolean {
    return leastPitch(this.blocked, pitch, this.play) === pitch;
  }

  /** For a partner lowered onto an unturned copy, and the other way about. */
  private bothWays(across: NoFitPolygon): Skyline[] {
    const [cos, sin] = this.direction;
    const both = this.crossings.get(across) ?? [
      this.skyline(across, [cos, sin]),
      this.skyline(across, [-cos, -sin]),
    ];
    this.crossings.set(across, both);
    return both;
  }

  private skyline(noFit: NoFitPolygon, direction: Point): Skyline {
    const topOf = (pieces: readonly Polygon[]): Skyline => {
      this.meter.spend(pieces.reduce((corners, piece) => corners + piece.length, 10));
      return skylineOf(pieces, direction, this.play);
    };
    // The play can open a slot that is not quite there, and whose floor is then a buried piece.
    const outer = topOf(noFit.exposedPieces());
    return hasSlot(outer, this.play) ? topOf(noFit.allPieces()) : outer;
  }

  private repeat(skyline: Skyline, pitch: number): RowSkyline {
    this.meter.spend(20 + 2 * skyline.length);
    return new RowSkyline(skyline, pitch);
  }

  /** The least height of a shifted row at which it, and every row above it, clears the first. */
  private lowest(row: RowSkyline, shift: number, copies: number): number {
    let height = (copies * this.motif.area) / row.pitch;
    for (let above = 1; above * height < row.peak; above++) {
      height = Math.max(height, row.heightAt(above * shift) / above);
    }
    return height;
  }

  private stack(skyline: Skyline, pitch: number, members: Site[]): Lattice[] {
    const row = this.repeat(skyline, pitch);
    const shifts = [0, pitch / 2, ...row.valleys(VALLEYS, this.play)];
    const candidates = shifts.map((shift) => ({
      shift,
      height: this.lowest(row, shift, members.length),
      members,
    }));
    return this.best(candidates, pitch);
  }

  /** The two lowest, and the lowest with no shift, whose straight sides waste least at a sheet's edge. */
  private best(candidates: Candidate[], pitch: number): Lattice[] {
    const sorted = candidates
      .map((one) => ({ ...one, shift: one.shift - Math.round(one.shift / pitch) * pitch }))
      .sort((a, b) => a.height - b.height);
    const second = sorted.find(({ shift }) => Math.abs(shift - sorted[0].shift) > pitch / 100);
    const straight = sorted.find(({ shift }) => shift === 0);
    return [...new Set([sorted[0], second ?? sorted[0], straight ?? sorted[0]])].map(
      ({ shift, height, members }) => ({
        members,
        along: this.inMotifFrame(pitch, 0),
        across: this.inMotifFrame(shift, height),
      }),
    );
  }

  private site(turn: Orientation, along: number, left: number): Site {
    const [x, y] = this.inMotifFrame(along, left);
    return { shape: this.motif.at(turn), x, y };
  }

  private inMotifFrame(along: number, left: number): Point {
    const [cos, sin] = this.direction;
    return [along * cos - left * sin, along * sin + left * cos];
  }
}
