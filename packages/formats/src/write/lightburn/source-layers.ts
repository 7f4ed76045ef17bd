import { isFilled, partPaths } from '@offcut/cam';
import { type LightBurnLayer, memoize, type Part } from '@offcut/model';
import { isLine, passesOf } from '../../encoding/lightburn-layers.ts';
import { LIGHTBURN_COLORS } from '../../encoding/lightburn-palette.ts';
import { layerOf } from '../sheets/looks.ts';
import type { Drawn } from '../sheets/restyle.ts';
import { workName } from '../sheets/work-layers.ts';

const cutColors = memoize(
  (part: Part) =>
    new Set(
      partPaths(part).flatMap(({ role, curves }) =>
        role === 'mark' ? [] : curves.map(({ color }) => color),
      ),
    ),
);

/**
 * The layer that a line had in its project, unless that cannot do what the line is now for. An open line on a
 * cutting layer, such as a hinge's slit, stays there.
 */
export function ownLayer([{ color }, { role, operation }, part]: Drawn): LightBurnLayer | undefined {
  const layer = part.source?.lightburn?.find(({ index }) => LIGHTBURN_COLORS[index] === color);
  if (!layer) return undefined;
  const suits = role === 'mark' ? !operation || !cutColors(part).has(color) : passesOf(layer).some(isLine);
  return suits ? layer : undefined;
}

/** For a line from any other drawing. Only the user knows the laser and the material, so it has no power. */
export function newLayer([style, path, { source }]: Drawn): LightBurnLayer {
  const name = source?.lightburn ? workName(path) : layerOf(style, path.role);
  const dashed = path.role === 'mark' && style.lineType ? ` ${style.lineType}` : '';
  return {
    index: 0,
    type: isFilled(path) ? 'Scan' : 'Cut',
    settings: { name: name + dashed, minPower: '0', maxPower: '0', minPower2: '0', maxPower2: '0' },
  };
}
