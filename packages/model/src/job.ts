import type { Degrees, Ring, Shape } from '@offcut/geometry';
import type { Placement } from './layout.ts';
import type { PartSource } from './source.ts';

/** A job with its defaults filled in, as `parseJob` returns it. Lengths are millimetres. */
export interface Job {
  readonly version: 1;
  readonly parts: readonly Part[];
  readonly stock: readonly Stock[];
  /** The least distance between two parts. */
  readonly spacing: number;
  /** The least distance from a part to the stock's edge and holes. */
  readonly margin: number;
  /** Use all of the stock: once every quantity is met, place further copies in the same proportions. */
  readonly fill?: boolean;
  readonly bundles?: readonly Bundle[];
  /** Placements that must stay as they are. Entry n describes sheet n of the layout. */
  readonly pinned?: readonly PinnedSheet[];
}

export interface Part extends Shape {
  readonly id: string;
  readonly quantity: number;
  readonly rotations: readonly Degrees[] | 'free';
  /** How far the part may turn either side of a listed angle. */
  readonly tilt: Degrees;
  readonly mirror: boolean;
  /** The part may lie on zones of this quality or better. Without it, on no zone. */
  readonly minQuality?: number;
  /** When stock runs short, higher priorities are placed first. Absent means 0. */
  readonly priority?: number;
  /** An optional part: up to `quantity` copies go into waste, and no stock is spent on them. */
  readonly filler?: boolean;
  /** What the part was drawn with. Cut files are written from this where it is present. */
  readonly source?: PartSource;
}

interface StockItem {
  readonly id: string;
  /** Absent means unlimited. */
  readonly quantity?: number;
}

export interface SheetStock extends StockItem {
  readonly kind: 'sheet';
  readonly length: number;
  readonly width: number;
  /** Absent means the area. */
  readonly cost?: number;
}

export interface RollStock extends StockItem {
  readonly kind: 'roll';
  readonly width: number;
  /** The longest marker. Parts that do not fit go on further markers, up to `quantity` of them. */
  readonly maxLength?: number;
}

export interface ShapeStock extends StockItem, Shape {
  readonly kind: 'shape';
  readonly zones: readonly Zone[];
  /** Absent means the net area. */
  readonly cost?: number;
}

export type Stock = SheetStock | RollStock | ShapeStock;

export interface Zone {
  readonly quality: number;
  readonly outline: Ring;
}

/** So many garments of the same pieces. The copies come out of the parts' quantities. */
export interface Bundle {
  readonly id: string;
  readonly quantity: number;
  readonly pieces: readonly { readonly part: string; readonly count: number }[];
  /** All pieces of one garment lie at the same listed angle. */
  readonly sameDirection: boolean;
}

export interface PinnedSheet {
  readonly stock: string;
  readonly placements: readonly Placement[];
}
