import { INK_INDEX } from '../cutting/looks.ts';

const FIRST_COLORS = [0, 0xff0000, 0xffff00, 0x00ff00, 0x00ffff, 0x0000ff, 0xff00ff, 0, 0x808080, 0xc0c0c0];

const channels = (rgb: number): number[] => [rgb >> 16, (rgb >> 8) & 255, rgb & 255];

/** The AutoCAD colour that looks most like a true colour. */
export function nearestIndex(rgb: number): { index: number; isExact: boolean } {
  let best = { index: INK_INDEX, error: Infinity };
  for (let index = 1; index < FIRST_COLORS.length; index++) {
    const other = channels(FIRST_COLORS[index]);
    const error = channels(rgb).reduce((sum, value, channel) => sum + (value - other[channel]) ** 2, 0);
    if (error < best.error) best = { index, error };
  }
  return { index: best.index, isExact: best.error === 0 };
}
