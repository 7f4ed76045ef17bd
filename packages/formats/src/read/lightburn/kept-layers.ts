import type { PartSource } from '@offcut/model';
import { LIGHTBURN_COLORS } from '../../encoding/lightburn-palette.ts';

/** The source without the project's layers that it has nothing on. */
export function withOwnLayers(source: PartSource): PartSource {
  if (!source.lightburn) return source;
  const drawn = [...source.paths.flatMap(({ curves }) => curves), ...source.texts];
  const colors = new Set(drawn.map(({ color }) => color));
  return {
    ...source,
    lightburn: source.lightburn.filter(({ index }) => colors.has(LIGHTBURN_COLORS[index])),
  };
}
