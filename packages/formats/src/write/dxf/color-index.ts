import { most } from '@offcut/cam';
import { indexedColor } from '../../read/dxf/palette.ts';
import { channelsOf } from '../sheets/looks.ts';

export interface DxfColor {
  readonly index: number;
  /** Given if no index shows the colour exactly. */
  readonly rgb?: number;
}

/** The nine basic colours come first, so they win over their twins further on. */
const INDEXES = Array.from({ length: 255 }, (_, position) => position + 1);

const difference = (a: string, b: string): number =>
  channelsOf(a).reduce((sum, value, channel) => sum + (value - channelsOf(b)[channel]) ** 2, 0);

/** The AutoCAD colour that looks most like `#rrggbb`. */
export function dxfColor(color: string): DxfColor {
  const index = most(INDEXES, (candidate) => -difference(color, indexedColor(candidate)));
  return difference(color, indexedColor(index)) === 0
    ? { index }
    : { index, rgb: Number.parseInt(color.slice(1), 16) };
}
