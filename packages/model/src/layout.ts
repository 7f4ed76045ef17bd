import type { Pose } from '@offcut/geometry';

export interface Layout {
  readonly version: 1;
  readonly sheets: readonly Sheet[];
  readonly unplaced: readonly Unplaced[];
  /** The placed parts' net area over the net area of the stock used. */
  readonly utilization: number;
}

/** One pattern: a sheet, a hide, or a marker on a roll. */
export interface Sheet {
  readonly stock: string;
  /** How many identical sheets are cut. */
  readonly repeat: number;
  readonly placements: readonly Placement[];
}

export interface Placement extends Pose {
  readonly part: string;
  /** The garment that this copy belongs to, numbered from 1 within its bundle. */
  readonly garment?: { readonly bundle: string; readonly number: number };
}

export interface Unplaced {
  readonly part: string;
  readonly quantity: number;
  readonly reason: string;
}
