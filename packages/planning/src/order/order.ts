import type { Bundle, Part } from '@offcut/model';
import type { MaterialName } from '../materials/material.ts';

/** Whom a line is for, and when. */
export interface Destination {
  readonly customer?: string;
  /** The order number. */
  readonly order?: string;
  /** As `2027-03-31`. */
  readonly due?: string;
}

/** So many of one part, in one material, for one customer's order. */
export interface OrderLine extends Destination {
  /** Unique in the order. */
  readonly id: string;
  /** Its `id` is its name, which other lines may have too. Its `quantity` is what is to be nested. */
  readonly part: Part;
  /** What quotes and labels call it, if not by its part's name. */
  readonly label?: string;
  readonly material?: MaterialName;
  /** The part turns as its own rules allow, also on a material with grain. */
  readonly ignoresGrain?: boolean;
}

export interface Order {
  readonly lines: readonly OrderLine[];
  /** Garments, whose pieces name lines by their ids. */
  readonly bundles?: readonly Bundle[];
}
