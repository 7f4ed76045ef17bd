import type { Allowance } from '../limits.ts';
import { hexColor } from '../repair/color.ts';
import { type Entry, spelled } from './entry.ts';
import { evaluate } from './functions.ts';

export interface Ink {
  readonly color: string;
  /** A spot colour's name. `All` is that of printer's marks, and `None` paints nothing. */
  readonly spot?: string;
}

/** Without components, it gives the colour that the space starts with. */
export type ColorSpace = (components: readonly number[]) => Ink;

export const BLACK: Ink = { color: '#000000' };

const shown = (channels: readonly number[]): Ink => ({
  color: hexColor(channels.map((at) => 255 * at || 0)),
});

export const GRAY: ColorSpace = ([level]) => shown([level, level, level]);
export const RGB: ColorSpace = ([red, green, blue]) => shown([red, green, blue]);
/** With no profile, so that pure inks and their mixtures are the red, blue or black that their user means. */
export const CMYK: ColorSpace = ([cyan = 0, magenta = 0, yellow = 0, black = 1]) =>
  shown([cyan, magenta, yellow].map((ink) => (1 - ink) * (1 - black)));

/** To sRGB, with the white of D50. */
const LAB: ColorSpace = ([lightness = 0, a = 0, b = 0]) => {
  const middle = (lightness + 16) / 116;
  const [x, y, z] = [middle + a / 500, middle, middle - b / 200].map((root) =>
    root > 6 / 29 ? root ** 3 : (108 / 841) * (root - 4 / 29),
  );
  const linear = [
    3.0217 * x - 1.6169 * y - 0.4048 * z,
    -0.9437 * x + 1.9161 * y + 0.0276 * z,
    0.0694 * x - 0.229 * y + 1.1596 * z,
  ];
  return shown(
    linear.map((light) => (light > 0.0031308 ? 1.055 * light ** (1 / 2.4) - 0.055 : 12.92 * light)),
  );
};

const DEVICES = new Map(
  Object.entries({
    DeviceGray: GRAY,
    CalGray: GRAY,
    DeviceRGB: RGB,
    CalRGB: RGB,
    DeviceCMYK: CMYK,
    Lab: LAB,
    Pattern: () => BLACK,
  }),
);
const PROCESS = /^(Cyan|Magenta|Yellow|Black)$/;

/** A space that is one of these by its name alone. */
export const deviceSpace = (name = ''): ColorSpace | undefined => DEVICES.get(name);

export function colorSpaceOf(entry: Entry, count: Allowance, depth = 0): ColorSpace | undefined {
  const [family, first, second, third] = entry.items;
  const known = deviceSpace(family?.name);
  if (known || !first || depth > 3) return known;
  if (family.name === 'ICCBased') {
    const isLab = first.get('Range').numbers[1] === 100;
    return isLab ? LAB : [undefined, GRAY, undefined, RGB, CMYK][first.get('N').number ?? 0];
  }
  const base = third && colorSpaceOf(family.name === 'Indexed' ? first : second, count, depth + 1);
  if (!base) return undefined;
  if (family.name === 'Indexed') {
    const { bytes } = third.data;
    const size = base === CMYK ? 4 : base === RGB || base === LAB ? 3 : 1;
    const decoded = (byte: number, at: number): number =>
      base !== LAB ? byte / 255 : at === 0 ? byte / 2.55 : byte - 128;
    return ([index = 0]) => base([...bytes.subarray(index * size, (index + 1) * size)].map(decoded));
  }
  const names = first.items.slice(0, 32).map(({ name = '' }) => spelled(name.slice(0, 255)));
  return (given) => {
    count.spend(20);
    const tints = names.map((_, at) => Math.max(0, Math.min(1, given[at] ?? 1)));
    const used = names.filter((name, at) => names.length === 1 || (tints[at] > 0 && name !== 'None'));
    const mixed = evaluate(third, tints, count);
    const { color } = mixed ? base(mixed) : GRAY([1 - Math.max(...tints)]);
    return used.length === 1 && !PROCESS.test(used[0]) ? { color, spot: used[0] } : { color };
  };
}
