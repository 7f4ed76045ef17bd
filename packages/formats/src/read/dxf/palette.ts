import { hexColor } from '../repair/color.ts';

/** Index 7 is white on a dark screen and black on paper. */
const BASIC = [0xff0000, 0xffff00, 0x00ff00, 0x00ffff, 0x0000ff, 0xff00ff, 0x000000, 0x808080, 0xc0c0c0];
const BRIGHTNESS = [255, 165, 127, 76, 38];
const GREYS = [51, 91, 132, 173, 214, 255];

export const trueColor = (rgb: number): string => hexColor([(rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255]);

/** The colour of an AutoCAD index from 1 to 255. From 10 to 249 there are 24 hues, each in ten shades. */
export function indexedColor(index: number): string {
  if (index < 10) return trueColor(BASIC[index - 1]);
  if (index >= 250) return trueColor(GREYS[index - 250] * 0x010101);
  const hue = (Math.floor(index / 10) - 1) / 4;
  const saturation = index % 2 === 0 ? 1 : 0.5;
  const brightness = BRIGHTNESS[(index % 10) >> 1];
  const channel = (offset: number): number => {
    const sector = (offset + hue) % 6;
    return Math.floor(brightness * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1))));
  };
  return hexColor([5, 3, 1].map(channel));
}
