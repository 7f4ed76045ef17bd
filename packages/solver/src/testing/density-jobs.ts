import { ELL, jobOf, WEDGE } from './feature-jobs.ts';
import { outline, sheetOf } from './jobs.ts';

const PARTS = [
  ELL,
  WEDGE,
  { id: 'tee', quantity: 3, outline: outline(0, 0, 55, 0, 55, 15, 35, 15, 35, 40, 20, 40, 20, 15, 0, 15) },
  { id: 'kite', quantity: 3, outline: outline(0, 15, 15, 0, 48, 15, 15, 30) },
  { id: 'trapezoid', quantity: 3, outline: outline(0, 0, 45, 0, 33, 24, 8, 24) },
];

/** Small enough for a short search to gain several points on its first layout. */
export const DENSITY_JOBS = {
  roll: jobOf(
    PARTS.map((part) => ({ ...part, rotations: [0, 180] })),
    [{ id: 'roll', kind: 'roll', width: 120 }],
  ),
  sheets: jobOf(PARTS, [sheetOf(130, 100)]),
};
