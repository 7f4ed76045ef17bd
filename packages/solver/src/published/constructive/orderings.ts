// The five orderings (4.3). Each measures a part as it is drawn, and the largest value goes first.
import { boxArea, boxDiagonal, ringBounds } from '@offcut/geometry';
import { netArea, type Part } from '@offcut/model';

const boxOf = (part: Part): number => boxArea(ringBounds(part.outline));

const MEASURES = {
  SA: netArea,
  SB: (part: Part) => boxOf(part) - netArea(part),
  SC: (part: Part) => 1 - netArea(part) / boxOf(part),
  SD: (part: Part) => boxDiagonal(ringBounds(part.outline)),
  SE: boxOf,
};

export type Ordering = keyof typeof MEASURES;

export const ORDERINGS = ['SA', 'SB', 'SC', 'SD', 'SE'] as const satisfies readonly Ordering[];

export const ORDERING_ABOUT =
  'Parts go in falling order of area (SA), waste in their box (SB), share of waste (SC), diagonal (SD) or box area (SE).';

export function ordered(copies: readonly Part[], ordering: Ordering): Part[] {
  const values = new Map([...new Set(copies)].map((part) => [part, MEASURES[ordering](part)]));
  return copies.toSorted((a, b) => (values.get(b) ?? 0) - (values.get(a) ?? 0));
}
