import type { Point } from '@offcut/geometry';
import { MM_PER_UNIT, type Unit } from '@offcut/model';

/** A number without an exponent, trailing zeros or a minus on zero. */
export function decimal(value: number, places: number): string {
  const scale = 10 ** places;
  const rounded = Math.round(value * scale) / scale;
  return rounded !== 0 && Math.abs(rounded) < 1e-6 ? rounded.toFixed(places) : `${rounded}`;
}

/** Turns a sheet's millimetres into a file's numbers, to a millionth of a millimetre. */
export class Frame {
  private readonly mmPerUnit: number;
  private readonly places: number;

  /** With `yDown`, the y of the file is that of the origin less that of the sheet. */
  constructor(
    unit: Unit,
    private readonly origin: Point = [0, 0],
    private readonly yDown = false,
  ) {
    this.mmPerUnit = MM_PER_UNIT[unit];
    this.places = 6 + Math.ceil(Math.log10(this.mmPerUnit));
  }

  length(millimetres: number): string {
    return decimal(millimetres / this.mmPerUnit, this.places);
  }

  x(point: Point): string {
    return this.length(this.origin[0] + point[0]);
  }

  y(point: Point): string {
    return this.length(this.yDown ? this.origin[1] - point[1] : this.origin[1] + point[1]);
  }
}
