// The part of a row that has sizes and no drawing.
import type { Ring, Shape } from '@offcut/geometry';
import { InputError, type Part } from '@offcut/model';
import type { Sizes } from './measures.ts';

/** Such as `720x560`, in millimetres. */
export const sizeName = (...lengths: number[]): string =>
  lengths.map((length) => Number(length.toFixed(2))).join('x');

const circle = (centre: number, diameter: number): Ring => [
  [centre - diameter / 2, centre, 1],
  [centre + diameter / 2, centre, 1],
];

/** Refuses a length or a width that is blank or 0. */
export function bothSides({ length, width }: Sizes): [length: number, width: number] {
  if (length && width) return [length, width];
  const [side, value] =
    length || (length === undefined && width === 0) ? ['width', width] : ['length', length];
  throw new InputError(value === 0 ? `the ${side} must be more than 0.` : `it has no ${side}. Fill it in.`);
}

/** A spreadsheet may hold 0 for the sizes that a shape does not have. */
function shapeOf(sizes: Sizes): Shape & { readonly id: string } {
  const { diameter, innerDiameter: inner } = sizes;
  if (!diameter) {
    if (inner) throw new InputError('it has an inner diameter and no outer one. Give the diameter.');
    if (diameter === 0 && !sizes.length && !sizes.width)
      throw new InputError('the diameter must be more than 0.');
    const [length, width] = bothSides(sizes);
    const outline: Ring = [
      [0, 0],
      [length, 0],
      [length, width],
      [0, width],
    ];
    return { id: sizeName(length, width), outline, holes: [] };
  }
  if ([sizes.length, sizes.width].some((side) => side && side !== diameter))
    throw new InputError('it has both a diameter and a length or width. Keep one shape, or give a drawing.');
  if (inner && inner > diameter - 0.01)
    throw new InputError('the inner diameter must be less than the diameter.');
  const outline = circle(diameter / 2, diameter);
  return inner
    ? { id: `ring-${sizeName(diameter, inner)}`, outline, holes: [circle(diameter / 2, inner)] }
    : { id: `disc-${sizeName(diameter)}`, outline, holes: [] };
}

/** A rectangle with its length along x, a disc or a ring. Without a name, it is called after its size. */
export function plainPart(
  sizes: Sizes,
  name: string | undefined,
  quantity: number,
  rules: Partial<Part>,
): Part {
  const { id, outline, holes } = shapeOf(sizes);
  return {
    id: name ?? id,
    quantity,
    outline,
    holes,
    rotations: [0, 90, 180, 270],
    tilt: 0,
    mirror: false,
    ...rules,
  };
}
