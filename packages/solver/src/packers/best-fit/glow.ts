// How near each cell is to what is taken: 255 at a part's rim or a wall, fading to 0. Rims are where half the spacing
// ends, so two parts that lie as close as they may share theirs.
import type { Polygon } from '@offcut/geometry';
import type { Scale } from './scale.ts';
import { FEELERS, pointsRound, type Silhouette } from './silhouette.ts';

/** How far the glow reaches, as a share of a typical part, and the power by which it fades. */
const REACH = 0.33;
const FADE = 2.2;
/** A rim is lit at points this many cells apart. Only every third lights the whole reach. */
const STEP = 2;
const WIDE_EVERY = 3;
const NARROW = 3;

export class Glow {
  /** By column. */
  private cells = new Uint8Array(0);
  private columns = 0;
  private readonly reach: number;
  private readonly radius: number;
  private readonly border: number;
  private readonly stride: number;
  /** The light round one point. */
  private readonly cone: Uint8Array;

  constructor(
    private readonly scale: Scale,
    private readonly length: number,
    private readonly width: number,
  ) {
    this.reach = Math.max(1.5, REACH * scale.typical);
    this.radius = Math.ceil(0.85 * this.reach);
    this.border = Math.ceil(scale.spacing / 2) + this.radius + 2;
    this.stride = Math.ceil(width) + 1 + 2 * this.border;
    const side = 2 * this.radius + 1;
    this.cone = Uint8Array.from({ length: side * side }, (_, at) =>
      this.at(Math.hypot((at % side) - this.radius, Math.floor(at / side) - this.radius)),
    );
  }

  private at(distance: number): number {
    return 255 * Math.max(0, Math.min(1, 1 - (distance - 0.5) / this.reach)) ** FADE;
  }

  /** Makes sure that the glow is known up to this x. A roll has no end, so it grows as it is needed. */
  extendTo(x: number): void {
    const { border, stride, columns: known, scale } = this;
    if (Math.min(x, this.length) + 2 * border <= known) return;
    this.columns = Math.ceil(Math.min(2 * x + this.width, this.length) + 2 * border);
    const cells = new Uint8Array(this.columns * stride);
    cells.set(this.cells);
    const sides = Uint8Array.from({ length: stride }, (_, row) => {
      const y = row + 0.5 - border - scale.lift;
      return this.at(Math.min(y, this.width - y) + scale.spacing / 2);
    });
    for (let column = known; column < this.columns; column++) {
      const along = column + 0.5 - border;
      const end = this.at(Math.min(along, this.length - along) + scale.spacing / 2);
      cells.set(end > 0 ? sides.map((side) => Math.max(side, end)) : sides, column * stride);
    }
    this.cells = cells;
  }

  /** Lights the rim that lies `out` to the right of a ring. */
  light(ring: Polygon, out: number): void {
    for (const [at, [x, y]] of pointsRound(ring, () => STEP, out).entries())
      this.lightPoint(x, y, at % WIDE_EVERY === 0 ? this.radius : Math.min(NARROW, this.radius));
  }

  private lightPoint(x: number, y: number, radius: number): void {
    this.extendTo(x);
    const { cells, stride, cone, border } = this;
    const [column, row] = [Math.floor(x) + border - radius, Math.floor(y) + border - radius];
    const [side, coneSide, inset] = [2 * radius + 1, 2 * this.radius + 1, this.radius - radius];
    if (column < 0 || row < 0 || column + side > this.columns || row + side > stride) return;
    for (let across = 0; across < side; across++) {
      let at = (inset + across) * coneSide + inset;
      for (let cell = (column + across) * stride + row, end = cell + side; cell < end; cell++, at++)
        if (cone[at] > cells[cell]) cells[cell] = cone[at];
    }
  }

  /** How closely a silhouette is surrounded at a position, from 0 to 1. */
  contact({ ends, rows }: Silhouette, x: number, row: number): number {
    const { cells, stride, border } = this;
    let sum = 0;
    for (let at = 2 * rows; at < ends.length; at += 2)
      sum += cells[((x + border + ends[at]) | 0) * stride + ((row + border + ends[at + 1]) | 0)];
    return sum / (255 * FEELERS);
  }
}
