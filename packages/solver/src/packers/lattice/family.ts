import {
  boxLength,
  boxWidth,
  type Degrees,
  type FitOptions,
  type NoFitPolygon,
  type Point,
  poser,
} from '@offcut/geometry';
import { composePoses } from '@offcut/geometry/matrix';
import { directionOf, type Motif } from '../../problem/shapes/motif.ts';
import { inverse, type Orientation } from '../../problem/shapes/orientation.ts';
import { type Couple, coupleOf } from './couple.ts';
import type { Meter } from './effort.ts';
import { type Lattice, turnLattice } from './lattice.ts';
import { Rows } from './rows.ts';

const PAIRS_BY_HULL = 3;
const PAIRS_BY_BOX = 3;

export type Axis = 0 | 1;
export const AXES: readonly Axis[] = [0, 1];
const UNIT: readonly Point[] = [
  [1, 0],
  [0, 1],
];

/** The lattices of a motif on its own, or with a partner in one turn relative to it. */
export class Family {
  private readonly couple: Couple | undefined;
  private readonly rows = new Map<Degrees, Rows>();

  constructor(
    private readonly motif: Motif,
    readonly own: NoFitPolygon,
    partner: Orientation | undefined,
    private readonly fit: FitOptions & { readonly gap: number },
    private readonly meter: Meter,
  ) {
    this.couple = partner && coupleOf(motif, partner, fit, meter);
  }

  /** The densest lattices with rows in a direction, in the motif's own frame. */
  inDirection(angle: Degrees): Lattice[] {
    const { couple } = this;
    const rows = this.rowsAt(angle);
    if (!couple) return rows.single(rows.pitch);
    const paired = couple.pairs.slice(0, PAIRS_BY_HULL).flatMap((offset) => rows.paired(couple, offset));
    return [...rows.alternating(couple, rows.pitch), ...paired];
  }

  /** Lattices of the turned motif with rows along an axis. */
  onAxis(turn: Orientation, axis: Axis): Lattice[] {
    const { couple } = this;
    const angle = this.angleOf(turn, axis);
    const boxed = couple
      ? this.boxedPairs(couple, turn).flatMap((at) => this.rowsAt(angle).paired(couple, at))
      : [];
    return [...this.inDirection(angle), ...boxed].map((lattice) => turnLattice(this.motif, lattice, turn));
  }

  /** Lattices whose rows are spread to fill a given span, which lets the next row sink deeper. */
  spread(turn: Orientation, axis: Axis, span: number): Lattice[] {
    const { couple, motif } = this;
    const rows = this.rowsAt(this.angleOf(turn, axis));
    const extent = (axis === 0 ? boxLength : boxWidth)(motif.at(turn).box);
    const steps = Math.floor((span - extent) / rows.pitch + 1e-9);
    const boxes = Math.floor((span + this.fit.gap) / (extent + this.fit.gap) + 1e-9);
    if (boxes < 1) return [];
    const pitches = [steps + 0.5, steps, steps - 0.5]
      .filter((count) => count > 0)
      .map((count) => (span - extent) / count)
      .filter((pitch) => pitch > rows.pitch * (1 + 1e-6));
    const play = (span + this.fit.gap) / boxes - this.fit.gap - extent;
    const lattices = couple
      ? [
          ...pitches.flatMap((pitch) => rows.alternating(couple, pitch)),
          ...[play, -play].flatMap((shift) =>
            this.touching(couple, turn, axis, shift).flatMap((offset) => rows.paired(couple, offset)),
          ),
        ]
      : pitches.flatMap((pitch) => rows.single(pitch));
    return lattices.map((lattice) => turnLattice(motif, lattice, turn));
  }

  /** The direction in the motif's own frame that a turn lays along an axis. */
  private angleOf(turn: Orientation, axis: Axis): Degrees {
    return directionOf(poser(inverse(turn))(UNIT[axis]));
  }

  private rowsAt(angle: Degrees): Rows {
    const alike = this.couple?.partners ? [this.own, this.couple.partners] : [this.own];
    const rows = this.rows.get(angle) ?? new Rows(this.motif, angle, alike, this.meter);
    this.rows.set(angle, rows);
    return rows;
  }

  /** The offsets at which the partner touches, its box being `shift` further along an axis than the first's. */
  private touching({ partner, across }: Couple, turn: Orientation, axis: Axis, shift: number): Point[] {
    const [first, second] = [turn, composePoses(turn, partner)].map((one) => this.motif.at(one).box);
    const level: Point =
      axis === 0 ? [first.minX - second.minX + shift, 0] : [0, first.minY - second.minY + shift];
    const [[x, y], [dx, dy]] = [level, UNIT[1 - axis]].map(poser(inverse(turn)));
    const offsets = across
      .spansAlong([x, y], [dx, dy])
      .flatMap((ends) => ends.map((at): Point => [x + at * dx, y + at * dy]));
    return this.bySmallestBox(offsets, partner, turn).slice(0, 1);
  }

  private boxedPairs(couple: Couple, turn: Orientation): Point[] {
    const corners = this.bySmallestBox(couple.pairs, couple.partner, turn).slice(0, PAIRS_BY_BOX);
    const known = couple.pairs.slice(0, PAIRS_BY_HULL);
    const level = AXES.flatMap((axis) => this.touching(couple, turn, axis, 0));
    return [...level, ...corners.filter((offset) => !known.includes(offset))];
  }

  private bySmallestBox(offsets: readonly Point[], partner: Orientation, turn: Orientation): Point[] {
    const [a, b] = [turn, composePoses(turn, partner)].map((one) => this.motif.at(one).box);
    const move = poser(turn);
    const area = ([x, y]: Point): number =>
      (Math.max(a.maxX, b.maxX + x) - Math.min(a.minX, b.minX + x) + this.fit.gap) *
      (Math.max(a.maxY, b.maxY + y) - Math.min(a.minY, b.minY + y) + this.fit.gap);
    return offsets
      .map((offset) => ({ offset, area: area(move(offset)) }))
      .sort((one, other) => one.area - other.area)
      .map(({ offset }) => offset);
  }
}
