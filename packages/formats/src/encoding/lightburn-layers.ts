// What the settings of a LightBurn layer mean. LightBurn leaves out a setting that has its default.
import type { LightBurnLayer, LightBurnPass } from '@offcut/model';
import { lightBurnLabel } from './lightburn-palette.ts';

export const layerName = ({ index, settings }: LightBurnLayer): string =>
  settings.name || lightBurnLabel(index);

export const isOutput = ({ settings }: LightBurnPass): boolean => settings.doOutput !== '0';

/** The layer itself, and those of its sub-layers that are switched on. */
export const passesOf = (layer: LightBurnLayer): LightBurnPass[] => [
  layer,
  ...(layer.subLayers ?? []).filter(isOutput),
];

/** The mode that LightBurn calls Line. */
export const isLine = ({ type }: LightBurnPass): boolean => type === 'Cut';

/** Fill, Fill and Line, Offset Fill or Image. */
export const isFill = ({ type }: LightBurnPass): boolean => /^(Scan|Offset|Image)/.test(type);

/** Arial, in shares of a text's `H`. `Ah` is a position in `anchors`. */
export const LIGHTBURN_TEXT = {
  capitalHeight: 0.72,
  lineHeight: 1.15,
  anchors: ['start', 'middle', 'end'],
} as const;
