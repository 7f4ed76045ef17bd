import type { MaterialName } from './material.ts';
import { canonical, isSameThickness } from './names.ts';

const inMillimetres = (length: number): string => `${Number(length.toFixed(3))} mm`;

/** Such as `S235, 3 mm`, or `Oak 18` where the name has the thickness in it. `length` words the thickness. */
export function materialLabel(
  material: MaterialName | undefined,
  length: (millimetres: number) => string = inMillimetres,
): string {
  const { name = '', thickness } = material ?? {};
  const isSaid = thickness === undefined || isSameThickness(canonical({ name }).thickness, thickness);
  return [name, isSaid ? '' : length(thickness)].filter(Boolean).join(', ') || 'No material';
}
