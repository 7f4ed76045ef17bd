import type { Json } from '@offcut/db';
import { MAX_COPIES } from '@offcut/model';
import { Refusal } from '@offcut/runtime';
import type { Tenant } from '../access/tenant.ts';
import { about, checkRange, given, invalid, type Optional } from '../input/checks.ts';
import { checkLine, type LineValues } from './line-values.ts';
import { MOST_PARTS } from './part-document.ts';

export type Rules = Optional<{
  quantity: number;
  rotations: readonly number[];
  freeRotation: boolean;
  tilt: number;
  mirror: boolean;
  priority: number;
  filler: boolean;
  minQuality: number;
}> &
  Optional<LineValues>;

/** Rings as the caller sent them. */
export interface ShapeInput {
  readonly outline?: unknown;
  readonly holes?: unknown;
}

function checkRotations({ rotations, freeRotation }: Rules): number[] | 'free' | undefined {
  if (freeRotation && rotations?.length)
    throw invalid('rotations', 'Give angles or free rotation, and not both.');
  if (freeRotation) return 'free';
  if (!rotations) return freeRotation === false ? [0, 90, 180, 270] : undefined;
  if (rotations.length === 0 || rotations.length > 360)
    throw invalid('rotations', 'Give from 1 to 360 angles.');
  return rotations.map((angle) => checkRange('rotations', angle, -360, 360));
}

export function checkRules(input: Rules) {
  const { mirror, filler, priority, minQuality } = input;
  const quantity = checkRange('quantity', input.quantity, 0, MAX_COPIES);
  return {
    minQuality,
    ...checkLine(input),
    ...given({
      quantity,
      rotations: checkRotations(input),
      tilt: checkRange('tilt', input.tilt, 0, 180),
      mirror,
      filler,
      priority,
    }),
  };
}

export async function checkShape({ run }: Tenant, input: ShapeInput): Promise<Json<'Part.shape'>> {
  const document = { id: 'part', outline: input.outline, holes: input.holes ?? [] };
  const { outline, holes } = await about('outline', run('The part', 'parsePart', document, 'The part'));
  return { outline, holes };
}

export function checkPartCount(count: number): void {
  if (count > MOST_PARTS)
    throw invalid(
      'projectId',
      `A project holds ${MOST_PARTS.toLocaleString('en')} different parts. Split the order.`,
    );
}

export const noSuchParts = (field: string): Refusal =>
  new Refusal('NOT_FOUND', 'Some of these parts are not in the project. They may have been deleted.', field);
