// The paper's measure of a coupling: the Tchebycheff distance of two indicators from their ideal of 1.

export interface Indicators {
  /** The shared length over the sum of the two perimeters. */
  readonly coincidence: number;
  /** The conglomerate's area over that of the least rectangle round it. */
  readonly enclosure: number;
}

/** Where the larger term ties, this share of both decides, so that no dominated coupling is chosen. */
const TIE_BREAK = 1e-3;

/** To be made small. `weight` is that of coincidence, and enclosure has the rest. */
export function compromise({ coincidence, enclosure }: Indicators, weight: number): number {
  const apart = weight * (1 - coincidence);
  const loose = (1 - weight) * (1 - enclosure);
  return Math.max(apart, loose) + TIE_BREAK * (apart + loose);
}

/** The paper's equation 4 gives coincidence the share of the sheet that is filled. Its text says the opposite. */
export const WEIGHTS = {
  equation: (filled: number): number => Math.min(1, filled),
  text: (filled: number): number => Math.max(0, 1 - filled),
} as const;
