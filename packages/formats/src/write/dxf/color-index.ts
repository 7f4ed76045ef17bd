import { most } from '@offcut/cam';
import { memoize } from 'es-toolkit/function/memoize';
import { indexedColor } from '../../read/dxf/palette.ts';
import { channelsOf } from '../sheets/looks.ts';

export interface DxfColor {
  readonly index: number;
  /** Given if no index shows the colour exactly. */
  readonly rgb?: number;
}

/** The nine basic colours come first, so they win over their twins further on. */
const INDEXES = Array.from({ length: 255 }, (_, position) => position + 1);

const channelsAt = memoize((index: number): number[] => channelsOf(indexedColor(index)));

/** The AutoCAD colour that looks most like `#rrggbb`. */
export function dxfColor(color: string): DxfColor {
  const channels = channelsOf(color);
  const difference = (index: number): number =>
    channelsAt(index).reduce((sum, value, channel) => sum + (value - channels[channel]) ** 2, 0);
  const index = most(INDEXES, (candidate) => -difference(candidate));
  return difference(index) === 0 ? { index } : { index, rgb: Number.parseInt(color.slice(1), 16) };
}
