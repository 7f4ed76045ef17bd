import colorNames from 'color-name';

const NAMED = new Map<string, readonly number[]>(Object.entries(colorNames));

export const WHITE = '#ffffff';

/** Red, green and blue of `#rrggbb`, from 0 to 255. */
export const channelsOf = (color: string): number[] =>
  [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));

export const isLight = (color: string): boolean => channelsOf(color).every((channel) => channel >= 200);

/** From black to white, as near as the eye tells. */
export function isGrey(color = ''): boolean {
  const channels = channelsOf(color);
  return Math.max(...channels) - Math.min(...channels) <= 8;
}

export function hexColor(channels: readonly number[]): string {
  const byte = (value: number): string =>
    Math.round(Math.max(0, Math.min(255, value)))
      .toString(16)
      .padStart(2, '0');
  return `#${channels.map(byte).join('')}`;
}

function fromHsl(hue: number, saturation: number, lightness: number): number[] {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((offset) => {
    const sector = (((offset + hue / 30) % 12) + 12) % 12;
    return 255 * (lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1)));
  });
}

/** `#rrggbb` from a CSS colour: a name, hexadecimal, `rgb()` or `hsl()`. Transparency is dropped. */
export function parseColor(text: string): string | undefined {
  const color = text.trim().toLowerCase();
  const hex = /^#([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})\b/.exec(color)?.[1];
  if (hex) return `#${(hex.length < 6 ? hex.replace(/./g, '$&$&') : hex).slice(0, 6)}`;
  const [, model, list] = /^(rgb|hsl)a?\(([^)]*)\)/.exec(color) ?? [];
  if (!model) {
    const named = NAMED.get(color);
    return named && hexColor(named);
  }
  const words = list.trim().split(/[\s,/]+/, 3);
  const values = words.map(Number.parseFloat);
  if (values.length < 3 || !values.every(Number.isFinite)) return undefined;
  if (model === 'hsl') return hexColor(fromHsl(values[0], values[1] / 100, values[2] / 100));
  return hexColor(values.map((value, index) => (words[index].endsWith('%') ? (value * 255) / 100 : value)));
}
